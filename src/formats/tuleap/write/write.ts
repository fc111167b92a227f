import type { TextFile } from '../../../documents/text.js';
import { childrenNamed, element } from '../../../documents/xml/element.js';
import { readXml } from '../../../documents/xml/read.js';
import { printXml } from '../../../documents/xml/write.js';
import { writeZip } from '../../../io/archive/format-archives.js';
import { Content } from '../../../io/content.js';
import { quote } from '../../../io/wording.js';
import type { BuildInput, Built, Inventory } from '../../contract.js';
import { below } from '../document.js';
import { lintImport } from '../lint/companions.js';
import { archiveName, type TuleapOptions } from '../schema.js';
import { PROJECT_XML, USERS_XML } from '../terms.js';
import { additionsOf } from './additions.js';
import { changedNames, projectElement, usersOf } from './elements.js';
import { growFeed } from './feed.js';
import { missingUsers } from './users.js';

export async function build(input: BuildInput<TuleapOptions>): Promise<Built> {
  if (input.options.feed === undefined) return buildArchive(input);
  const [currentFeed] = input.feeds;
  const change = currentFeed && (await growFeed(input, currentFeed));
  return change ? { feeds: [change] } : {};
}

async function buildArchive(input: BuildInput<TuleapOptions>): Promise<Built> {
  const { options, release, target, packing, findings } = input;
  const additions = await additionsOf(input, (name) => `data/${name}`);
  const project = projectElement(options, release, additions.element);
  const users = element(options.at(), 'users', {}, missingUsers(usersOf(options, release.files)));
  const problems = findings.fork();
  problems.add(additions.findings);
  const name = archiveName(options, release);
  const published = target.stored.has(target.storedName(name));
  for (const finding of lintImport(project, users, options)) {
    // If the archive is already published, an invalid project name is only a warning, so that a
    // rerun can still finish the release.
    const excused = published && finding.rule === 'tuleap/project-name';
    problems.add(excused ? { ...finding, severity: 'warning' } : finding);
  }
  if (!published || target.onConflict !== 'keep') problems.add(changedNames(options, release.name));
  findings.add(problems.all);
  if (problems.failed) return {};

  const members = [
    { name: PROJECT_XML, content: Content.of(printXml(project)) },
    { name: USERS_XML, content: Content.of(printXml(users)) },
    ...[...additions.data].map(([name, { content, entry }]) => ({
      name,
      content,
      place: entry.at('path'),
    })),
  ];
  const zip = await writeZip(members, packing);
  return { assets: [target.asset(name, zip, options.at('name'))] };
}

export function inventory(document: TextFile): Inventory {
  const { root } = readXml(document);
  const named = (text = '') => quote(text);
  const packages = below(root, 'frs', 'package');
  return {
    entries: packages.flatMap((it) =>
      childrenNamed(it, 'release').map(
        ({ attributes }) => `release ${named(attributes.name)} of ${named(it.attributes.name)}`,
      ),
    ),
    settings: [
      ...packages.map((it) => `the package ${named(it.attributes.name)}`),
      ...below(root, 'ugroups', 'ugroup').map((it) => `the group ${named(it.attributes.name)}`),
      ...below(root, 'trackers', 'tracker', 'name').map((it) => `the tracker ${named(it.text)}`),
      ...new Set(root.children.map(({ name }) => `<${name}>`)),
    ],
  };
}
