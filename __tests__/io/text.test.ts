import { unifiedDiff } from '../../src/documents/diff.js';
import { decodeText } from '../../src/documents/text.js';
import { readXml } from '../../src/documents/xml/read.js';

const declaring = (encoding, ...bytes) =>
  Buffer.concat([Buffer.from(`<?xml version="1.0" encoding="${encoding}"?>`), Buffer.from(bytes)]);

test.each([
  ['Windows-1252, with a warning', Buffer.from([0x80, 0x93, 0xe9]), '€“é', 1],
  ['UTF-16 with no mark', Buffer.from('a: é', 'utf16le'), 'a: é', 0],
  ['a declared code page', declaring('ISO-8859-2', 0xb3), 'ł', 0],
  ['a declared Shift_JIS', declaring('Shift_JIS', 0x93, 0xfa), '日', 0],
  ['UTF-8 that still declares UTF-16', declaring('UTF-16', 0xc3, 0xa9), 'é', 0],
])('reads %s', (_, bytes, ending, warnings) => {
  const source = decodeText('f', bytes);
  expect([source.text.slice(-ending.length), source.warnings.length]).toEqual([ending, warnings]);
});

test.each([
  [Buffer.from([0xff, 0xfe, 0, 0, 65, 0, 0, 0]), 'UTF-32'],
  [Buffer.from([0xef, 0xbb, 0xbf, 0xe9]), 'marked as utf-8'],
  [declaring('klingon'), '"klingon" is unknown'],
])('names the cause where it cannot', (bytes, message) => {
  expect(() => decodeText('f', bytes)).toThrow(message);
});

test('the warning is at the byte that is not UTF-8', () => {
  const bytes = Buffer.concat([Buffer.from('café\nit'), Buffer.from([0x92]), Buffer.from('s')]);
  expect(decodeText('f', bytes).warnings[0].place).toEqual({ file: 'f', line: 2, column: 3 });
});

test('XML places hold after emoji and CRLF', () => {
  const read = (text) => readXml(decodeText('f', Buffer.from(text)));
  expect(read('<a>😀😀\r\n<b x="y=\'1\'"\r\n  y="2"/></a>').root.children[0].at('y')).toEqual({
    file: 'f',
    line: 3,
    column: 3,
  });
  expect(() => read('<a>😀😀\r\n  <b></a>')).toThrow(
    expect.objectContaining({
      findings: [expect.objectContaining({ place: { file: 'f', line: 2, column: 6 } })],
    }),
  );
});

test('a diff has the line numbers of the whole file', () => {
  const lines = Array.from({ length: 20 }, (_, n) => `${n + 1}\n`);
  expect(unifiedDiff('f', lines.join(''), lines.toSpliced(10, 0, 'new\n').join(''))).toBe(
    '--- f\n+++ f\n@@ -8,6 +8,7 @@\n 8\n 9\n 10\n+new\n 11\n 12\n 13\n',
  );
  expect(unifiedDiff('f', '', 'a\n')).toBe('--- f\n+++ f\n@@ -0,0 +1,1 @@\n+a\n');
});
