import { posix } from 'node:path';
import type { TextFile } from '../../documents/text.js';
import { type Build, globFor, type Migrator, type ProjectFolder, shellWord } from '../build.js';
import { lockedFlag } from '../cargo.js';
import {
  childrenOf,
  openIfReadable,
  openToml,
  parseYamlOrUndefined,
  textAt,
  valueAt,
} from '../manifests.js';
import { RELEASES } from '../other-workflows.js';
import { type Data, withoutPlaceholders } from '../yaml-text.js';
import { readCargoDeb } from './cargo-deb.js';
import type { FileEntryData } from './migration.js';
import { programGlob, rustBuild, systemsOf } from './rust-builds.js';
import type { Omission } from './settings.js';

// A Rust project without a release tool has a matrix of targets and a script that packs each. A
// script cannot be understood in general, so this file looks for the usual commands.

/** A matrix also names tools such as x86_64-linux-gnu-strip, which are no targets. */
const KNOWN_TRIPLE = /^\w+-((apple|pc|unknown|sun)-\w+(-\w+)?|linux-android\w*)$/;
const VARIABLE = /\$\{\{ *(.*?) *\}\}|\$\{(\w+)[^}]*\}|\$(\w+)/g;
/** Matches a word of a script, which may hold workflow expressions with spaces in them. */
const WORD = /(?:\$\{\{.*?\}\}|\$\{\w+[^}]*\}|[\w$.+-])+/g;

const textsIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(childrenOf(value)).flatMap(textsIn);

/** Rewrites a word of a script with Waybill's placeholders, if all its variables are known. */
function nameOf(word: string, names: Record<string, unknown>): string | undefined {
  const name = word.replace(VARIABLE, (whole, ...groups: (string | undefined)[]) => {
    const expression = groups.slice(0, 3).find(Boolean) ?? '';
    const variable = expression.replace(/.*\./, '');
    const value = names[variable];
    if (/^(target|triple)$/i.test(variable)) return '{match}';
    if (/version/i.test(expression) || whole.includes('#v')) return '{version}';
    if (/tag|ref_name/i.test(expression)) return '{tag}';
    return typeof value === 'string' ? value : whole;
  });
  return /^[\w.+{}-]+$/.test(name)
    ? name.replace(/\.(tar\.[gx]z|tgz|zip)(\.sha256)?$/, '')
    : undefined;
}

/**
 * Lists the files of the checkout that a script copies into a variable's folder, or gives to tar.
 */
