import { UserError, userError } from '../../io/findings.js';
import type { Reader } from '../../io/http/client.js';
import { encodePath } from '../../io/paths.js';
import type { StoredAsset } from '../connection.js';
import { missingDownload } from '../shared/rejections.js';
import { type DetailPage, readDetail, readList, type Row } from './pages.js';
import { nameKey } from './schema.js';
import type { Session } from './session.js';

/** One file on the project's Downloads page, with the details from its own page. */
export type Download = Row & DetailPage;

/**
 * Sorts the list by file name. The default order is by time, in which files of one archive can swap
 * places between requests.
 */
const BY_NAME = '_px_sk=file&_px_so=a';

async function listPages(session: Session, path: string) {
  const rows: Row[] = [];
  for (let number = 1; ; number++) {
    const reply = await session.get(`${path}?${BY_NAME}&_px_p=${number}`);
    const page = reply.ok ? readList(reply.text) : undefined;
    if (!page) throw session.failure(reply);
    rows.push(...page.rows);
    // The loop must stop at the last page, because InDefero answers a higher page number with the
    // first page.
    if (number >= page.lastPage) return { rows, deprecatedLabel: page.deprecatedLabel };
  }
}

/**
 * Lists all downloads of the project. InDefero lists deprecated files separately, and their names
 * are still taken.
 */
export async function listDownloads(session: Session): Promise<Row[]> {
  const { rows, deprecatedLabel } = await listPages(session, '');
  if (deprecatedLabel) rows.push(...(await listPages(session, `label/${deprecatedLabel}/`)).rows);
  return [...new Map(rows.map((row) => [row.id, row])).values()];
}

export function rowNamed(rows: readonly Row[], name: string): Row | undefined {
  return (
    rows.find((it) => it.name === name) ?? rows.find((it) => nameKey(it.name) === nameKey(name))
  );
}

export async function readDownload(session: Session, { id, name }: Row): Promise<Download> {
  const reply = await session.get(`${id}/`);
  if (reply.status === 404) throw missingDownload({ id, name }, reply);
  const page = reply.ok ? readDetail(reply.text) : undefined;
  if (!page) throw session.failure(reply);
  return { id, name, ...page };
}

export function toStoredAsset(session: Session, { id, name, md5 }: Download): StoredAsset {
  const path = `get/${encodePath(name)}`;
  return {
    // The id includes the checksum, since the database may reuse a deleted file's number.
    id: `${id}:${md5}`,
    name,
    size: undefined,
    digests: { md5 },
    url: session.home + path,
    download: (read) => download(session, { id, name }, path, read),
  };
}

async function download<T>(session: Session, row: Row, path: string, read: Reader<T>): Promise<T> {
  const { reply, value } = await session.fetch(path, read).catch((thrown: unknown) => {
    if (!(thrown instanceof UserError && /answered 500\b/.test(thrown.message))) throw thrown;
    const remedy =
      'InDefero cannot serve a file whose name another project on the server has too. If so, give it another name.';
    throw userError(thrown.message, remedy);
  });
  if (reply.status === 404) throw missingDownload(row, reply);
  if (!reply.ok) throw session.failure(reply);
  return value as T;
}
