import { readdirSync, readFileSync } from 'node:fs';
import { appProject, appZip, keys, onlyGains } from '../formats/sparkle/fixtures.js';
import { conformance, execute, shared } from '../support/conformance.js';

conformance('an appcast', ['openssl', 'xmllint'], () => {
  test.each(['seed', 'old'])(
    'openssl accepts the signatures of a download and a feed, from the %s key',
    async (form) => {
      const project = appProject({
        'dist/Foo.zip': await appZip('57', { SURequireSignedFeed: true }),
        'key.pem': keys.pem,
      });
      await project.succeed('publish --tag v1', { env: { SPARKLE_PRIVATE_KEY: keys[form] } });
      const run = (program, ...args) => execute(program, args, { cwd: project.root });
      const path =
        "string(/rss/channel/item/enclosure/@*[local-name()='edSignature' and contains(namespace-uri(), 'sparkle')])";
      const [, ofFeed, length] = /^edSignature: (.*)\nlength: (\d+)\n-->\n$/m.exec(
        project.text('public/appcast.xml'),
      );
      project.write({ body: project.bytes('public/appcast.xml').subarray(0, Number(length)) });
      for (const [file, signature] of [
        ['public/v1/Foo.zip', run('xmllint', '--xpath', path, 'public/appcast.xml')],
        ['body', ofFeed],
      ]) {
        project.write({ signature: Buffer.from(signature, 'base64') });
        expect(
          run(
            'openssl',
            ...`pkeyutl -verify -pubin -inkey key.pem -rawin -in ${file} -sigfile signature`.split(
              ' ',
            ),
          ),
        ).toContain('Verified Successfully');
      }
    },
  );
});

conformance('real appcasts', ['shared', 'xmllint'], () => {
  const WARNINGS = {
    'boring-notch.xml': ['order', 'version'],
    'lms.xml': ['length', 'url'],
    'macbat.xml': [],
    'maccy.xml': ['date', 'length', 'prefix', 'unsigned'],
    'sparkle-signed.xml': [],
    'vidrio.xml': ['url'],
  };

  test.each(readdirSync(shared('samples/sparkle')))(
    '%s has no error, and only gains its item',
    async (name) => {
      const before = readFileSync(shared(`samples/sparkle/${name}`), 'utf8');
      const project = appProject({ 'appcast.xml': before, 'dist/Foo.zip': await appZip('1000') });
      const found = new Set((await project.lint()).map((it) => it.replace(/ \d+$/, '')));
      expect([...found].sort()).toEqual(WARNINGS[name].map((it) => `warning sparkle/${it}`));

      await project.succeed('publish --tag v9.0');
      const unsigned = (text) => text.replace(/<!-- sparkle-signatures:[^]*/, '');
      expect(onlyGains(unsigned(before), unsigned(project.text('public/appcast.xml')))).toBe(true);
      const first = "string(/rss/channel/item[1]/*[local-name()='version'])";
      expect(
        execute('xmllint', ['--xpath', first, project.path('public/appcast.xml')]).trim(),
      ).toBe('1000');
      expect(
        (await project.lint('public/appcast.xml')).filter((it) => it.startsWith('error')),
      ).toEqual([]);
    },
  );
});
