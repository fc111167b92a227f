import { Marked, type RendererObject } from 'marked';

const escapeHtml = (text: string) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

const COMMENT = /<!--[^]*?(-->|$)/g;
/**
 * Matches characters that a client would read as the start of a tag, or of an entity that Markdown
 * does not recognise.
 */
const MARKUP = /<|&(?=#?\w+\b(?!;))/g;

const AS_TEXT: RendererObject = {
  html({ text }) {
    const hasComments = /^\s*<!--[^]*-->\s*$/.test(text);
    return escapeHtml(hasComments ? text.replace(COMMENT, '').trim() : text);
  },
  // The marked library treats all text after <pre>, <code>, <kbd> or <script> as finished HTML, so
  // that text is escaped here.
  text: (token) =>
    token.type === 'text' && token.escaped === true && token.text.replace(MARKUP, escapeHtml),
  // Images are reduced to their text. Otherwise the update window would fetch them from any host
  // that the notes name.
  image: ({ text }) => escapeHtml(text),
};

/**
 * Converts Markdown notes to the simple HTML that Jupidator's window shows. Any HTML in the notes
 * is escaped.
 */
export async function notesAsHtml(notes: string): Promise<string> {
  if (notes === '') return '';
  const marked = new Marked({ gfm: false, renderer: AS_TEXT });
  // Apostrophes are left unescaped, because Jupidator's console client prints the HTML source.
  return (await marked.parse(notes)).trim().replaceAll('&#39;', "'");
}

/**
 * Converts Markdown notes to HTML for a client with a browser engine. Tables are supported, HTML is
 * escaped, and only web and mail links are kept.
 */
export async function notesAsWebHtml(notes: string): Promise<string> {
  if (notes === '') return '';
  const marked = new Marked({
    renderer: {
      ...AS_TEXT,
      html({ text, block }) {
        const escaped = escapeHtml(text.replace(COMMENT, '').trim());
        return block && escaped ? `<p>${escaped}</p>\n` : escaped;
      },
      text(token) {
        return token.type === 'text' && token.escaped ? escapeHtml(token.text) : false;
      },
      link({ href, tokens }) {
        return /^(https?:\/\/|mailto:)/i.test(href) ? false : this.parser.parseInline(tokens);
      },
    },
  });
  return (await marked.parse(notes)).trim();
}
