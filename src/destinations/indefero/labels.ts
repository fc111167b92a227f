import { userError } from '../../io/findings.js';
import { ConcurrentWriteError, Rejection } from '../../io/http/retryable.js';
import { quote } from '../../io/wording.js';
import { labelKey } from '../../services/indefero.js';
import { type Download, readDownload } from './downloads.js';
import type { Row } from './pages.js';
import { plainForm, type Session } from './session.js';

/** InDefero allows this many labels per file, both in its edit form and in an upload archive. */
export const MOST_LABELS = 6;

const deprecation = ({ predefined }: Download) => predefined.at(-1) ?? 'Deprecated';

const keysOf = (labels: readonly string[]) => [...new Set(labels.map(labelKey))].sort().join('\n');

const besideDeprecation = (labels: readonly string[], download: Download) =>
  labels.filter((it) => labelKey(it) !== labelKey(deprecation(download)));

/**
 * Adds the label that marks a file as deprecated. If the list is full, that label replaces the last
 * label.
 */
export function withDeprecation(labels: readonly string[], download: Download): string[] {
  return [...besideDeprecation(labels, download).slice(0, MOST_LABELS - 1), deprecation(download)];
}

/**
 * Whether a file's labels need repair after an InDefero bug: a file that replaces another file gets
 * all predefined labels except the last, instead of its own. Any other set of labels is assumed to
 * be a person's choice.
 */
export function isGarbled(download: Download, wanted: readonly string[]): boolean {
  const labels = besideDeprecation(download.labels, download);
  if (labels.length > MOST_LABELS) return true;
  const garbled = keysOf(download.predefined.slice(0, -1));
  const meant = keysOf(besideDeprecation(wanted, download));
  return download.predefined.length > 0 && keysOf(labels) === garbled && garbled !== meant;
}

/**
 * Reads a file's page as a project member. An expired session silently gets the visitor's page, so
 * this signs in again if needed.
 */
export async function readAsMember(session: Session, row: Row): Promise<Download> {
  const first = await readDownload(session, row);
  if (first.texts) return first;
  await session.admit();
  return readDownload(session, row);
}

/**
 * Sets a file's labels. The edit form overwrites all fields, so the summary and description are
 * sent back unchanged.
 */
export async function setLabels(
  session: Session,
  { id, name, texts }: Download,
  labels: readonly string[],
): Promise<void> {
  if (!texts)
    throw new Rejection(
      `InDefero shows no form to edit ${name}`,
      'Sign in as an owner or a member of the project.',
    );
  const fields = Array.from(
    { length: MOST_LABELS },
    (_, i) => [`label${i + 1}`, labels[i] ?? ''] as const,
  );
  const reply = await session.post(`${id}/`, (token) =>
    plainForm({ csrfmiddlewaretoken: token, ...texts, ...Object.fromEntries(fields) }),
  );
  if (!reply) return;
  if (reply.status === 404) throw new ConcurrentWriteError(`${name} has just left InDefero`, 0);
  const reason = session.rejection(reply);
  if (reason === undefined) throw session.failure(reply);
  throw userError(
    `${session.label} refused the labels of ${name}: ${quote(reason)}`,
    `Correct them in the config and run again, or edit them at ${session.home}${id}/.`,
  );
}
