// This file reads and writes `NAME.repo`, the one file that a user saves.
import type { TextFile } from '../../documents/text.js';
import { Content } from '../../io/content.js';
import { type Finding, startOf } from '../../io/findings.js';
import { rules } from './rules.js';

export const KEY_FILE = 'repomd.xml.key';
export const SIGNATURE_FILE = 'repomd.xml.asc';

/**
 * Escapes a URL for a `.repo` file, in which clients would take a dollar sign for the start of a
 * variable.
 */
export const repoUrl = (url: string): string => `${url.replaceAll('$', '%24')}/`;

export function printRepoFile(name: string, baseUrl: string, gpgcheck: boolean): Content {
  return Content.of(`[${name}]
name=${name}
baseurl=${repoUrl(baseUrl)}
enabled=1
gpgcheck=${Number(gpgcheck)}
repo_gpgcheck=1
gpgkey=${repoUrl(baseUrl)}repodata/${KEY_FILE}
metadata_expire=1h
autorefresh=1
`);
}

export const isOn = (value = ''): boolean => /^(1|yes|true|on)$/i.test(value);

/** Reads the keys of each section. */
export function readRepoFile({ text }: TextFile): { start: number; keys: Map<string, string> }[] {
  const sections = [];
  for (const { 1: key, 2: value = '', index } of text.matchAll(/^(?:\[|(\w+)[ \t]*=(.*))/gm)) {
    if (key === undefined) sections.push({ start: index, keys: new Map<string, string>() });
    else sections.at(-1)?.keys.set(key, value.trim());
  }
  return sections;
}

export function* lintRepoFile(source: TextFile): Iterable<Finding> {
  const sections = readRepoFile(source);
  if (sections.length === 0)
    yield rules.finding('repo', startOf(source.file), 'This file has no [section].');
  if (source.form.encoding.startsWith('utf-16'))
    yield rules.finding(
      'repo',
      startOf(source.file),
      'This file is UTF-16, which dnf cannot read.',
      'Save it as UTF-8.',
    );
  for (const { start, keys } of sections) {
    const fault = (message: string) => rules.finding('repo', source.place(start), message);
    if (!['baseurl', 'metalink', 'mirrorlist'].some((it) => keys.get(it)))
      yield fault('This section has no baseurl.');
    if ((isOn(keys.get('gpgcheck')) || isOn(keys.get('repo_gpgcheck'))) && !keys.get('gpgkey'))
      yield fault('This section checks signatures, but has no gpgkey.');
  }
}
