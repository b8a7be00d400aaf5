import { expect, test } from 'vitest';
import { analyse, compareGrammars, interpretGrammar, parse, readGrammar, recognise } from '../src/index.ts';

/** Reads rules in which every terminal is quoted, so that no guess is involved. */
const exact = (text) => readGrammar(text.replaceAll(' ;; ', '\n'), { ebnf: false, joined: false });
const show = ({ rules }) =>
  rules.map(({ head, body }) =>
    [head, '->', ...body.map(({ value, name }) => value ?? `@${name}`)].join(' '),
  );
const warningsOf = (text) => interpretGrammar(text).remarks.filter(({ level }) => level === 'warning');

test.each([
  ...['-->', '--->', ':=', '=', '⟶', ':', '=>', '⇒', '–>', '<-', '::'].flatMap((arrow) => [
    `S ${arrow} a S | b`,
    `S${arrow}a S|b`,
    `S ${arrow} a S\n  ${arrow} b`,
  ]),
  'S : a S\n  | b\n  ;',
  'S\n  : a S\n  | b\n  ;',
  "S: 'a' S | 'b';",
  'S = "a", S | "b" .',
  'S -> a S |\n     b',
  'S:\n  a S\n  b',
  'S:\n  | a S\n  | b',
  '1. S -> a S\n(2) S -> b',
  'S -> a S; S -> b',
  'S → “a” S ∣ ‘b’',
  '// list\nS -> a S // more\n/* or\n  else */ | b /* last */',
  '(* list *)\nS = a S (* goes on *) | b',
  'S -> a S  // start\nS -> b  // stop',
  'S->aS|b',
  "%{\nint n;\n%}\n%token b\n%%\nS : 'a' S { if (n) { f('}'); } } | b %prec X ;\n%%\nint main() {}",
])('%j', (text) => expect(show(readGrammar(text))).toEqual(['S -> a @S', 'S -> b']));

test.each([
  ...'∈ɛєλΛ€𝜀',
  'eps',
  'EMPTY',
  'lambda',
  '<empty>',
  '%empty',
  '\\epsilon',
  '""',
  "''",
  '/* empty */',
])('%s is nothing', (word) => expect(show(readGrammar(`S -> a S | ${word}`))).toEqual(['S -> a @S', 'S ->']));

test.each([
  ['<S> ::= <A> a | <A><S>\n<A> ::= b', '<S> -> @<A> a,<S> -> @<A> @<S>,<A> -> b'],
  ['<a list> ::= if(< a  list >);<x y>', '<a list> -> if ( @<a list> ) ; <x y>'],
  ['<c> ::= <c> < <c> | <c><=<c>', '<c> -> @<c> < @<c>,<c> -> @<c> <= @<c>'],
  ["E->TE'\nE'->+TE'|ε\nT->(E)|id", "E -> @T @E',E' -> + @T @E',E' ->,T -> ( @E ),T -> id"],
  ['S -> aSb | ab | 01', 'S -> a @S b,S -> a b,S -> 0 1'],
  ['S -> AB\nA -> -1B\nB -> num', 'S -> @A @B,A -> - 1 @B,B -> num'],
  ['Sum -> id + Sum | (Sum)', 'Sum -> id + @Sum,Sum -> ( @Sum )'],
  ['R -> R* | (R) | a', 'R -> @R *,R -> ( @R ),R -> a'],
  ['S->aS/ε', 'S -> a @S,S ->'],
  ['s = id = e ;\n  | x\ne = id', 's -> id = @e ;,s -> x,e -> id'],
  [String.raw`S ::= "\" | "]"`, 'S -> \\,S -> ]'],
])('%j', (text, rules) => expect(show(readGrammar(text)).join()).toBe(rules));

test.each([
  ['S ::= [ "a" ] "b"', 'S -> a b | b'],
  ['S ::= "a" { "," "a" }', "S -> a | a ',' S"],
  ['S ::= ("a"|"b")+ "c"?', 'S -> T | T c ;; T -> a | b | a T | b T'],
  ['S = "a", { "b", [ "c" ] } ;', 'S -> a | S b | S b c'],
  ['S -> a* b', 'S -> a S | b'],
  ['S -> T { + T }\nT -> x', 'S -> x | x + S'],
  ['<e> → <t> {(+ | -) <t>}\n<t> → (<e>) | x', 'E -> T | T + E | T - E ;; T -> ( E ) | x'],
  ['S -> if x [else y]', 'S -> if x | if x else y'],
  ['S -> do { Step* }\nStep -> x', 'S -> do { L } ;; L -> x L | ε'],
  ['S ::= { "a" }+', 'S -> a | a S'],
])('%j makes the language of %j', (text, plain) => {
  expect(compareGrammars(readGrammar(text), exact(plain), { maxLength: 8 }).verdict).not.toBe('different');
});

