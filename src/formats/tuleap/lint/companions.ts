import { childNamed, childrenNamed, type XmlElement } from '../../../documents/xml/element.js';
import type { Content } from '../../../io/content.js';
import type { Finding } from '../../../io/findings.js';
import type { Folder } from '../../../io/folder.js';
import { innerPath } from '../../../io/paths.js';
import { quote } from '../../../io/wording.js';
import { below, filesOf } from '../document.js';
import { rules } from '../rules.js';
import type { TuleapOptions } from '../schema.js';
import { NOBODY, USERS_XML } from '../terms.js';
import { lintProject, MD5 } from './lint.js';
import { lintUsersShape, wrongRoot } from './structure.js';

/** Runs the checks that need only users.xml. */
export function* lintUsers(root: XmlElement): Iterable<Finding> {
  const wrong = wrongRoot(root, 'users');
  if (wrong) {
    yield wrong;
    return;
  }
  yield* lintUsersShape(root);
  for (const key of ['id', 'username']) {
    const seen = new Set<string>();
    for (const user of childrenNamed(root, 'user')) {
      const field = childNamed(user, key);
      if (!field) continue;
      if (seen.has(field.text)) {
        const message = `Another user has the ${key} ${quote(field.text)} too.`;
        yield rules.finding('user-repeated', field.at(), message);
      }
      seen.add(field.text);
    }
  }
}

/** Compares the users that project.xml names with users.xml. */
export function* lintUserReferences(project: XmlElement, users: XmlElement): Iterable<Finding> {
  const listed = (key: string) => below(users, 'user', key).map((it) => it.text);
  const byFormat = new Map([
    ['username', new Set([NOBODY, ...listed('username')])],
    ['ldap', new Set(listed('ldapid'))],
    ['id', new Set(listed('id').map((it) => it.trim()))],
  ]);
  const releases = below(project, 'frs', 'package', 'release');
  for (const owner of releases.flatMap((it) => [it, ...it.children])) {
    const user = childNamed(owner, 'user');
    if (!user || byFormat.get(user.attributes.format ?? '')?.has(user.text) !== false) continue;
    const message = `The user ${quote(user.text)} is not in ${USERS_XML}.`;
    yield rules.finding('user-unknown', user.at(), message);
  }
}

/** Lints the project.xml and users.xml that Waybill is about to write. */
export function lintImport(
  project: XmlElement,
  users: XmlElement,
  options: TuleapOptions,
): Finding[] {
  return [
    ...lintProject(project, options),
    ...lintUsers(users),
    ...lintUserReferences(project, users),
  ];
}

/** Compares a file's md5sum with its bytes. */
export async function lintDigest(file: XmlElement, content: Content): Promise<Finding[]> {
  const { md5sum = '', src = '' } = file.attributes;
  if (!MD5.test(md5sum)) return [];
  const real = await content.digest('md5');
  if (real === md5sum.toLowerCase()) return [];
  const message = `${quote(src)} has the MD5 checksum ${real}, not ${md5sum}.`;
  return [rules.finding('md5sum', file.at('md5sum'), message)];
}

/** Compares the files that project.xml names with its folder. */
export async function lintData(project: XmlElement, folder: Folder): Promise<Finding[]> {
  const present = new Set(await folder.list());
  const loosely = new Map([...present].map((path) => [path.toLowerCase(), path]));
  const findings: Finding[] = [];
  for (const file of filesOf(project)) {
    const { src } = file.attributes;
    const path = src === undefined ? undefined : innerPath(src);
    if (path === undefined) continue;
    // A path that differs only in letter case is not opened, because a case-insensitive disk would
    // hide the mistake.
    const near = present.has(path) ? undefined : loosely.get(path.toLowerCase());
    const content = near === undefined ? await folder.open(path) : undefined;
    if (content) findings.push(...(await lintDigest(file, content)));
    else {
      const remedy = near && `There is ${quote(near)}; write exactly that, since case counts.`;
      const message = `There is no file ${quote(path)}.`;
      findings.push(rules.finding('file-missing', file.at('src'), message, remedy));
    }
  }
  return findings;
}
