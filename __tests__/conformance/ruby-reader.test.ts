import fc from 'fast-check';
import { readRuby } from '../../src/documents/ruby/statements.js';
import { TextFile } from '../../src/documents/text.js';
import { userError } from '../../src/io/findings.js';
import { conformance, execute } from '../support/conformance.js';
import { seeded } from '../support/hostile-text.js';
import { rubyProgram } from '../support/ruby-programs.js';

const read = (text) =>
  readRuby(new TextFile('a.rb', text), (place, message) => userError(message, '', place));

/** Gives each text to a Ruby block, and returns its results. A text that Ruby refuses gives null. */
function inRuby(block, texts) {
  const script = `puts JSON.generate(JSON.parse(STDIN.read).map { |text| begin; ${block}; rescue SyntaxError; end })`;
  const input = JSON.stringify(texts);
  return JSON.parse(execute('ruby', ['-W0', '-Ku', '-rjson', '-e', script], { input }));
}

function differences(texts, expected, actual) {
  const attempt = (text) => {
    try {
      return actual(text);
    } catch (thrown) {
      return thrown.message;
    }
  };
  expect(expected.filter((it) => it !== null).length).toBeGreaterThan(texts.length * 0.8);
  return texts
    .map((text, i) => ({ text, ruby: expected[i], waybill: attempt(text) }))
    .filter(({ ruby, waybill }) => ruby !== null && String(ruby) !== String(waybill))
    .sort((a, b) => a.text.length - b.text.length)
    .slice(0, 8);
}

conformance('The Ruby reader against Ruby', ['ruby'], () => {
  test('statements start on the same lines', () => {
    const texts = [...new Set(fc.sample(rubyProgram, seeded(3000)))];
    const expected = inRuby(
      'RubyVM::AbstractSyntaxTree.parse(text).children.last.children.map(&:first_lineno)',
      texts,
    );
    const lines = (text) => read(text).map(({ start }) => text.slice(0, start).split('\n').length);
    expect(differences(texts, expected, lines)).toEqual([]);
  });

  test('strings have the same values', () => {
    const pieces = String.raw`a é # \\ \" \' \n \s \e \0 \101 \x41 \x4 \u00e9 \u{1F600} \#{ \q \cA \C-a \xC3\xA9 \303\251`;
    const body = fc.array(
      fc.constantFrom(...pieces.split(' '), '\\u{61 62}', '\\\n', '\\\r\n', '\r\n', ' '),
      {
        maxLength: 5,
      },
    );
    const literal = fc
      .tuple(fc.constantFrom('"', "'"), body)
      .map(([mark, it]) => mark + it.join('') + mark);
    const texts = fc.sample(literal, seeded(1000));
    const value = (text) =>
      read(text)[0]
        .tokens[0].parts.map((it) => it.text)
        .join('');
    expect(differences(texts, inRuby('eval(text)', texts), value)).toEqual([]);
  });
});
