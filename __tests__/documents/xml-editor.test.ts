import fc from 'fast-check';
import { XMLParser } from 'fast-xml-parser';
import { TextFile } from '../../src/documents/text.js';
import { readXml } from '../../src/documents/xml/read.js';
import { XmlEditor } from '../../src/documents/xml/write.js';
import { hostileText, seeded } from '../support/hostile-text.js';

const open = (text) => new XmlEditor(readXml(new TextFile('a.xml', text)));

const decode = (text) =>
  text.replace(
    /&(#?\w+);/g,
    (_, name) =>
      ({ lt: '<', gt: '>', amp: '&', quot: '"' })[name] ?? String.fromCharCode(name.slice(1)),
  );
const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  trimValues: false,
  parseTagValue: false,
  processEntities: false,
  cdataPropName: 'cdata',
});

/** The items of a list, as another parser reads them. */
const itemsOf = (text) =>
  parser
    .parse(text.replace(/\r\n?/g, '\n'))
    .find((it) => it.list)
    .list.filter((it) => it.item)
    .map((it) => ({
      ...Object.fromEntries(
        Object.entries(it[':@'] ?? {}).map(([name, value]) => [name, decode(value)]),
      ),
      text: it.item
        .map((part) => (part.cdata ? (part.cdata[0]?.['#text'] ?? '') : decode(part['#text'])))
        .join(''),
    }));

const item = fc.constantFrom(
  '<item/>',
  '<item a="1" />',
  `<item b='>' a = '"'>old</item>`,
  '<item\n  a="1"\n  b="2"></item >',
  '<item><![CDATA[</item>]]></item>',
  '<item><!-- why -->a &amp; b</item>',
);
const documents = fc
  .tuple(
    fc.array(item, { minLength: 1, maxLength: 3 }),
    fc.constantFrom('', '\n', '\n\t', '\n\n    ', '\n  <!-- note -->\n  '),
    fc.constantFrom('\n', '\r\n', '\r'),
  )
  .map(([items, gap, eol]) =>
    `<list>${items.map((it) => gap + it).join('')}\n</list>\n`.replaceAll('\n', eol),
  );
const text = hostileText.filter((it) => !it.includes('\u0001'));

test('a text and an attribute read back as set, and nothing outside their element changes', () => {
  const property = fc.property(
    documents,
    fc.nat(),
    text,
    fc.constantFrom('a', 'b', 'c'),
    fc.option(text, { nil: undefined }),
    (old, target, content, name, value) => {
      const [editor, items] = [open(old), itemsOf(old)];
      const index = target % items.length;
      const node = editor.document.root.children[index];
      editor.setText(node, content);
      editor.setAttribute(node, name, value);
      const edited = editor.toString();
      expect(itemsOf(edited)).toEqual(
        items.with(index, { ...items[index], text: content, [name]: value }),
      );
      expect(edited.slice(0, node.start)).toBe(old.slice(0, node.start));
      expect(edited.slice(node.end - old.length)).toBe(old.slice(node.end));
      expect(edited.split('<!-- why -->').length).toBe(old.split('<!-- why -->').length);
      expect(new Set(edited.match(/\r\n?|\n/g)).size).toBe(1);
    },
  );
  fc.assert(property, seeded(300));
});

test('a copy is one insertion at its index, and a removal takes only its element', () => {
  const property = fc.property(documents, fc.nat(), fc.nat(), (old, to, from) => {
    const [editor, remover, items] = [open(old), open(old), itemsOf(old)];
    const { children } = editor.document.root;
    const [index, model] = [to % (items.length + 1), from % items.length];
    editor.insertCopy(children, index, children[model]);
    const edited = editor.toString();
    expect(itemsOf(edited)).toEqual(items.toSpliced(index, 0, items[model]));
    const same = [...old].findIndex((it, i) => it !== edited[i]);
    expect(edited.slice(same - old.length)).toBe(old.slice(same));
    remover.remove(children[model]);
    expect(itemsOf(remover.toString())).toEqual(items.toSpliced(model, 1));
  });
  fc.assert(property, seeded(200));
});

test.each([
  [
    'each has a comment',
    '<!-- a -->\n  <a/>\n\n  <!-- b -->\n  <b/>',
    '<b/>\n\n  <!-- a -->\n  <a/>\n\n  <!-- b -->\n  <b/>',
  ],
  ['the list has one', '<!-- all -->\n  <a/>\n  <b/>', '<!-- all -->\n  <b/>\n  <a/>\n  <b/>'],
])('a first copy leaves comments where they belong when %s', (_, before, after) => {
  const editor = open(`<list>\n  ${before}\n</list>`);
  const { children } = editor.document.root;
  editor.insertCopy(children, 0, children[1]);
  expect(editor.toString()).toBe(`<list>\n  ${after}\n</list>`);
});