test('repeats add no conflict of their own, and hide none', () => {
  expect(analyse(readGrammar('S ::= "a"+ ("b" | "c")* ["d"] "e" ["d"] "a"+')).isLL1).toBe(true);
  for (const body of ['"a"* "a"', '{ ["a"] }', '("a" | "a" "b")', '"a"+ "a"?'])
    expect(analyse(readGrammar(`S ::= ${body}`)).isLL1).toBe(false);
});

test('a closing $ is the end of the input, which may be typed or not', () => {
  const grammar = readGrammar('S -> E $\nE -> id');
  expect(analyse(grammar).terminals).toEqual(['id']);
  const inputs = [['id'], ['id', '$'], ['$'], ['id', '$', '$'], ['id', undefined]];
  for (const check of [parse, recognise])
    expect(inputs.map((input) => check(grammar, input).accepted)).toEqual([true, true, false, false, false]);
});

test.each([
  ['S -> #act a | #act2 b', '# seems to begin a symbol'],
  ['S -> # | a S', '# seems to begin a symbol'],
  ['<s> ::= <term> x', 'no rule is read as a terminal: <term>'],
  ['S -> statment\nstatement -> x', 'Did you mean statement?'],
  ['S -> <expr>\nexpr -> x', 'Did you mean expr?'],
  ['S -> expr_list\nExprList -> x', 'Did you mean ExprList?'],
  ["S -> E’ x\nE' -> y", "Did you mean E'?"],
  ['S -> A x', 'capital letter'],
  ['S -> a S | @', '@ is read as a terminal'],
  ['S -> a S\nS -> $', '$ is read as a terminal'],
  ['S -> a S | e', 'e is read as a terminal'],
  ['S -> a S / b', '/ is read as a terminal'],
  ['S -> a || b', 'empty alternative'],
  ['S -> if x [ else y ]', 'read as terminals'],
  ['S -> digit+', 'read as terminals'],
  ['S -> Sab | c', 'one terminal'],
  ['S -> ab | ac', 'one terminal'],
  ['S -> a S | id=id', 'one terminal'],
  ['S -> 0 | ... | 9', 'a range'],
  ['S ::= "a" - "b" { "c" } "d" "e"', 'not as EBNF: -'],
  ['S ::= [ "a" "b"', 'not as EBNF: ['],
  ['S -> a S -- more', 'If it is a comment'],
  ['S -> a\n  b', 'running on'],
])('%j warns', (text, message) => {
  expect(warningsOf(text).map((warning) => warning.message)).toContainEqual(expect.stringContaining(message));
});

test.each([
  "E -> T E' # sums\nE' -> + T E' | ε\nT -> ( E ) | id | '|'",
  'Stmt -> if ( Number ) Stmt | print Number ;\nNumber -> number\nOp -> + | * | ^ | /',
  "expr : expr '+' term\n | term ;\nterm : TERM ;",
])('%j needs no warning', (text) => expect(warningsOf(text)).toEqual([]));

test.each([
  'S ::= [ "a" ] "a"',
  'S -> a [ b ]',
  'S->aSb|c',
  'S -> a  // start',
  'S -> a // a',
  'S -> #act a',
  'S : a ;',
  'S -> a ;',
  'S -> a $',
  'S -> a | ∈',
  'S -> a S | @',
  'S -> a / b',
  'S:\n a\n b',
])('the other reading of %j is another grammar, and is taken without a remark', (text) => {
  const { grammar, remarks } = interpretGrammar(text);
  const { other, message } = remarks.find((remark) => remark.other);
  const second = interpretGrammar(text, other.notation);
  expect(show(second.grammar)).not.toEqual(show(grammar));
  expect(second.remarks.map((remark) => remark.message)).not.toContain(message);
});