async function copiedFiles(project: ProjectFolder, script: string): Promise<Data[]> {
  const includes = new Map<string, Data>();
  for (const [, sources = '', target = ''] of script.matchAll(
    /^\s*cp +(?:-\w+ +)*(.+) +(\S*\$\S+)\s*$/gm,
  )) {
    const folder = target.replaceAll('"', '').replace(/^[^$]*\$[^/]*\/?/, '');
    for (const glob of sources
      .replaceAll('"', '')
      .split(/ +/)
      .filter((it) => /^[\w{*][\w./{},*-]*$/.test(it))) {
      for (const path of await project.find(glob)) {
        const isInPlace = posix.join(folder, posix.basename(path)) === path;
        includes.set(
          path,
          isInPlace
            ? globFor(path)
            : { from: globFor(path), to: posix.join(folder, '.', '/').replace(/^\/$/, '.') },
        );
      }
    }
  }
  // A script may also give files straight to tar. Those after -C have other paths.
  const [, packed = ''] =
    /\btar +-?c\w* +(.*?)( -C |[|;]|$)/m.exec(script.replace(/\\\n/g, ' ')) ?? [];
  for (const word of packed.split(/ +/).filter((it) => /^\w[\w./-]*$/.test(it))) {
    const path = word.replace(/\/$/, '');
    if ((await project.find(`{${path},${path}/**}`)).length > 0) includes.set(path, path);
  }
  return [...includes.values()];
}

/** Whether a script gives tar a folder that has the target in its name, as the archive has. */
function packsFolder(script: string): boolean {
  const [, variable] = /\btar +-?c\w* +\S+ +"?\$\{?(\w+)\}?"?(\/\*?)?[ ;]*$/m.exec(script) ?? [];
  return (
    variable !== undefined && new RegExp(String.raw`\b${variable}=[^/\n]*target`, 'i').test(script)
  );
}

function omissionsIn(source: TextFile, script: string): Omission[] {
  const kinds = [
    [
      /> *"?\$\S*?\/([\w./-]+\.\w+|\w+\/\w+)"?\s*$/gm,
      'The generated file',
      'Make it in the build job, upload it, and add it to include.',
    ],
    [
      /\b(cargo generate-rpm|cargo wix)\b/g,
      'The step with',
      'Keep the step and add its package to files.',
    ],
    [
      /uses: *(\S*(?:attest|cosign|sbom)[^\s@]*)/g,
      'The step with',
      'Run it between build and publish.',
    ],
    [/^\s*(?:run: *)?(strip|codesign|upx) /gm, 'The step with', 'Add it to the build job.'],
  ] as const;
  const found = kinds.flatMap(([pattern, kind, remedy]) =>
    // A file that another job generates is not part of these archives.
    [...source.text.matchAll(pattern)]
      .filter((it) => kind !== 'The generated file' || script.includes(it[0].trim()))
      .map((it) => ({
        what: `${kind} ${it[1] ?? ''}`,
        remedy,
        place: source.place(it.index + it[0].search(/\S/)),
      })),
  );
  return found.filter((it, i) => found.findIndex(({ what }) => what === it.what) === i);
}

async function fromJob(
  project: ProjectFolder,
  source: TextFile,
  workflow: unknown,
  job: unknown,
  found: Build,
) {
  const targets = [
    ...new Set(textsIn(valueAt(job, 'strategy.matrix')).filter((it) => KNOWN_TRIPLE.test(it))),
  ];
  const [program, second] = found.programs ?? [];
  if (targets.length === 0 || program === undefined || second !== undefined) return undefined;
  const steps = Object.values(childrenOf(valueAt(job, 'steps')));
  const script = textsIn(steps).join('\n');
  const action = steps.find((it) => textAt(it, 'uses')?.includes('/upload-rust-binary-action@'));
  const input = (key: string) => textAt(action, `with.${key}`);
  // A variable that is itself computed cannot be followed. One called `name` is likely the
  // program's.
  const variables = [workflow, job]
    .flatMap((it) => Object.entries(childrenOf(valueAt(it, 'env'))))
    .filter(([, value]) => typeof value === 'string' && !value.includes('$'));
  const names = { name: program, ...Object.fromEntries(variables), bin: program };
  const name = (action ? [input('archive') ?? '$bin-$target'] : (script.match(WORD) ?? []))
    .map((it) => nameOf(it, names))
    .find(
      (it) =>
        it?.includes('{match}') && [program, found.name].some((own) => own && it.startsWith(own)),
    );
  if (name === undefined) return undefined;

  const command = /^.*\b(?:cargo|cross|CARGO *\}*) +build\b.*/im.exec(script)?.[0] ?? '';
  const profile = input('profile') ?? /--profile[ =]([\w-]+)/.exec(command)?.[1] ?? 'release';
  const features = input('features') ?? /--features[ =]([\w,-]+)/.exec(command)?.[1];
  const flags = [
    (await lockedFlag(project)).trim(),
    ...(found.commands.at(-1)?.match(/--package \S+/g) ?? []),
    ...(command.match(/--(all-features|no-default-features)/g) ?? []),
    features && !features.includes('$') ? `--features ${shellWord(features)}` : '',
  ].filter(Boolean);
  const hasTopFolder = action
    ? String(valueAt(action, 'with.leading-dir')) === 'true'
    : packsFolder(script);
  const include = action
    ? (input('include')
        ?.split(/[\s,]+/)
        .filter(Boolean) ?? [])
    : await copiedFiles(project, script);
  const files = systemsOf(targets).map((isWindows): FileEntryData => ({
    path: programGlob(profile, program, isWindows),
    pack: isWindows ? 'zip' : script.includes('.tar.xz') ? 'tar.xz' : 'tar.gz',
    name,
    folder: hasTopFolder ? name : undefined,
    include,
  }));
  const each = script.includes('.sha256') || input('checksum') !== undefined;
  return {
    build: rustBuild(targets, flags, profile),
    files,
    each,
    omissions: omissionsIn(source, script),
  };
}

