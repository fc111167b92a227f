// This file reads what every package of a release takes from the checkout.
import { basename } from 'node:path';
import { badValue } from '../../../../documents/fields/field.js';
import { readText } from '../../../../documents/text.js';
import { gzipSmallest } from '../../../../io/archive/format-archives.js';
import { Content } from '../../../../io/content.js';
import { Findings } from '../../../../io/findings.js';
import { MANIFEST_BYTES } from '../../../../io/limits.js';
import { tooLarge } from '../../../../io/rules.js';
import type { Workspace } from '../../../../io/workspace.js';
import type { FoundMember } from '../../../../release/archive-members.js';
import { includedMembers } from '../../../../release/included-members.js';
import { type LinuxPackageOptions, SCRIPT_KEYS, type ScriptKey } from './keys.js';
import type { LinuxPackage, PackageMember } from './package.js';

export type CheckoutFiles = Pick<LinuxPackage, 'members' | 'scripts' | 'licenseTexts'>;

/** Both Debian and Fedora require manual pages to be compressed. */
const PLAIN_MANUAL_PAGE = /^usr\/share\/man\/.+\.\d[a-z]*$/;
const LICENSE_FILE =
  /^((un)?licen[cs]e|copying)([-._](?!.*\.(js|ts|py|go|rs|sh|json|ya?ml|toml)$).*)?$/i;

async function memberOf(
  found: FoundMember,
  entry: LinuxPackageOptions['contents'][number],
  workspace: Workspace,
): Promise<PackageMember> {
  const place = entry.at('to');
  if (found.kind !== 'file') return { ...found, place };
  const { content } = await workspace.require(found.source, place);
  const file = {
    kind: 'file',
    path: found.path,
    content,
    mode: entry.mode ?? (found.mode & 0o100 ? 0o755 : 0o644),
    isConfig: entry.config ?? found.path.startsWith('etc/'),
    place,
  } as const;
  if (!PLAIN_MANUAL_PAGE.test(file.path)) return file;
  if (content.size > MANIFEST_BYTES) throw tooLarge(workspace.label(found.source), MANIFEST_BYTES);
  const packed = Content.of(gzipSmallest(await content.bytes()));
  return { ...file, path: `${file.path}.gz`, content: packed };
}

/** Reads a script with Unix line ends, and gives it a `#!` line if it has none. */
async function readScript(key: ScriptKey, { scripts }: LinuxPackageOptions, workspace: Workspace) {
  const path = scripts?.[key];
  if (!scripts || path === undefined) return undefined;
  const file = await workspace.require(path, scripts.at(key));
  const label = workspace.label(file.path);
  const { plain } = await readText(label, file.content);
  if (plain.includes('\0') || /^#!(?! *\/)/.test(plain)) {
    const remedy = 'Give a text file that starts with a line such as #!/bin/sh.';
    throw badValue(scripts.at(key), `${label} is not a script.`, remedy);
  }
  return plain.startsWith('#!') ? plain : `#!/bin/sh\n${plain}`;
}

export async function readCheckoutFiles(
  options: LinuxPackageOptions,
  workspace: Workspace,
): Promise<CheckoutFiles> {
  const findings = new Findings();
  const members: PackageMember[] = [];
  for (const entry of options.contents) {
    await findings.attempt(async () => {
      const inclusion = { from: entry.from, to: entry.to, place: entry.at('from') };
      for (const found of await includedMembers(inclusion, workspace))
        members.push(await memberOf(found, entry, workspace));
    });
  }
  const scripts = new Map<ScriptKey, string>();
  for (const key of SCRIPT_KEYS) {
    const script = await findings.attempt(() => readScript(key, options, workspace));
    if (script !== undefined) scripts.set(key, script);
  }
  findings.stopOnErrors();

  const licenseTexts = new Map<string, string>();
  const names = (await workspace.namesIn(workspace.root)) ?? [];
  for (const name of names.filter((it) => LICENSE_FILE.test(it)).sort()) {
    const file = await workspace.file(workspace.resolve(name));
    if (file)
      licenseTexts.set(
        basename(name),
        (await readText(workspace.label(file.path), file.content)).plain,
      );
  }
  return { members, scripts, licenseTexts };
}
