import { printParts, rubyString } from '../../../documents/ruby/strings.js';
import { notice } from '../../../io/findings.js';
import type { Feed } from '../../../release/feed.js';
import type { BuildInput } from '../../contract.js';
import {
  type Candidate,
  candidatesFor,
  chooseFor,
  nothingToInstall,
  warnOfUnusable,
} from '../../shared/package-manager/choice.js';
import { homepageOf } from '../../shared/package-manager/downloads.js';
import { versionPattern } from '../../shared/version-pattern.js';
import { classNameOf, tokenOf } from '../names.js';
import { type Machine, MACHINES } from '../read/machines.js';
import type { HomebrewOptions } from '../schema.js';
import { caskArtifacts, DISK_IMAGE, formulaInstall } from './installs.js';
import { licenseStanza } from './license.js';

type Input = BuildInput<HomebrewOptions>;
type Lines = readonly string[];
type Choice = ReadonlyMap<Machine, Candidate>;

const SYSTEMS = ['macos', 'linux'] as const;
const CPUS = ['arm', 'intel'] as const;

const indented = (lines: Lines) => lines.map((line) => line && `  ${line}`);
const block = (head: string, body: Lines) => [head, ...indented(body), 'end'];
const paragraphs = (...groups: Lines[]) =>
  groups.filter((it) => it.length > 0).flatMap((it, i) => (i > 0 ? ['', ...it] : it));
const stanza = (name: string, value: string | undefined) =>
  value === undefined ? [] : [`${name} ${rubyString(value)}`];
const allAlike = (groups: Iterable<Lines>) =>
  new Set(Array.from(groups, (it) => it.join('\n'))).size === 1;

export const candidatesOn = (os: Machine['os'], input: Input): Promise<Candidate[]> =>
  candidatesFor(os, input, input.options.cask && os === 'macos' ? DISK_IMAGE : undefined);

/**
 * Returns the machines that a formula or cask can distinguish. A cask has no test for 32-bit
 * machines.
 */
export const machinesFor = ({ cask }: HomebrewOptions): Machine[] =>
  MACHINES.filter(({ bits }) => bits === 64 || !cask);

async function choose(input: Input): Promise<Choice> {
  const choice = new Map<Machine, Candidate>();
  for (const os of SYSTEMS) {
    const candidates = await candidatesOn(os, input);
    warnOfUnusable(os, candidates, input);
    for (const machine of machinesFor(input.options).filter((it) => it.os === os)) {
      // Rosetta runs Intel programs on an ARM Mac.
      const processors =
        os === 'macos' ? [...machine.processors, 'x86_64' as const] : machine.processors;
      const chosen = chooseFor(os, processors, candidates, input);
      if (chosen) choice.set(machine, chosen);
    }
  }
  if (choice.size > 0) return choice;
  throw nothingToInstall('Homebrew', 'macOS or Linux', input);
}

async function forEachChosen<T>(
  choice: Choice,
  make: (download: Candidate, os: Machine['os']) => Promise<T>,
): Promise<Map<Machine, T>> {
  const made = new Map<Machine, T>();
  for (const [machine, download] of choice) made.set(machine, await make(download, machine.os));
  return made;
}

/** Builds the `on_arm` and `on_intel` blocks for one system. */
function cpuBlocks(os: Machine['os'], bodies: ReadonlyMap<Machine, Lines>): Lines {
  return CPUS.flatMap((cpu) => {
    const [wide, narrow] = MACHINES.filter((it) => it.os === os && it.cpu === cpu).map((it) =>
      bodies.get(it),
    );
    const own = wide ?? [`depends_on arch: :${cpu === 'arm' ? 'x86_64' : 'arm64'}`];
    const split = narrow && [
      'if Hardware::CPU.is_64_bit?',
      ...indented(own),
      ...block('else', narrow),
    ];
    return block(`on_${cpu} do`, split ?? own);
  });
}

const systemsOf = (choice: Choice) =>
  SYSTEMS.filter((os) => [...choice.keys()].some((it) => it.os === os));

/**
 * Puts each machine's lines in a branch of `if` and `elsif`. If all machines have the same lines,
 * no condition is written.
 */
function byCondition(bodies: ReadonlyMap<Machine, Lines>): Lines {
  const [first = []] = bodies.values();
  if (allAlike(bodies.values())) return first;
  const branches = [...bodies].flatMap(([{ os, cpu, bits }, body], i) => {
    const hasTwin = [...bodies.keys()].some(
      (it) => it.os === os && it.cpu === cpu && it.bits !== bits,
    );
    const tests = [
      `OS.${os === 'macos' ? 'mac' : os}?`,
      `Hardware::CPU.${cpu}?`,
      ...(hasTwin ? [`Hardware::CPU.is_${bits}_bit?`] : []),
    ];
    return [`${i === 0 ? 'if' : 'elsif'} ${tests.join(' && ')}`, ...indented(body)];
  });
  return [...branches, 'end'];
}

