const escapeHtml = (text: string) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** The notes as the HTML that the client's window shows. Markup in them stays text. */
export async function notesAsHtml(notes: string): Promise<string> {
  if (notes === '') return '';
  const { Marked } = await import('marked');
  const marked = new Marked({
    gfm: false,
    renderer: {
      html: ({ text }) => (/^\s*<!--[^]*-->\s*$/.test(text) ? '' : escapeHtml(text)),
      // The window would fetch a picture from any host that the notes name.
      image: ({ text }) => escapeHtml(text),
    },
  });
  // A console client prints the HTML as it is, so it is kept as plain as it can be.
  return (await marked.parse(notes)).trim().replaceAll('&#39;', "'");
}
