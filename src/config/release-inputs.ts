import { CHECKSUMS_FORMAT, FORMATS } from '../formats/index.js';
import { pickReleaseInputs } from '../inputs/values.js';
import { UsageError } from '../io/findings.js';
import { quote, suggest } from '../io/wording.js';
import { commitNotesKeys } from '../release/commit-notes.js';
import { NOTES_POLICIES } from '../release/settings.js';
import { isPrereleaseTag } from '../release/version.js';
import { type Config, impliedOptions, type UsedFormat, useFormat } from './config.js';
import { type Placeholders, valueOfVariable } from './placeholders.js';
import type { Request } from './request.js';

/** Applies the inputs and flags that describe the release, which override the config's keys. */
export function withReleaseInputs(config: Config, request: Request, values: Placeholders): Config {
  const { prerelease, rolling } = request;
  const texts: string[] = [];
  const inputs = pickReleaseInputs(request, (text) => {
    texts.push(text);
    return expandInput(text, values);
  });
  const policy =
    request.existingNotes?.toLowerCase() ?? (rolling ? 'replace' : config.release.existingNotes);
  const existingNotes = NOTES_POLICIES.find((it) => it === policy);
  if (!existingNotes)
    throw new UsageError(`existing-notes is ${quote(policy)}.`, suggest(policy, NOTES_POLICIES));
  if (rolling) checkRolling(request, values);
  const formats = withChecksums(config.formats, request.checksums, values);
  return {
    ...config,
    release: {
      ...inputs,
      notesText:
        request.notesText ?? (request.notes === undefined ? config.release.notesText : undefined),
      wholeNotes: request.wholeNotes ?? config.release.wholeNotes,
      prerelease: prerelease ?? config.release.prerelease,
      prereleaseFlag: prerelease,
      existingNotes,
    },
    commitNotes: withCommitNotes(config, request.commitNotes, values),
    onConflict: rolling ? 'replace' : config.onConflict,
    formats: rolling
      ? formats.filter((it) => !needsFeed(it)).map((it) => ({ ...it, feeds: [] }))
      : formats,
    leftOutFormats: rolling ? formats.filter(needsFeed) : [],
    needsPrevious: config.needsPrevious || texts.some((it) => it.includes('{previous}')),
  };
}

const needsFeed = ({ feeds }: UsedFormat) => feeds.some(({ copiesAsset }) => !copiesAsset);

/**
 * Fills in the placeholders of an input. Unlike in the config, any other text in braces is left
 * unchanged.
 */
function expandInput(text: string, values: Placeholders): string {
  return text.replace(
    /\{(\{(?:\w+|vars\.[\w-]+)\})\}|(?<!\$)\{(?:(name|tag|version|previous)|(vars\.[\w-]+))\}/g,
    (_, literal?: string, name?: Exclude<keyof Placeholders, 'vars'>, variable?: string) => {
      if (variable) return valueOfVariable(variable, values.vars, { file: '(inputs)' });
      const value = literal ?? (name && values[name]);
      if (value !== undefined) return value;
      throw new UsageError(
        `{previous} in ${quote(text)} has no value, since no earlier version was found.`,
        'Fetch the tags, or give the version with --previous.',
      );
    },
  );
}

function checkRolling(
  { onConflict = 'replace' }: Request,
  { tag, version, name }: Placeholders,
): void {
  if (onConflict.toLowerCase() !== 'replace') {
    throw new UsageError(
      `A rolling release replaces its files, and on-conflict is ${quote(onConflict)}.`,
      'Leave on-conflict out.',
    );
  }
  if (!/^\d/.test(version) || isPrereleaseTag(tag, name)) return;
  throw new UsageError(
    `${tag} is the tag of a stable version, which must not change once people have it.`,
    'Give a rolling release a tag such as nightly, or leave rolling out.',
  );
}

function withCommitNotes(
  { commitNotes }: Config,
  wanted: boolean | undefined,
  values: Placeholders,
) {
  if (wanted === undefined) return commitNotes;
  return wanted
    ? (commitNotes ?? impliedOptions(commitNotesKeys, {}, values, '(commit-notes)'))
    : undefined;
}

function withChecksums(
  formats: readonly UsedFormat[],
  wanted: boolean | undefined,
  values: Placeholders,
): readonly UsedFormat[] {
  if (wanted === undefined) return formats;
  const dependent = formats.find(({ outputs }) =>
    outputs.requiredFormats?.includes(CHECKSUMS_FORMAT.key),
  );
  if (!wanted && dependent)
    throw new UsageError(
      `checksums is false, and the format ${dependent.format.key} needs them.`,
      'Leave checksums out.',
    );
  return FORMATS.flatMap((format) => {
    const used = formats.find((it) => it.format === format);
    if (format !== CHECKSUMS_FORMAT) return used ?? [];
    return wanted
      ? (used ?? useFormat(format, impliedOptions(format.schema, {}, values), values))
      : [];
  });
}
