import { notesAsHtml, notesAsWebHtml } from '../../src/documents/markdown.js';

test.each(['kbd', 'pre', 'code', 'script'])(
  'an unclosed tag after <%s> stays text',
  async (tag) => {
    for (const asHtml of [notesAsHtml, notesAsWebHtml]) {
      expect(await asHtml(`a <${tag}>b?c&copy=1 <img src=x`)).toBe(
        `<p>a &lt;${tag}&gt;b?c&amp;copy=1 &lt;img src=x</p>`,
      );
    }
  },
);

test('text that no client takes for markup is left as it is', async () => {
  expect(await notesAsHtml('<kbd>a & "b" > &lt;</kbd>')).toBe(
    '<p>&lt;kbd&gt;a & "b" > &lt;&lt;/kbd&gt;</p>',
  );
});

test('text between two comments is kept', async () => {
  expect(await notesAsHtml('<!-- a --> b < c <!-- d -->')).toBe('b &lt; c');
  expect(await notesAsHtml('<!-- a -->\n\nb')).toBe('<p>b</p>');
});
