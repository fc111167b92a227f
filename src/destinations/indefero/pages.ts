import { type HTMLElement, parse } from 'node-html-parser';

// InDefero translates its pages, so this file reads them by their HTML structure and never by their
// text.

export interface Row {
  readonly id: string;
  readonly name: string;
}

export interface ListPage {
  readonly rows: readonly Row[];
  readonly lastPage: number;
  /** The id of the label under which deprecated files are listed, if there are any. */
  readonly deprecatedLabel: string | undefined;
}

export interface DetailPage {
  readonly md5: string;
  readonly deprecated: boolean;
  /** The file's labels, each in the form `Class:Name`. */
  readonly labels: readonly string[];
  /**
   * The project's predefined labels, of which the last marks a file as deprecated. Only members can
   * see them.
   */
  readonly predefined: readonly string[];
  /** The texts in the file's edit form. Only members can see the form. */
  readonly texts: { readonly summary: string; readonly changelog: string } | undefined;
}

const inLink = (link: HTMLElement | null, pattern: RegExp) =>
  pattern.exec(link?.getAttribute('href') ?? '')?.[1];

export function readList(html: string): ListPage | undefined {
  const page = parse(html);
  // The srchub fork of InDefero gives the table another CSS class.
  const table = page.querySelector('table.recent-issues, table.uploads');
  if (!table) return undefined;
  const rows = table.querySelectorAll('tbody tr').flatMap((row) => {
    const link = row.querySelector('a');
    const id = inLink(link, /\/downloads\/(\d+)\/$/);
    return link && id ? [{ id, name: link.text }] : [];
  });
  const pages = table.querySelectorAll('tfoot a').map((it) => inLink(it, /_px_p=(\d+)/) ?? 1);
  const deprecatedLabel = page
    .querySelectorAll('p.helptext a')
    .map((it) => inLink(it, /\/downloads\/label\/(\d+)\/$/))
    .find(Boolean);
  return { rows, lastPage: Math.max(1, ...pages.map(Number)), deprecatedLabel };
}

export function readDetail(html: string): DetailPage | undefined {
  const page = parse(html);
  const box = page.querySelector('div.download-file');
  const md5 = /\b[\da-f]{32}\b/.exec(box?.querySelector('span.helptext')?.text ?? '')?.[0];
  if (!box || !md5) return undefined;
  const summary = page.querySelector('input#id_summary')?.getAttribute('value');
  const changelog = page.querySelector('textarea#id_changelog')?.text ?? '';
  // The project's predefined labels appear only in the page's autocomplete script.
  const script = page.querySelectorAll('script').find((it) => it.rawText.includes('auto_labels'));
  const offered = [...(script?.rawText ?? '').matchAll(/, to: "([^"]*)" \}/g)];
  return {
    md5,
    deprecated: box.querySelector('p.smaller') !== null,
    labels: page.querySelectorAll('#context span.label a').map(({ text }) => text),
    predefined: offered.map(([, label = '']) => parse(label).text),
    texts: summary === undefined ? undefined : { summary, changelog },
  };
}

export const readToken = (html: string): string | undefined =>
  parse(html).querySelector('input[name="csrfmiddlewaretoken"]')?.getAttribute('value');

/**
 * Extracts the error message from a rejected form. It uses a regular expression, because InDefero
 * does not escape file names in the message and an HTML parser could take them for markup.
 */
export function readRejection(html: string): string | undefined {
  const [, listed, alone] =
    /<ul class="errorlist">\s*<li>(.*?)<\/li>|<p class="px-message-error">(.*?)<\/p>/s.exec(html) ??
    [];
  return (listed ?? alone)?.replace(/(\s|&nbsp;)+/g, ' ').trim();
}
