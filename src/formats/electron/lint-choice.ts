import type { Finding, Place } from '../../io/findings.js';
import { quote } from '../../io/wording.js';
import { entryFor, kindOfUpdate, LINUX_KINDS, type Processor } from './client.js';
import { rules } from './rules.js';

export interface Listed {
  readonly name: string;
  /** The path of the entry's URL. For a relative URL, the real base may be unknown. */
  readonly path: string;
  readonly processor: Processor;
  readonly place: Place;
}

const MACHINES = {
  exe: { x64: 'x64 Windows', arm64: 'Windows on ARM', ia32: '32-bit Windows' },
  zip: { x64: 'An Intel Mac', arm64: 'An Apple silicon Mac' },
};

/** The other processors whose programs each machine can run through emulation. */
const ALSO_RUNS: Record<string, readonly Processor[]> = { x64: ['ia32'], arm64: ['x64', 'ia32'] };

/**
 * Simulates electron-updater on each machine that reads this update file, and reports a machine
 * that would get the wrong download.
 */
export function* lintChoice(
  entries: readonly Listed[],
  suffix: string,
  place: Place,
): Iterable<Finding> {
  if (suffix.startsWith('-linux')) {
    yield* lintLinux(entries, suffix, place);
    return;
  }
  const kind = suffix === '-mac' ? 'zip' : 'exe';
  const usable = entries.filter(({ path }) => kindOfUpdate(path) === kind);
  const [first] = usable;
  if (!first) {
    const message =
      kind === 'zip'
        ? 'No ZIP is listed, and macOS updates from nothing else.'
        : 'No .exe is listed, so Windows runs the first entry as if it were one.';
    yield rules.finding('no-file', place, message);
    return;
  }

  let wrong = false;
  for (const [machine, label] of Object.entries(MACHINES[kind])) {
    const runs = ({ processor }: Listed) =>
      [undefined, 'universal', machine, ...(ALSO_RUNS[machine] ?? [])].includes(processor);
    const own = usable.find(({ processor }) => processor === machine);
    const wanted = own ?? usable.find(runs);
    const taken = entryFor(entries, kind, machine);
    const fits =
      taken &&
      (taken.processor === machine ||
        taken.processor === 'universal' ||
        (own ? machine === 'x64' && !taken.processor : runs(taken)));
    // A Windows machine for which nothing was built always takes the first installer. No update
    // file can prevent that, so it is not reported.
    if (fits || (!wanted && (kind === 'exe' || !taken))) continue;
    wrong = true;
    const got = taken ? `takes ${quote(taken.name)}` : 'finds no ZIP';
    const message = `${label} ${got}, ${wanted ? `and not ${quote(wanted.name)}` : 'which it cannot run'}.`;
    yield rules.finding('wrong-file', (taken ?? first).place, message);
  }

  const beaten = first.processor === 'ia32' && usable.some((it) => it.processor === 'x64');
  if (kind === 'exe' && !wrong && (first.processor === 'arm64' || beaten)) {
    const message = `The first installer, ${quote(first.name)}, is for ${first.processor}, and x64 Windows may take it.`;
    yield rules.finding('order', first.place, message);
  }
}

function* lintLinux(entries: readonly Listed[], suffix: string, place: Place): Iterable<Finding> {
  const machine = suffix.slice('-linux-'.length) || 'x64';
  const taken = LINUX_KINDS.flatMap((kind) => entryFor(entries, kind, machine) ?? []);
  if (taken.length === 0)
    yield rules.finding('no-file', place, 'No AppImage, deb, rpm or pacman package is listed.');
  for (const { name, processor, place: at } of taken) {
    if (processor === undefined || processor === 'universal' || processor === machine) continue;
    const message = `Linux on ${machine} reads this file, and takes ${quote(name)}, which is for ${processor}.`;
    yield rules.finding('wrong-file', at, message, 'Give each processor its own update file.');
  }
}