/**
 * Describes the package that a workflow step builds with cargo-deb, which is usually for x86_64
 * alone.
 */
async function debianPackage(
  project: ProjectFolder,
  source: TextFile,
  archive: FileEntryData | undefined,
  { matrix }: Pick<Build, 'matrix'>,
) {
  const step = source.text.search(/^[^#\n]*\bcargo deb\b/m);
  const target = matrix?.findLast((it) =>
    /^x86_64-unknown-linux-(gnu|musl)$/.test(it.target),
  )?.target;
  if (step < 0 || !archive || target === undefined) return undefined;
  const { options, missing } = await readCargoDeb(project, await openToml(project, 'Cargo.toml'));
  const fill = (value: Data) =>
    typeof value === 'string' ? value.replace('{match}', target) : value;
  const path = archive.path.replace('*', target);
  return {
    options: { ...options, only: ['deb'] },
    file: { ...archive, path, name: fill(archive.name), folder: fill(archive.folder), id: 'deb' },
    omissions: missing.map((it) => ({
      what: `The package's file ${it}`,
      remedy: 'Make it in the job that publishes, and add it to contents.',
      place: source.place(step),
    })),
  };
}

function otherPackage(source: TextFile): Omission[] {
  const step = source.text.search(/^[^#\n]*(\.deb\b|\bdpkg-deb\b|-deb\b)/m);
  const remedy = 'Turn on deb, or keep the step and add its package to files.';
  return step < 0 ? [] : [{ what: 'The Debian package', remedy, place: source.place(step) }];
}

export const rustWorkflow: Migrator = async (project, found) => {
  if (found?.toolchain !== 'rust' || !(await openToml(project, 'Cargo.toml'))) return undefined;
  for (const path of await project.find('.github/workflows/*.{yml,yaml}')) {
    const source = await openIfReadable(project, path);
    if (!source || !RELEASES.test(source.plain)) continue;
    const workflow = parseYamlOrUndefined(source.plain);
    for (const job of Object.values(childrenOf(valueAt(workflow, 'jobs')))) {
      const read = await fromJob(project, source, workflow, job, found);
      if (!read) continue;
      const paths = read.files.map((it) => it.path);
      const deb = await debianPackage(
        project,
        source,
        read.files.find(({ pack }) => pack !== 'zip'),
        read.build,
      );
      const about = Object.entries(found.about ?? {});
      return {
        ...found,
        ...read.build,
        files: paths,
        uploads: paths,
        otherSystems: paths.filter((it) => it.endsWith('.exe')),
        advice: [
          [
            `The targets, names and archive contents are read from the scripts in ${path}, which init may have misread.`,
            'Compare the result of "waybill build" with your last release, and copy any steps that install tools.',
          ],
        ],
        migration: {
          source: path,
          files: [...read.files, ...(deb ? [deb.file] : [])],
          topLevel: Object.fromEntries(
            about.map(([key, it]) => [key, it && withoutPlaceholders(it)]),
          ),
          formats: { checksums: read.each ? { each: true } : null, deb: deb?.options },
          forge: {},
          feeds: [],
          omissions: [...read.omissions, ...(deb?.omissions ?? otherPackage(source))],
        },
      };
    }
  }
  return undefined;
};
