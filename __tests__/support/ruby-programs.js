import fc from 'fast-check';

const lines = (text) => text.trim().split('\n');

/** Expressions whose last character or whose quotes could mislead a reader of Ruby. */
const VALUES = [
  ...':! :!= :!~ :[] :[]= :+ :-@ :** :<=> :== :=== :=~ :<< :>= :& :| :^ :~ :/ :% :` :a? :a= :@a :$a :end :if :"a b"'.split(
    ' ',
  ),
  ...'1 1.5 1_000 0x1f 1e3 -1 1..2 ?a ?" ?# ?\\n $1 $! $? $" $\' $/ $-w @a @@b A::B a.end a.class a&.b a? a! nil self'.split(
    ' ',
  ),
  ...lines(String.raw`
"a # b"
'a " b'
"a \" #{b "}"} c"
"#{{ a: 1 }[:a]}"
'it\'s'
"a" 'b'
%w[end do ']
%i(if " x)
%q{a {b} #{}
%Q<#{a}>
%(a (b) c)
%r{/"#{a}}i
/["'#]\/ end/x
a / 2
a/2
a % 2
a << b
a ? b : c
a ? "x" : :y
a.b(c) { |d, (e, f)| d }
[1, [2], { a: :b }]
{ "a": 1, if: 2, :end => 3 }
->(a) { a }
-> { :! }
-> do 1 end
a.map(&:!)
a.inject(:|)
a[1..]
(1..)
defined?(a)
(a if b)
(a rescue b)
[a].each { next if b }
`),
  '`a " b`',
  '[\n  1, # ]\n  2,\n]',
  'a\n  .b\n  # c\n  &.d',
  'a.\n  b',
  'a &&\n  b',
  'a \\\n  + b',
  '"a\nend\n"',
  '<<~EOS\n  end "\n  #{a}\nEOS',
  "<<-'A B'.strip\n  #{\n  A B",
  '<<EOS\n  EOS\n"\nEOS',
  '[<<~A, <<~B]\n  "\nA\n  \'\nB',
  'if a then b else c end',
  'case a\nwhen 1, 2 then b\nelse c\nend',
];

const value = fc.constantFrom(...VALUES);
const simple = fc.oneof(
  value.map((it) => `x = ${it}`),
  value.map((it) => `depends_on a: ${it}`),
  value.map((it) => `url(${it}\n)`),
  value.map((it) => `url "a", ${it}`),
  value.map((it) => `a.b ||= ${it}`),
  value.map((it) => `a 1 unless b == ${it}`),
  fc.constantFrom(
    'a, b = 1, 2',
    'a, = b',
    'alias a b',
    'alias + -',
    'undef !',
    'def a(b) = b',
    'a b, *c',
  ),
);

const BLOCKS = [
  (body) => `on_arm do\n${body}\nend`,
  (body) => `a.each do |b, c = 1|\n${body}\nend`,
  (body) => `a { |b|\n${body}\n}`,
  (body) => `if a # end\n${body}\nelsif b\nelse\nend`,
  (body) => `unless a then\n${body}\nend`,
  (body) => `while a do\n${body}\nend`,
  (body) => `for a in b\n${body}\nend`,
  (body) => `case a\nwhen :!\n${body}\nend`,
  (body) => `case a\nin [b, *]\n${body}\nin { c: }\nend`,
  (body) => `a = begin\n${body}\nrescue A => e\nensure\nend`,
  ...['a', 'self.a(b = {}, c:)', 'a=(b)', '!', '/(a)', '==(a)', '`(a)', 'end', 'a b, *'].map(
    (head) => (body) => `def ${head}\n${body}\nend`,
  ),
];

const separator = fc.constantFrom('\n', '\n\n', '\n# "end\n', '\n=begin\n"\n=end\n');
const joined = (statement) =>
  fc
    .array(fc.tuple(statement, separator), { minLength: 1, maxLength: 3 })
    .map((it) => it.flat().join(''));
const inBlock = (body) =>
  fc.tuple(fc.constantFrom(...BLOCKS), body).map(([block, it]) => block(it));

/** Ruby programs of a few statements, nested two deep. Ruby refuses a few of them. */
export const rubyProgram = joined(
  fc.oneof(simple, inBlock(joined(fc.oneof(simple, inBlock(simple))))),
).map((it) => `${it}last\n`);
