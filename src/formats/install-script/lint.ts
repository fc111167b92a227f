import type { TextFile } from '../../documents/text.js';
import type { Finding } from '../../io/findings.js';
import { quote } from '../../io/wording.js';
import type { FileReference, Manifest, TextManifest } from '../contract.js';
import { isGenerated, readScript } from './read.js';
import { rules } from './rules.js';
import type { Language } from './schema.js';

export { rules };

/** The last lines of each script, which close the braces around it. */
const ENDINGS: Record<Language, RegExp> = { sh: /\nmain "\$@"\s+\}$/, ps1: /\n\}\s+\}$/ };

export const recognises = (manifest: Manifest): boolean =>
  manifest.kind === 'text' && isGenerated(manifest.source.text);

export function* lint(manifest: Manifest): Iterable<Finding> {
  if (manifest.kind !== 'text') return;
  const { source } = manifest;
  const script = readScript(source);
  if (!script) {
    yield rules.finding('structure', source.place(0), 'Waybill did not write this script.');
    return;
  }
  const { language, version, baseUrl, builds } = script;
  yield* lintEncoding(source, language);
  const text = source.text.trimEnd();
  if (!ENDINGS[language].test(text))
    yield rules.finding('structure', source.place(text.length), 'The script is cut off here.');
  else if (!version || !baseUrl || builds.length === 0) {
    const lost = !version ? 'version' : baseUrl ? 'build' : 'URL';
    yield rules.finding('structure', source.place(0), `The script names no ${lost}.`);
  }
  if (baseUrl && !(/^(https?|file):\/\//.test(baseUrl.text) && URL.canParse(baseUrl.text)))
    yield rules.finding('url', baseUrl.place, `${quote(baseUrl.text)} is no URL to download from.`);
  const seen = new Set<string>();
  for (const { platform, sha256 } of builds) {
    if (!/^[\da-f]{64}$/.test(sha256.text))
      yield rules.finding('sha256', sha256.place, `${quote(sha256.text)} can match no file.`);
    if (seen.has(platform))
      yield rules.finding('repeated-platform', sha256.place, `${platform} is listed twice.`);
    seen.add(platform);
  }
}

function* lintEncoding(source: TextFile, language: Language): Iterable<Finding> {
  const { encoding, bom } = source.form;
  if (bom || encoding !== 'utf-8') {
    const message = `This file is saved as ${encoding}${bom ? ' with a byte-order mark' : ''}.`;
    yield rules.finding('encoding', source.place(0), message);
  }
  const [pattern, message] =
    language === 'sh'
      ? [/\r/, 'This line ends in CRLF, which the shell takes for part of a command.']
      : [/[^\t\r\n -~]/, 'This character is not ASCII, so PowerShell 5.1 reads it as another.'];
  const at = source.text.search(pattern);
  if (at >= 0) yield rules.finding('encoding', source.place(at), message);
}

export function references({ source }: TextManifest): FileReference[] {
  const { baseUrl, builds = [] } = readScript(source) ?? {};
  if (!baseUrl || !URL.canParse(baseUrl.text)) return [];
  // A build for any processor is listed once for each system.
  const distinct = new Map(builds.map((it) => [`${it.file.text} ${it.sha256.text}`, it]));
  return Array.from(distinct.values(), ({ file, sha256 }) => ({
    target: { url: `${baseUrl.text}/${file.text}` },
    digests: { sha256: sha256.text },
    place: file.place,
  }));
}
