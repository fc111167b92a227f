import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Subject, TextSubject } from '../../formats/contract.js';
import { Content } from '../../io/content.js';
import { refusal, startOf } from '../../io/findings.js';
import { memoryFolder, subfolder } from '../../io/folder.js';
import { Client, type Network } from '../../io/http/client.js';
import { Workspace } from '../../io/workspace.js';
import type { Context } from '../contract.js';
import { checkClaims, type Origin } from './claims.js';
import { readersOf, textSubject, withSubject } from './subjects.js';

/** Where feeds lie in a published folder: at most two folders down, and never below `packages`. */
const MAY_BE_A_FEED = /^(?!(.*\/)?(packages|data)\/)([^/]+\/){0,2}[^/]*(\.xml|\.yml|SUMS)$/;

/** Checks all that a feed names, and returns what it checked. */
export async function verifyFeed(
  target: string,
  network: Network,
  context: Context,
  mayBeAbsent = false,
): Promise<string[]> {
  const check = async (subject: TextSubject, origin: Origin) => {
    const [reader] = await readersOf(subject);
    if (!reader?.claims) return undefined;
    return [
      subject.label,
      ...(await checkClaims([...reader.claims(subject)], origin, network, context)),
    ];
  };

  async function checkLocal(subject: Subject): Promise<string[] | undefined> {
    if (subject.kind === 'text') return check(subject, { subject });
    const checked = [];
    for (const path of (await subject.folder.list())?.filter((it) => MAY_BE_A_FEED.test(it)) ??
      []) {
      const content = await subject.folder.open(path);
      const folder = subfolder(subject.folder, posix.dirname(path));
      const inner =
        content &&
        (await textSubject(subject.folder.label(path), posix.basename(path), content, folder));
      checked.push(...((inner && (await checkLocal(inner))) ?? []));
    }
    return checked.length > 0 ? checked : undefined;
  }

  let checked;
  if (/^https?:\/\//i.test(target) && URL.canParse(target)) {
    const subject = await fetchFeed(new URL(target), network, mayBeAbsent);
    checked = subject ? await check(subject, { url: target }) : [];
  } else {
    const workspace = new Workspace(context.cwd, context.cwd, context.fence);
    const path = target.startsWith('file:') ? fileURLToPath(target) : workspace.resolve(target);
    checked =
      mayBeAbsent && !(await workspace.stat(path))
        ? []
        : await withSubject(workspace, path, undefined, checkLocal);
  }
  if (checked) return checked;
  const remedy = 'Give an updatelist, a packages.yml, a Tuleap project.xml or a checksum file.';
  throw refusal(
    'This is no feed that names files to fetch.',
    remedy,
    startOf(target.replace(/\?.*/, '')),
  );
}

async function fetchFeed(
  url: URL,
  network: Network,
  mayBeAbsent: boolean,
): Promise<TextSubject | undefined> {
  const label = url.origin + url.pathname;
  if (url.username || url.password) {
    throw refusal(
      `The URL of ${label} holds a user name or a password.`,
      "Remove them: a feed's users have none.",
    );
  }
  const reply = await new Client(network, url.host).request({ url: url.href });
  if (reply.status === 404 && mayBeAbsent) return undefined;
  if (!reply.ok) throw reply.refusal("Check the feed's address, and that it has been published.");
  const nothing = memoryFolder(new Map(), (path) => path);
  return textSubject(label, posix.basename(url.pathname), Content.of(reply.body), nothing);
}
