import { userError } from '../../io/findings.js';
import { ConcurrentWriteError, Rejection } from '../../io/http/retryable.js';
import { quote } from '../../io/wording.js';
import { labelKey } from '../../services/indefero.js';
import { type Download, readDownload } from './downloads.js';
import type { Row } from './pages.js';
import { plainForm, type Session } from './session.js';

/** The edit form has no more fields, and an archive may give no more. */
export const MOST_LABELS = 6;

const deprecation = ({ predefined }: Download) => predefined.at(-1) ?? 'Deprecated';

const keysOf = (labels: readonly string[]) => [...new Set(labels.map(labelKey))].sort().join('\n');

const besideDeprecation = (labels: readonly string[], download: Download) =>
  labels.filter((it) => labelKey(it) !== labelKey(deprecation(download)));

/** `labels` and the one that marks a file as deprecated, which takes the last place if it must. */
export function withDeprecation(labels: readonly string[], download: Download): string[] {
  return [...besideDeprecation(labels, download).slice(0, MOST_LABELS - 1), deprecation(download)];
}

/**
 * A file that replaces another name gets every predefined label but the last in place of its own.
 * That very set is the sign of a repair still due: any other is a person's choice.
 */
export function isGarbled(download: Download, wanted: readonly string[]): boolean {
  const labels = besideDeprecation(download.labels, download);
  if (labels.length > MOST_LABELS) return true;
  const garbled = keysOf(download.predefined.slice(0, -1));
  const meant = keysOf(besideDeprecation(wanted, download));
  return download.predefined.length > 0 && keysOf(labels) === garbled && garbled !== meant;
}

/** The file's page as a member sees it. An expired session gets a visitor's, with no warning. */
export async function readAsMember(session: Session, row: Row): Promise<Download> {
  const first = await readDownload(session, row);
  if (first.texts) return first;
  await session.admit();
  return readDownload(session, row);
}

/** The form replaces everything, so summary and description go back as they came. */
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
  if (reason === undefined) throw session.userError(reply);
  throw userError(
    `${session.label} refused the labels of ${name}: ${quote(reason)}`,
    `Correct them in the config and run again, or edit them at ${session.home}${id}/.`,
  );
}
