import type { PublishedRelease } from '../destinations/connection.js';
import type { BuildInput, CurrentFeed, FormatOptions } from '../formats/contract.js';
import { type Findings, userError } from '../io/findings.js';
import { gatherRelease } from '../publish/gather/gather.js';
import { notesForFormat } from '../publish/plan/format-notes.js';
import { createTarget } from '../publish/plan/target.js';
import { takeFilesOf } from '../publish/read/source-release.js';
import { selectFiles } from '../release/files.js';
import type { OpenRelease, Run } from './open-release.js';

/** The part of a format's input that belongs to the withdrawal, and not to the earlier release. */
export interface FallbackUse {
  /** The format's position in `Config.formats`. */
  readonly index: number;
  readonly feeds: readonly CurrentFeed[];
  readonly history: readonly PublishedRelease[];
  readonly findings: Findings;
}

/**
 * Makes the input with which a format builds an earlier release again, from that release's assets.
 */
export async function fallbackInput(
  run: Run,
  earlier: OpenRelease,
  { index, feeds, history, findings }: FallbackUse,
): Promise<BuildInput<FormatOptions>> {
  const { project, destination } = earlier;
  const { scratch, log } = run;
  const used = project.config.formats[index];
  if (!used) throw new Error(`The config has other formats for ${project.tag}`);
  const missing = project.missingVars.find(({ keys }) => keys[1] === used.format.key);
  if (missing) {
    throw userError(
      `Going back to ${project.tag} needs the value that {vars.${missing.name}} had for it.`,
      `Pass --var ${missing.name}=VALUE, or the vars input.`,
      missing.place,
    );
  }
  // The checkout is not at the earlier tag, so what is wrong with its files or notes does not
  // count.
  const quiet = { ...run, findings: findings.fork() };
  const source = await takeFilesOf(earlier, scratch, quiet);
  const release = await gatherRelease(project, quiet, scratch, source);
  const publishes = !run.request.dryRun;
  const build = { ...quiet, project, release, publishes };
  const target = createTarget(build, destination, { release: source.stored, history });
  const files = selectFiles(release.files, destination.options.only);
  return {
    options: used.options,
    release: {
      ...release,
      prerelease: source.stored.prerelease ?? release.prerelease,
      notes: await notesForFormat(build, used.feeds),
      files: selectFiles(files, used.options.only),
    },
    assets: files.map((file) => ({
      ...target.asset(file.name, file.content, file.entry.at('path')),
      role: 'file',
      platform: file.platform,
      file,
    })),
    configuredFormats: project.config.formats.map(({ format }) => format.key),
    feeds,
    target: { ...target, restores: true },
    workspace: project.workspace,
    packing: { scratch, time: release.time, log },
    keys: run.environment.keys,
    publishes,
    findings,
  };
}
