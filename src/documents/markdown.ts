import { Marked, type RendererObject } from 'marked';

const escapeHtml = (text: string) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

const COMMENT = /<!--[^]*?(-->|$)/g;
/** What a client would read as a tag, or as an entity that Markdown does not see. */
const MARKUP = /<|&(?=#?\w+\b(?!;))/g;

const AS_TEXT: RendererObject = {
  html({ text }) {
    const hasComments = /^\s*<!--[^]*-->\s*$/.test(text);
    return escapeHtml(hasComments ? text.replace(COMMENT, '').trim() : text);
  },
  // The library takes all that follows <pre>, <code>, <kbd> or <script> for finished HTML.
  text: (token) =>
    token.type === 'text' && token.escaped === true && token.text.replace(MARKUP, escapeHtml),
  // The window would fetch a picture from any host that the notes name.
  image: ({ text }) => escapeHtml(text),
};

/** The notes as the HTML that the client's window shows. Markup in them stays text. */
export async function notesAsHtml(notes: string): Promise<string> {
  if (notes === '') return '';
  const marked = new Marked({ gfm: false, renderer: AS_TEXT });
  // A console client prints the HTML as it is, so it is kept as plain as it can be.
  return (await marked.parse(notes)).trim().replaceAll('&#39;', "'");
}

/** Likewise for a client with a browser engine, which shows tables and would follow any link. */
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
