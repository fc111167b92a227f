import { contentOf, digest } from '../core/content.js';
import { html, ErrorReply } from '../core/replies.js';

/** InDefero predefines these labels. The last one marks a file as deprecated. */
export const PREDEFINED = [
  'Featured',
  ...['Executable', 'Installer', 'Package', 'Archive', 'Source', 'Docs'].map((it) => `Type:${it}`),
  ...['All', 'Windows', 'Linux', 'OSX'].map((it) => `OpSys:${it}`),
  'Deprecated',
];
const LONGEST = { summary: 250, name: 150, label: 150 };

export function freshState({ predefined }) {
  const state = { files: [], labels: [], nextId: 1, sessions: new Map() };
  state.predefined = labelsFor(state, predefined);
  return state;
}

function splitLabel(text) {
  const [, group = 'Other', name] = /^(?:([^:]*):)?(.*)$/s.exec(text);
  return { group: group.trim(), name: name.trim() };
}

/** Returns a label's text as InDefero's lists and forms show it. */
export const labelText = ({ group, name }) => (group === 'Other' ? name : `${group}:${name}`);

/** Finds or creates each label. */
export function labelsFor(state, texts) {
  const labels = texts
    .filter((text) => text.trim())
    .map(splitLabel)
    .map(({ group, name }) => {
      const known = state.labels.find(
        (it) => it.group === group && it.name.toLowerCase() === name.toLowerCase(),
      );
      if (!known) state.labels.push({ id: state.labels.length + 1, group, name });
      return known ?? state.labels.at(-1);
    });
  return [...new Set(labels)];
}

export const deprecatedLabel = (state) => state.predefined.at(-1);
export const predefinedLabels = (state) => state.predefined.slice(0, -1);
export const isDeprecated = (state, file) => file.labels.includes(deprecatedLabel(state));

/** Returns the exclusive class that these labels name twice, if any. */
export function repeatedClass({ exclusiveClasses }, texts) {
  const groups = texts.map((text) => splitLabel(text).group.toLowerCase());
  const exclusive = exclusiveClasses.map((it) => it.toLowerCase());
  return groups.find((group, at) => exclusive.includes(group) && groups.indexOf(group) < at);
}

export function fileNamed({ state, options }, name) {
  const fold = (text) => (options.database === 'mariadb' ? text.toLowerCase() : text);
  return state.files.find((it) => fold(it.name) === fold(name));
}

/** InDefero does not check these values, so only MariaDB refuses them. */
export function requireStorable({ database }, { name, summary, description, labels }) {
  const exceeds = (text, most) => [...text].length > most;
  const isRefused =
    exceeds(name, LONGEST.name) ||
    exceeds(summary, LONGEST.summary) ||
    labels.some((text) => exceeds(splitLabel(text).name, LONGEST.label)) ||
    /[\u{10000}-\u{10ffff}]/u.test(summary + description);
  if (database === 'mariadb' && isRefused) throw new ErrorReply(html('<h1>Server error</h1>', 500));
}

export function addFile(state, { name, summary, description, labels, bytes }) {
  const content = contentOf(bytes);
  state.files.push({
    id: state.nextId++,
    name,
    summary,
    description,
    labels,
    md5: digest('md5', content.bytes),
    ...content,
  });
  return state.files.at(-1);
}

export function removeFile(state, file) {
  state.files.splice(state.files.indexOf(file), 1);
}
