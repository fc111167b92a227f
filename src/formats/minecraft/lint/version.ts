import { openText } from '../../../documents/text.js';
import { type Finding, Findings, type Place, startOf, UserError } from '../../../io/findings.js';
import type { Folder } from '../../../io/folder.js';
import { fileRules } from '../../../io/rules.js';
import { grouped, listOf, nearest, quote } from '../../../io/wording.js';
import {
  ANY,
  BARE_METADATA,
  INDEX,
  METADATA,
  onPlatform,
  PLATFORMS,
  startsAsZip,
} from '../layout.js';
import {
  type Metadata,
  PLATFORM_KEY,
  readMetadataFile,
  type StatedSource,
} from '../repository/metadata.js';
import { metadataIn } from '../repository/tree.js';
import { rules } from '../rules.js';
import { lintScript } from './script.js';

export interface VersionFolder {
  readonly id: string | undefined;
  readonly folder: Folder;
  readonly files: readonly string[];
  /** The version's entry in the index, if there is one. */
  readonly listed?: Metadata | undefined;
}

interface Visit extends VersionFolder {
  readonly findings: Findings;
  /** The place where the version is declared. Findings about missing files point here. */
  readonly place: Place;
}

/**
 * Checks the files of one version. A file that cannot be read does not stop the checks of the other
 * files.
 */
export async function lintVersion(version: VersionFolder): Promise<Finding[]> {
  const { folder, files, listed } = version;
  const name = metadataIn(files);
  const place = name || !listed ? startOf(folder.label(name ?? METADATA)) : listed.place;
  const visit: Visit = { ...version, findings: new Findings(), place };
  const metadata = (await withFile(visit, name ?? METADATA, checkMetadata)) ?? listed;
  for (const platform of platformsOf(visit, metadata)) {
    const stated = metadata?.sources.find((it) => it.platform === platform);
    await withFile(visit, onPlatform(platform, 'source'), (_, path) =>
      checkSource(visit, path, stated),
    );
    const reversible = await withFile(visit, onPlatform(platform, 'install'), checkScript);
    const uninstall = onPlatform(platform, 'uninstall');
    if (files.includes(uninstall)) await withFile(visit, uninstall, checkScript);
    else if (reversible) visit.findings.add(absent(visit, 'uninstall-missing', uninstall));
  }
  return visit.findings.all;
}

function absent(visit: Visit, rule: 'file-missing' | 'uninstall-missing', path: string): Finding {
  const near = visit.files.find((it) => it.toLowerCase().replace(/\.(lua|zip|jar)$/, '') === path);
  const remedy = near && `Rename ${near} to ${path}.`;
  return rules.finding(rule, visit.place, `${visit.folder.label(path)} is missing.`, remedy);
}

async function withFile<T>(
  visit: Visit,
  path: string,
  check: (visit: Visit, path: string) => Promise<T | undefined>,
): Promise<T | undefined> {
  if (!visit.files.includes(path)) {
    visit.findings.add(absent(visit, 'file-missing', path));
    return undefined;
  }
  return visit.findings.attempt(() => check(visit, path));
}

/**
 * Throws if a listed file could not be opened, which means that it is a broken link or a link out
 * of the folder.
 */
export function opened<T>(file: T | undefined, folder: Folder, path: string): T {
  if (file !== undefined) return file;
  const message = 'This link leads outside the repository, or to no file.';
  throw new UserError(fileRules.finding('outside', startOf(folder.label(path)), message));
}

async function checkMetadata({ id, folder, listed, findings, place }: Visit, path: string) {
  const source = opened(await openText(folder, path), folder, path);
  const read = readMetadataFile(source, id);
  findings.add([...source.warnings, ...read.findings]);
  if (path === BARE_METADATA) {
    findings.add(rules.finding('metadata-name', place, `This file is not called ${METADATA}.`));
  }
  if (listed && listed.fingerprint !== read.metadata.fingerprint) {
    const message = `This entry of ${INDEX} differs from ${source.file}.`;
    findings.add(rules.finding('out-of-step', listed.place, message));
  }
  return read.metadata;
}

/** Returns the platforms for which this version must have files. */
function platformsOf({ files, folder, findings, place }: Visit, metadata: Metadata | undefined) {
  const folders = new Set(
    files.flatMap((path) => /^(.+)\/(source|install)$/.exec(path)?.[1] ?? []),
  );
  for (const name of [...folders].filter((it) => !PLATFORMS.includes(it))) {
    const meant = /mac|osx|darwin/i.test(name) ? 'macosx' : nearest(name, PLATFORMS);
    const message = `${folder.label(name)} is the folder of no platform: ${quote(name)} is unknown.`;
    findings.add(rules.finding('platform', place, message, meant && `Rename it to ${meant}.`));
  }
  const split = folders.size > 0;
  const whole = files.includes('source') || files.includes('install');
  const flag = metadata?.perPlatform;
  const contradicted = flag ? whole && !split : flag === false && split && !whole;
  if (contradicted) {
    const message = flag
      ? `${PLATFORM_KEY} is True, but no platform has a folder.`
      : `${PLATFORM_KEY} is False, but the files are in ${listOf([...folders])}.`;
    findings.add(rules.finding('platform-flag', place, message));
  }
  if (contradicted ? whole : !(flag ?? split)) return [ANY];
  const stated = metadata?.sources.map(({ platform }) => platform) ?? [];
  const due = PLATFORMS.filter((it) => folders.has(it) || stated.includes(it));
  if (due.length === 0 && !split) {
    findings.add(rules.finding('file-missing', place, 'No platform has a source and scripts.'));
  }
  return due;
}

async function checkSource({ folder, findings }: Visit, path: string, stated?: StatedSource) {
  const content = opened(await folder.open(path), folder, path);
  const label = folder.label(path);
  if (!(await startsAsZip(content))) {
    findings.add(rules.finding('source-not-zip', startOf(label), 'This is no ZIP or JAR.'));
  }
  if (!stated) return;
  const mismatch = (message: string) => rules.finding('source-mismatch', stated.place, message);
  if (stated.size !== undefined && stated.size !== content.size) {
    findings.add(
      mismatch(
        `${label} has ${grouped(content.size)} bytes, where ${grouped(stated.size)} are stated.`,
      ),
    );
  } else if (stated.sha256 !== undefined && stated.sha256 !== (await content.digest('sha256'))) {
    findings.add(
      mismatch(`${label} has the SHA256 ${await content.digest('sha256')}, not the one stated.`),
    );
  }
}

/** Lints a script, and returns true if an uninstall script could undo its effect. */
async function checkScript({ folder, findings }: Visit, path: string): Promise<boolean> {
  const source = opened(await openText(folder, path), folder, path);
  const report = lintScript(source);
  findings.add([...source.warnings, ...report.findings]);
  return !report.irreversible;
}
