import { posix } from 'node:path';
import { readText } from '../../documents/text.js';
import type { Member } from '../../io/archive/format-archives.js';
import { type Finding, findingsOf, userError, UserError } from '../../io/findings.js';
import { forwardSlashes, isWithin, pathFrom } from '../../io/paths.js';
import type { Workspace } from '../../io/workspace.js';
import type { ReleaseFile } from '../../release/files.js';
import { entryName, memberPath, sectionsOf, withDefaults } from './describe.js';
import type { Section, Value } from './ini.js';
import { lintPaths, namesFile } from './lint.js';
import type { BundleOptions, SugarOptions } from './schema.js';

/** A bundle's sections and files, before they take the form of a .xo or a .xoj. */
export interface Contents {
  /** The sections, each with the path of its entry's file. */
  readonly sections: readonly (Section & { readonly entry: string })[];
  readonly members: ReadonlyMap<string, Member>;
}

export async function openInputs({ bundles }: SugarOptions, workspace: Workspace): Promise<void> {
  for (const bundle of bundles) await gather(bundle, workspace, []);
}

function ofReleaseFiles(bundle: BundleOptions, files: readonly ReleaseFile[]): Contents {
  const sections = files.map(({ name, description, entry }, index) => {
    const given = Object.entries({ entry: name, title: entry.summary ?? name, description });
    const place = entry.at();
    const fields = given.flatMap(([key, text]) => (text ? [[key, { text, place }] as const] : []));
    const section = { name: entryName(index), place, fields: new Map(fields) };
    return { ...withDefaults(section, name, bundle), entry: name };
  });
  const members = files.map(({ name, content, entry }) => ({ name, content, place: entry.at() }));
  return { sections, members: new Map(members.map((it) => [it.name, it])) };
}

async function wholeFolder(folder: string, bundle: BundleOptions, workspace: Workspace) {
  const place = bundle.at('folder');
  const root = workspace.resolve(folder);
  if (isWithin(root, workspace.root)) {
    const message = 'This folder holds the config, so each bundle would pack the ones before it.';
    throw userError(message, "Put the object's files in a folder of their own.", place);
  }
  if (!(await workspace.stat(root, place))?.isDirectory()) {
    const message = `${workspace.label(root)} is not a folder. ${await workspace.describeNeighbours(folder)}`;
    throw userError(message, 'Fix the path.', place);
  }
  const files = await workspace.walk(root, place);
  return files.map(({ path, content }) => ({ name: pathFrom(root, path), content, place }));
}

export async function gather(
  bundle: BundleOptions,
  workspace: Workspace,
  files: readonly ReleaseFile[],
): Promise<Contents> {
  const given = sectionsOf(bundle);
  if (!given) return ofReleaseFiles(bundle, files);
  const folder = bundle.folder && forwardSlashes(bundle.folder);
  const whole = bundle.bundle && folder ? await wholeFolder(folder, bundle, workspace) : undefined;
  const members = new Map<string, Member>(whole?.map((it) => [it.name, it]));
  const problems: Finding[] = [];

  async function take(path: Value): Promise<void> {
    const { text: name, place } = path;
    if (members.has(name)) return;
    if (whole) return void problems.push(...lintPaths([path], [...members.keys()]));
    try {
      const { content } = await workspace.require(posix.join(folder ?? '.', name), place);
      members.set(name, { name, content, place });
    } catch (thrown) {
      problems.push(...findingsOf(thrown));
    }
  }

  async function entryOf({ fields }: Section): Promise<string> {
    const pointer = fields.get('entry_file');
    const member = pointer && members.get(pointer.text);
    if (!member) return fields.get('entry')?.text ?? '';
    const { text } = await readText(member.name, member.content);
    const path = memberPath({ text: text.trim(), place: pointer.place });
    await take(path);
    return path.text;
  }

  const sections = [];
  for (const section of given) {
    for (const [key, value] of section.fields) if (namesFile(key)) await take(value);
    const entry = await entryOf(section);
    sections.push({ ...withDefaults(section, entry, bundle), entry });
  }
  if (problems.length > 0) throw new UserError(problems);
  return { sections, members };
}
