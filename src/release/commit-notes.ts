import { list, preset, required, section } from '../documents/fields/collections.js';
import { badValue, type Field, refine, type ValueOf } from '../documents/fields/field.js';
import { flag, localPath, text, textWithVars } from '../documents/fields/scalars.js';
import { escapeMarkdown } from '../documents/markdown-text.js';
import { isEmptyNode } from '../documents/yaml/nodes.js';
import type { LoggedCommit } from '../io/git-log.js';
import { count, quote } from '../io/wording.js';

/** Patterns are often copied from tools written in Go or Rust, which have these classes. */
const POSIX_CLASSES: Readonly<Record<string, string>> = {
  '[:alnum:]': 'a-zA-Z0-9',
  '[:alpha:]': 'a-zA-Z',
  '[:digit:]': '0-9',
  '[:lower:]': 'a-z',
  '[:space:]': '\\s',
  '[:upper:]': 'A-Z',
  '[:word:]': '\\w',
};

const pattern = refine(textWithVars, (value, place) => {
  const source = value
    .replace(/^\(\?i\)/, '')
    .replace(/\[:\w+:\]/g, (it) => POSIX_CLASSES[it] ?? it);
  const flags = (value.startsWith('(?i)') ? 'i' : '') + (/\\p\{/i.test(value) ? 'u' : '');
  const remedy = "Write one such as '^fix', in single quotes.";
  if (value === '')
    throw badValue(place, 'This pattern is empty, so it fits every commit.', remedy);
  try {
    return new RegExp(source, flags);
  } catch {
    throw badValue(place, `${quote(value)} is not a regular expression.`, remedy);
  }
});

const group = section({
  title: required(text, "The group's heading."),
  match: required(pattern, 'A regular expression for the subjects that belong to the group.'),
});

export const commitNotesKeys = section({
  groups: preset(
    list(group),
    [],
    'A commit goes into the first group that fits, or else under "Other". Default: by Conventional Commits.',
  ),
  exclude: preset(list(pattern), [], 'Regular expressions for the subjects to leave out.'),
  paths: preset(list(localPath), [], 'Only commits that touch these files or folders are listed.'),
});

export type CommitNotesOptions = ValueOf<typeof commitNotesKeys>;

/** The `commit-notes` key also takes true or false, as the input of that name does. */
export const commitNotesField: Field<CommitNotesOptions | false> = {
  keys: commitNotesKeys.keys ?? [],
  get schema() {
    return { anyOf: [commitNotesKeys.schema, { type: ['boolean', 'string'] }] };
  },
  read(node, scope) {
    if (node.kind !== 'text' || isEmptyNode(node)) return commitNotesKeys.read(node, scope);
    return (
      flag.read(node, scope) && commitNotesKeys.read({ ...node, value: '', plain: true }, scope)
    );
  },
};

interface Group {
  readonly title: string;
  fits(commit: LoggedCommit): boolean;
}

const ofType = (title: string, type: string): Group => {
  const start = new RegExp(`^${type}(\\([^)]*\\))?:`, 'i');
  return { title, fits: ({ subject }) => start.test(subject) };
};

const CONVENTIONAL_GROUPS: readonly Group[] = [
  {
    title: 'Breaking changes',
    fits: ({ subject, body }) =>
      /^\w+(\([^)]*\))?!:/.test(subject) || /^BREAKING[ -]CHANGE:/m.test(body),
  },
  ofType('Features', 'feat'),
  ofType('Fixes', 'fix'),
  ofType('Performance', 'perf'),
];

/** A first release may follow years of commits, and every client downloads a feed's notes. */
export const MOST_COMMITS = 500;
const SHORT_ID = 7;

export const withoutExcluded = (
  commits: readonly LoggedCommit[],
  { exclude }: CommitNotesOptions,
): LoggedCommit[] => commits.filter(({ subject }) => !exclude.some((it) => it.test(subject)));

/** Writes commits as Markdown lists, one for each group. */
export function formatCommits(
  commits: readonly LoggedCommit[],
  options: CommitNotesOptions,
): string {
  const own = options.groups.map(({ title, match }): Group => ({
    title,
    fits: ({ subject }) => match.test(subject),
  }));
  const groups = own.length > 0 ? own : CONVENTIONAL_GROUPS;
  // Groups with the same title share one list.
  const lists = new Map<string, string[]>(
    [...groups.map(({ title }) => title), 'Other'].map((it) => [it, []]),
  );
  for (const commit of commits.slice(0, MOST_COMMITS)) {
    const title = groups.find((it) => it.fits(commit))?.title ?? 'Other';
    lists.get(title)?.push(`- ${escapeMarkdown(commit.subject)} (${commit.id.slice(0, SHORT_ID)})`);
  }
  const filled = [...lists].filter(([, lines]) => lines.length > 0);
  // A project that does not use Conventional Commits gets a plain list.
  const isPlain = own.length === 0 && filled.every(([title]) => title === 'Other');
  const blocks = filled.map(
    ([title, lines]) => `${isPlain ? '' : `### ${title}\n\n`}${lines.join('\n')}`,
  );
  if (commits.length > MOST_COMMITS)
    blocks.push(`And ${count(commits.length - MOST_COMMITS, 'earlier commit')}.`);
  return blocks.join('\n\n');
}
