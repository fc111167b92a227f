import { openText, type TextFile } from '../../../documents/text.js';
import {
  childNamed,
  childrenNamed,
  element,
  withChildren,
  type XmlElement,
} from '../../../documents/xml/element.js';
import { declarationFault, type ParsedElement, readXml } from '../../../documents/xml/read.js';
import { printXml, XmlEditor } from '../../../documents/xml/write.js';
import { Content } from '../../../io/content.js';
import { UserError } from '../../../io/findings.js';
import type { Folder } from '../../../io/folder.js';
import { listOf, quote } from '../../../io/wording.js';
import { tuleapNameKey } from '../../../services/tuleap.js';
import type { BuildInput, CurrentFeed, FeedChange } from '../../contract.js';
import { resolveConflict } from '../../shared/conflicts.js';
import { withoutOldWarnings } from '../../shared/old-warnings.js';
import { downgradeExistingErrors } from '../../shared/own-findings.js';
import { filesOf, nameOfFile } from '../document.js';
import { lintImport } from '../lint/companions.js';
import { wrongRoot } from '../lint/structure.js';
import type { TuleapOptions } from '../schema.js';
import { PROJECT_XML, USERS_XML } from '../terms.js';
import { additionsOf } from './additions.js';
import { changedNames, importedName, packageElement, projectElement, usersOf } from './elements.js';
import { dataFolder, findRelease, pathOf, unusedPaths } from './locate.js';
import { missingUsers } from './users.js';

type Input = BuildInput<TuleapOptions>;

/**
 * A document after this run's changes. `root` is for linting, and `text` is undefined if the
 * document does not change.
 */
interface Revised {
  readonly root: XmlElement;
  readonly text: string | undefined;
}

const fresh = (root: XmlElement): Revised => ({ root, text: printXml(root) });

function openEditor(source: TextFile | undefined, rootName: string): XmlEditor | undefined {
  if (!source) return undefined;
  const document = readXml(source);
  const wrong = wrongRoot(document.root, rootName);
  if (wrong) throw new UserError(wrong);
  return new XmlEditor(document);
}

/** Adds the release to a Tuleap import folder. Returns undefined if the folder stays unchanged. */
export async function growFeed(
  input: Input,
  currentFeed: CurrentFeed,
): Promise<FeedChange | undefined> {
  const { feed, document, folder } = currentFeed;
  const { options, release, findings } = input;
  const editor = openEditor(document, 'project');
  const old = editor?.document.root;
  const { home, listed: twin } = findRelease(input, old);
  if (twin && !(await isToBeReplaced(input, twin, folder))) return undefined;

  const additions = await additionsOf(input, placer(input, old, twin));
  const project = editor
    ? reviseProject(input, editor, home, twin, additions.element)
    : fresh(projectElement(options, release, additions.element));
  const usersSource = await openText(folder, USERS_XML);
  const usersEditor = openEditor(usersSource, 'users');
  const users = reviseUsers(input, usersEditor);

  const faults = withoutOldWarnings(
    lintImport(project.root, users.root, options),
    () => (old ? lintImport(old, usersEditor?.document.root ?? users.root, options) : []),
    currentFeed,
  );
  const problems = findings.fork();
  problems.add([...additions.findings, ...(usersSource?.warnings ?? [])]);
  problems.add(
    downgradeExistingErrors(faults, [document?.file ?? [], usersSource?.file ?? []].flat()),
  );
  if (!editor) problems.add(changedNames(options, release.name));
  findings.add(problems.all);
  if (problems.failed) return undefined;

  const files = new Map([...additions.data].map(([src, { content }]) => [src, content]));
  if (users.text !== undefined) files.set(USERS_XML, Content.of(users.text));
  if (project.text !== undefined) files.set(PROJECT_XML, Content.of(project.text));
  const replaced = twin ? childrenNamed(twin, 'file').map(pathOf) : [];
  return { feed, files, removed: unusedPaths(replaced, filesOf(project.root)) };
}

/**
 * Lists the files that differ between the listed release and this build, including files that only
 * one of them has.
 */
async function differences({ options, release }: Input, twin: XmlElement, folder: Folder) {
  const there = new Map(childrenNamed(twin, 'file').map((it) => [nameOfFile(it) ?? '', it]));
  const differing: string[] = [];
  for (const file of release.files) {
    const name = importedName(options, file);
    const { md5sum, src } = there.get(name)?.attributes ?? {};
    // The stored file is read only if its entry has no `md5sum`.
    const md5 = md5sum ?? (src && (await (await folder.open(src))?.digest('md5')));
    if (md5?.toLowerCase() !== (await file.content.digest('md5'))) differing.push(name);
    there.delete(name);
  }
  return [...differing, ...there.keys()];
}

async function isToBeReplaced(input: Input, twin: XmlElement, folder: Folder): Promise<boolean> {
  const { target, findings } = input;
  const differing = await differences(input, twin, folder);
  if (differing.length === 0) return false;

  const message = `The release ${quote(twin.attributes.name ?? '')} is already here with other bytes: it differs in ${listOf(differing)}.`;
  return resolveConflict(target.onConflict, { message, place: twin.at() }, findings);
}

/**
 * Creates a function that gives each file a path that no other release uses, even on a
 * case-insensitive disk.
 */
function placer(input: Input, old?: XmlElement, twin?: XmlElement) {
  const own = new Set(twin?.children);
  const others = (old ? filesOf(old) : []).filter((it) => !own.has(it));
  const taken = new Set(others.map((it) => tuleapNameKey(pathOf(it))));
  const isFree = (path: string) =>
    path
      .split('/')
      .every((_, i, parts) => !taken.has(tuleapNameKey(parts.slice(0, i + 1).join('/'))));
  const home = dataFolder(input);
  return (name: string, md5: string) =>
    isFree(`${home}/${name}`) ? `${home}/${name}` : `${home}-${md5}/${name}`;
}

/** Returns a copy of an element tree in which the element `old` is replaced by `made`. */
function exchange(node: XmlElement, old: XmlElement, made: XmlElement): XmlElement {
  if (node === old) return made;
  if (!['project', 'frs', 'package'].includes(node.name)) return node;
  const children = node.children.map((it) => exchange(it, old, made));
  return withChildren(node, children);
}

function reviseProject(
  { options, release }: Input,
  editor: XmlEditor,
  home: ParsedElement | undefined,
  twin: ParsedElement | undefined,
  made: XmlElement,
): Revised {
  const { root } = editor.document;
  if (twin) {
    editor.replace(twin, made);
    return { root: exchange(root, twin, made), text: editor.toString() };
  }
  const frs = childNamed(root, 'frs');
  const wrapped = packageElement(options, release, made);
  const parent = home ?? frs ?? root;
  const child = home ? made : frs ? wrapped : element(options.at(), 'frs', {}, [wrapped]);
  editor.append(parent, [child]);
  const grown = withChildren(parent, [...parent.children, child]);
  return { root: exchange(root, parent, grown), text: editor.toString() };
}

function reviseUsers({ options, release }: Input, editor: XmlEditor | undefined): Revised {
  const added = missingUsers(usersOf(options, release.files), editor?.document.root);
  if (!editor) return fresh(element(options.at(), 'users', {}, added));
  const { root } = editor.document;
  if (added.length > 0) editor.append(root, added);
  const changed = added.length > 0 || declarationFault(editor.document) !== undefined;
  return {
    root: withChildren(root, [...root.children, ...added]),
    text: changed ? editor.toString() : undefined,
  };
}
