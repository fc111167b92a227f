import fc from 'fast-check';
import { readRuby } from '../../src/documents/ruby/statements.js';
import { TextFile } from '../../src/documents/text.js';
import { UserError, userError } from '../../src/io/findings.js';
import { damaged, seeded } from '../support/hostile-text.js';
import { rubyProgram } from '../support/ruby-programs.js';

const read = (text) =>
  readRuby(new TextFile('a.rb', text), (place, message) => userError(message, '', place));

test.each([':!', ':[]=', ':&', ':^', ':~', ':!='])(
  'a line that ends in %s ends there',
  (symbol) => {
    expect(read(`a = ${symbol}\nurl "b"\n`).map(({ tokens }) => tokens[0].text)).toEqual([
      'a',
      'url',
    ]);
  },
);

test('a cut or damaged program is read in order, or refused with a place', () => {
  const cut = fc.tuple(rubyProgram, fc.nat()).map(([text, at]) => text.slice(0, at % text.length));
  const broken = fc.oneof(cut, rubyProgram.chain(damaged).map(String));
  fc.assert(
    fc.property(broken, (text) => {
      let offsets;
      try {
        offsets = read(text).flatMap(({ start, end }) => [start, end]);
      } catch (thrown) {
        if (!(thrown instanceof UserError)) throw thrown;
        return thrown.findings[0].place.line >= 1;
      }
      return offsets.every((it, i) => it <= (offsets[i + 1] ?? text.length));
    }),
    seeded(1000),
  );
});
