import { printParts } from '../../../documents/ruby/strings.js';
import type { Token } from '../../../documents/ruby/tokens.js';
import type { Edit, TextFile } from '../../../documents/text.js';
import { type Finding, notice, warning } from '../../../io/findings.js';
import { listOf, quote } from '../../../io/wording.js';
import {
  below,
  compressedProgram,
  LIBRARY,
  membersOf,
  READABLE_ARCHIVE,
} from '../../shared/package-manager/contents.js';
import type { Download, PackageInput } from '../../shared/package-manager/downloads.js';
import { followPath, pathsOf, stillNamesOld } from '../../shared/package-manager/update.js';
import {
  outdatedVersionIn,
  type VersionChange,
  withNewVersion,
} from '../../shared/package-manager/version-change.js';
import { fragmentOf } from '../../shared/urls.js';
import type { Formula, Source } from '../read/formula.js';
import type { Machine } from '../read/machines.js';
import { firstString, keyedValues, type Stanza } from '../read/stanzas.js';
import { rules } from '../rules.js';
import { startFolder } from './installs.js';

const ARTIFACT = /^(app|suite|pkg|binary|manpage|font|artifact|(bash|zsh|fish)_completion)$/;
const TAKES_PATHS =
  /^(install|install_symlink|write_exec_script|write_env_script|write_jar_script|cd|chdir|mv|cp|cp_r|chmod|Dir)$/;
/**
 * If a formula calls one of these methods, it may create or move files, so its paths cannot be
 * checked against the archive.
 */
const MAKES_FILES =
  /^(system|system_command|cd|chdir|mv|cp|cp_r|rename|write|touch|mkdir|stage|safe_popen_read|preflight|container)$/;
/** Homebrew unpacks or mounts files with these extensions. */
const PACKED = /\.(dmg|gz|t?xz|bz2|tbz2?|zst|lz|7z|rar)$/i;

/**
 * Changes the version in the literal parts of a string, and keeps the string's quotes, escapes and
 * interpolations.
 */
export const versionEditsIn = (
  { text }: TextFile,
  { parts }: Token,
  change: VersionChange,
): Edit[] =>
  parts.flatMap(({ start, end, code }) =>
    code ? [] : { start, end, text: withNewVersion(text.slice(start, end), change) },
  );

const usesWord = ({ statement }: Stanza, pattern: RegExp) =>
  statement.tokens.some(({ kind, text }) => kind === 'word' && pattern.test(text));

/**
 * Returns the strings that must be paths in the download. For example, `bin.install "a", "b" =>
 * "c"` has the paths a and b.
 */
function installedPaths(stanza: Stanza, isCask: boolean): Token[] {
  if (isCask) return ARTIFACT.test(stanza.name) ? [firstString(stanza.args) ?? []].flat() : [];
  const { tokens } = stanza.statement;
  const call = tokens.findIndex(({ text }, i) => text === 'install' && tokens[i - 1]?.text === '.');
  const args = call < 0 ? [] : tokens.slice(call);
  if (args.some(({ text }) => text === '[')) return [];
  return args.filter(
    ({ kind }, i) =>
      kind === 'string' &&
      /^(install|,|\()$/.test(args[i - 1]?.text ?? '') &&
      /^(|,|=>|\)|if|unless)$/.test(args[i + 1]?.text ?? ''),
  );
}

interface Unpacked {
  readonly download: Download;
  /**
   * The paths that unpacking the download gives, or undefined if Waybill cannot read the download.
   */
  readonly paths: ReadonlySet<string> | undefined;
}

async function unpack(
  download: Download,
  { url = '', stanza }: Source,
  isCask: boolean,
): Promise<Unpacked> {
  const asItIs = new Set([download.name, fragmentOf(url).slice('#/'.length) || download.name]);
  if (keyedValues(stanza.args).get('using')?.text === ':nounzip')
    return { download, paths: asItIs };
  const program = await compressedProgram(download);
  const members = program ? [program] : await membersOf(download);
  if (!members) return { download, paths: PACKED.test(download.name) ? undefined : asItIs };
  // Homebrew also unpacks an archive that is the only member of another archive.
  const name = members.length === 1 ? (members[0]?.path ?? '') : '';
  const isNested = READABLE_ARCHIVE.test(name) || PACKED.test(name);
  return {
    download,
    paths: isNested ? undefined : pathsOf(isCask ? members : below(members, startFolder(members))),
  };
}

