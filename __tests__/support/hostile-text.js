import fc from 'fast-check';

/** Settings that make a property test repeatable and quick. */
export const seeded = (numRuns) => ({
  seed: 20261221,
  numRuns: globalThis.IS_QUICK_RUN ? Math.ceil(numRuns / 3) : numRuns,
});

const PIECES = [
  ...[
    '<',
    '>',
    '&',
    '&amp;',
    '"',
    "'",
    ']]>',
    '<!--',
    '<![CDATA[',
    '\\',
    '%',
    '%(a)s',
    '#',
    ';',
    ': ',
    '=',
    '- ',
  ],
  ...[
    '[',
    ']',
    '{',
    '}',
    '*',
    '|',
    '`',
    '$',
    '::error::',
    '--[[',
    ']]',
    '\n',
    '\n#',
    '\r',
    '\r\n',
    '\t',
    ' ',
    '  ',
  ],
  ...[
    'no',
    '1.10',
    '010',
    'null',
    '~',
    'é',
    'ß',
    '日本',
    '😀',
    '\u0001',
    '\u0085',
    '\u00a0',
    '\u2028',
    '\ufeff',
    'a',
    'word',
  ],
];

/**
 * Generates text from characters that have a meaning in XML, YAML, INI, Lua, URLs, Markdown or a
 * log. The text has no placeholder.
 */
export const hostileText = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 8 })
  .map((pieces) => pieces.join(''))
  .filter((text) => !/\{[A-Za-z][\w-]*\}/.test(text));

/** Returns a document after a few random cuts, insertions and changed bytes. */
export function damaged(document) {
  const change = fc.tuple(
    fc.nat(),
    fc.nat(12),
    fc.oneof(fc.constantFrom('', ...PIECES), fc.uint8Array({ maxLength: 3 })),
  );
  return fc.array(change, { minLength: 1, maxLength: 4 }).map((changes) =>
    changes.reduce((bytes, [at, cut, put]) => {
      const start = at % (bytes.length + 1);
      return Buffer.concat([
        bytes.subarray(0, start),
        Buffer.from(put),
        bytes.subarray(start + cut),
      ]);
    }, Buffer.from(document)),
  );
}

/** Returns the same text as people really save it. */
export function savedForms(text) {
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
  return {
    'a BOM': Buffer.from(`\ufeff${text}`),
    'UTF-16LE': utf16,
    'UTF-16BE': Buffer.from(utf16).swap16(),
    CRLF: Buffer.from(text.replaceAll('\n', '\r\n')),
    'no final newline': Buffer.from(text.trimEnd()),
  };
}