export async function newFormula(feed: Feed, input: Input): Promise<string> {
  const { options, release } = input;
  const choice = await choose(input);
  const sources = await forEachChosen(choice, async ({ url, file }) => [
    ...stanza('url', url),
    ...stanza('sha256', await file.content.digest('sha256')),
  ]);
  const installs = await forEachChosen(choice, (download, os) =>
    formulaInstall(download, os, input),
  );
  const systems = systemsOf(choice);
  const servesAll = MACHINES.every((it) => it.bits === 32 || choice.has(it));
  const isSingle = allAlike(sources.values());
  const [[url = '', sha256 = ''] = []] = sources.values();
  const [{ commands } = { commands: [] }] = installs.values();
  const everywhere = commands.filter((name) =>
    [...installs.values()].every((it) => it.commands.includes(name)),
  );
  const atTop = (line: string) => (isSingle || !servesAll ? [line] : []);
  const platforms = (os: Machine['os']) => {
    if (!isSingle) return block(`on_${os} do`, cpuBlocks(os, sources));
    const [only, another] = [...choice.keys()].filter((it) => it.os === os);
    return only && !another
      ? [`depends_on arch: :${only.bits === 64 ? only.processors[0] : only.cpu}`]
      : [];
  };
  const body = paragraphs(
    [
      ...stanza('desc', options.description?.trim()),
      ...stanza('homepage', homepageOf(input)),
      ...(isSingle
        ? []
        : atTop('# Homebrew needs a URL to load this file, even where depends_on refuses it.')),
      ...atTop(url),
      ...stanza('version', release.version),
      ...atTop(sha256),
      ...licenseStanza(input),
    ],
    systems.length === 1 ? [`depends_on :${systems.join()}`] : [],
    ...systems.map(platforms),
    block(
      'def install',
      byCondition(new Map([...installs].map(([machine, { lines }]) => [machine, lines]))),
    ),
    everywhere.length > 0
      ? block(
          'test do',
          everywhere.map((it) => `assert_predicate bin/${rubyString(it)}, :executable?`),
        )
      : [],
  );
  return `${block(`class ${classNameOf(feed.path) ?? ''} < Formula`, body).join('\n')}\n`;
}

/**
 * Writes a URL with `#{version}` in its tag and file name, since `brew audit` takes any other cask
 * URL for one whose file changes. A version without a dot is left in the file name, where it may be
 * part of a word such as x86_64.
 */
function versionedUrl(url: string, version: string): string {
  const [, base = '', tag = '', name = ''] = /^(.*\/)([^/]*\/)([^/]*)$/s.exec(url) ?? [];
  const partsOf = (text: string) =>
    text
      .split(versionPattern(version))
      .flatMap((it, i) => [...(i > 0 ? [{ text: 'version', code: true }] : []), { text: it }]);
  const inName = version.includes('.') ? partsOf(name) : [{ text: name }];
  return printParts([{ text: base }, ...partsOf(tag), ...inName]);
}

export async function newCask(feed: Feed, input: Input): Promise<string> {
  const { options, release, findings } = input;
  const choice = await choose(input);
  const artifacts = await forEachChosen(choice, (download, os) =>
    caskArtifacts(download, os, input),
  );
  const shared = allAlike(artifacts.values()) ? [...artifacts.values()][0] : undefined;
  const sources = await forEachChosen(choice, async ({ url, file }) => [
    ...stanza('sha256', await file.content.digest('sha256')),
    '',
    `url ${versionedUrl(url, release.version)}`,
  ]);
  const bodies = new Map(
    [...sources].map(([machine, lines]) => [
      machine,
      paragraphs(lines, shared ? [] : (artifacts.get(machine) ?? [])),
    ]),
  );
  const systems = systemsOf(choice);
  const forMacs = systems.join() === 'macos';
  const [universal] =
    forMacs && bodies.size === CPUS.length && allAlike(bodies.values()) ? bodies.values() : [];
  if (options.license !== undefined)
    findings.add(
      notice('A cask has no place for a license, so it is left out.', '', options.at('license')),
    );
  const body = paragraphs(
    [...stanza('version', release.version), ...(universal ?? [])],
    ...(universal
      ? []
      : systems.map((os) =>
          forMacs ? cpuBlocks(os, bodies) : block(`on_${os} do`, cpuBlocks(os, bodies)),
        )),
    [
      ...stanza('name', release.name),
      ...stanza('desc', options.description?.trim()),
      ...stanza('homepage', homepageOf(input)),
    ],
    systems.length === 1 ? [`depends_on :${systems.join()}`] : [],
    shared ?? [],
  );
  return `${block(`cask ${rubyString(tokenOf(feed.path))} do`, body).join('\n')}\n`;
}