/** Warns if a formula installs `Dir["*"]`, which skips a folder of libraries such as `.libs`. */
function* skippedDotFolders(
  { source }: Formula,
  stanzas: readonly Stanza[],
  downloads: readonly Unpacked[],
): Iterable<Finding> {
  const textOf = ({ statement }: Stanza) => statement.tokens.map(({ text }) => text).join('');
  const all = stanzas.find((it) => /\.install\(?Dir\[["']\*["']\]/.test(textOf(it)));
  if (!all) return;
  for (const { download, paths = [] } of downloads) {
    const library = [...paths].find((it) => it.startsWith('.') && LIBRARY.test(it));
    const folder = library?.split('/')[0];
    if (folder === undefined || stanzas.some((it) => textOf(it).includes(folder))) continue;
    const message = `Dir["*"] leaves out ${folder}, where ${download.name} has libraries.`;
    yield warning(message, `Write Dir["*", "${folder}"].`, source.place(all.statement.start));
  }
}

/** Updates the paths that a formula or cask installs, so that they exist in the new downloads. */
export async function innerPathEdits(
  formula: Formula,
  installed: ReadonlyMap<Source, Download>,
  change: VersionChange,
  { findings }: PackageInput,
): Promise<Edit[]> {
  const { source, isCask, values } = formula;
  const byMachine = new Map<Machine, Unpacked>();
  for (const [origin, download] of installed) {
    const unpacked = await unpack(download, origin, isCask);
    // A later `url` overrides an earlier one. A machine that cannot run the file is skipped, since
    // `depends_on` refuses that machine.
    const { os, arch } = download.file.platform;
    for (const machine of origin.machines) {
      if ((os ?? machine.os) === machine.os && (!arch || machine.processors.includes(arch)))
        byMachine.set(machine, unpacked);
    }
  }
  const stanzas = formula.stanzas.filter(({ scope }) =>
    isCask ? !scope.section : scope.section?.name === 'install',
  );
  const isAsUnpacked = !stanzas.some((it) => usesWord(it, MAKES_FILES));

  function follow(token: Token, stanza: Stanza, isInstalled: boolean): Edit[] {
    const bumped = token.parts.map((it) =>
      it.code ? it : { text: withNewVersion(it.text, change) },
    );
    const cases = stanza.scope.machines.flatMap((machine) => {
      const { download, paths } = byMachine.get(machine) ?? {};
      const [path, wanted] = [token.parts, bumped].map((it) =>
        values.evaluate(it, stanza.scope, machine)?.replace(/^\.\/|\/$/g, ''),
      );
      return download && paths && path && wanted ? { download, paths, path, wanted } : [];
    });
    const renaming = versionEditsIn(source, token, change);
    if (cases.every(({ paths, wanted }) => paths.has(wanted))) return renaming;
    if (cases.every(({ paths, path }) => paths.has(path))) return [];
    const missing = cases.find(({ paths, wanted }) => !paths.has(wanted));
    if (
      !missing ||
      !isInstalled ||
      !isAsUnpacked ||
      !stanza.scope.certain ||
      /^[/~]/.test(missing.path)
    )
      return renaming;

    const place = source.place(token.start);
    const [found, another] = new Set(
      cases.map(({ paths, path }) => followPath(path, change, paths)),
    );
    if (
      found !== undefined &&
      another === undefined &&
      cases.every(({ paths }) => paths.has(found))
    ) {
      findings.add(
        notice(
          `${quote(missing.path)} is now ${quote(found)} in ${missing.download.name}.`,
          '',
          place,
        ),
      );
      return [
        { start: token.start, end: token.end, text: printParts([{ text: found }], token.text[0]) },
      ];
    }
    const message = `${missing.download.name} has no ${quote(missing.wanted)}. It holds ${listOf([...missing.paths])}.`;
    findings.add(rules.finding('inner-path', place, message));
    return renaming;
  }

  findings.add(skippedDotFolders(formula, stanzas, [...byMachine.values()]));
  return stanzas.flatMap((stanza) => {
    if (!(isCask ? ARTIFACT.test(stanza.name) : usesWord(stanza, TAKES_PATHS))) return [];
    const paths = new Set(installedPaths(stanza, isCask));
    const { tokens } = stanza.statement;
    // The name under which a file is installed is the formula author's choice, and is not changed.
    const strings = tokens.filter(
      ({ kind }, i) => kind === 'string' && !/^(=>|target:)$/.test(tokens[i - 1]?.text ?? ''),
    );
    return strings.flatMap((token) => follow(token, stanza, paths.has(token)));
  });
}

/**
 * Reports other strings that contain the old version, such as a test's expected output. Only a
 * person can tell whether they must change.
 */
export function* leftoverVersions(
  { source, stanzas }: Formula,
  change: VersionChange,
): Iterable<Finding> {
  for (const { name, statement, scope } of stanzas) {
    if (
      /^(url|mirror|sha256|desc|version)$/.test(name) ||
      /^(resource|patch|bottle|livecheck|head)$/.test(scope.section?.name ?? '')
    )
      continue;
    const [finding] = statement.tokens.flatMap(({ parts, start }) =>
      parts
        .flatMap(({ text }) => outdatedVersionIn(text, change) ?? [])
        .map((version) => stillNamesOld(version, source.place(start))),
    );
    if (finding) yield finding;
  }
}
