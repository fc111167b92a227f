import { parseXml } from '@rgrove/parse-xml';
import { makeProject } from '../../support/project.js';
import { unzip } from '../../support/zip.js';

/** The digest of "abc", from RFC 1321. */
export const ABC_MD5 = '900150983cd24fb0d6963f7d28e17f72';

export const PROJECT = `<?xml version="1.0" encoding="UTF-8"?>
<project unix-name="foo" full-name="Foo" description="Café" access="public">
  <long-description/>
  <services><service shortname="file" enabled="true"/></services>
  <frs>
    <package name="foo">
      <read-access><ugroup>project_members</ugroup></read-access>
      <release name="0.9" time="2020-01-02T03:04:05Z" preformatted="true">
        <read-access><ugroup>all_users</ugroup></read-access>
        <notes>Notes</notes>
        <changes/>
        <user format="username">bob</user>
        <file src="data/old.txt" md5sum="${ABC_MD5}" arch="Any" filetype="text"
          release-time="2020-01-02T03:04:06Z" post-date="2020-01-02T03:04:07Z"/>
      </release>
    </package>
  </frs>
</project>
`;

export const USERS = `<?xml version="1.0" encoding="UTF-8"?>
<users>
  <user><id>101</id><username>bob</username><realname/><email/><ldapid/></user>
</users>
`;

export const ARCHIVE = { 'project.xml': PROJECT, 'users.xml': USERS, 'data/old.txt': 'abc' };

export const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, it]) => [`${folder}/${name}`, it]));

/** The elements of a name, at any depth. */
export function find(xml, name) {
  const all = (node) => [node, ...(node.children ?? []).flatMap(all)];
  const root = xml.children ? xml : parseXml(String(xml));
  return all(root).filter((it) => it.name === name);
}

export function tuleapProject(tuleap, { files = ['a.txt'], ...more } = {}, inputs = {}) {
  const publish = { directory: { path: 'public', url: 'https://example.org/foo' } };
  const config = { name: 'foo', files, formats: { tuleap }, publish, ...more };
  return makeProject({ 'waybill.yml': config, 'a.txt': 'abc', ...inputs });
}

export const ZIP = 'out/assets/foo-1.0.0-tuleap.zip';

export async function buildArchive(project) {
  const { output } = await project.succeed('build --tag v1.0.0 --out out');
  const members = await unzip(project.bytes(ZIP));
  return { members, output, xml: members.get('project.xml'), users: members.get('users.xml') };
}

/** A config that uses every key. */
export const EVERY_KEY = {
  user: { username: 'alice', email: 'alice@example.org', realname: 'Alice', id: 101 },
  'read-access': 'registered_users',
  project: {
    'unix-name': 'foo-x',
    'full-name': 'Foo X',
    description: 'Short',
    'long-description': 'Long',
    access: 'public',
  },
  package: { name: 'Binaries', id: 12, rank: 3, hidden: true, 'read-access': 'all_users' },
  release: {
    name: 'Foo {version}',
    id: 30,
    time: '2025-12-03 14:55',
    preformatted: false,
    'artifact-id': '7',
    notes: 'Some notes',
    changes: 'Some changes',
    user: { username: 'bob', ldapid: 'b.b', format: 'ldap' },
    'read-access': 'project_admins',
  },
  files: [
    {
      file: 'a.txt',
      name: 'b.txt',
      arch: 'risc-v',
      filetype: 'HTML',
      description: 'A file',
      md5sum: ABC_MD5.toUpperCase(),
      'release-time': '2025-12-04',
      'post-date': '2025-12-05T01:02:03+0100',
      user: 'alice',
    },
  ],
  links: [{ name: 'Home', url: 'https://example.org/?a=1&b=2', user: 'carol' }],
};
