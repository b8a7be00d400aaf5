import assert from 'node:assert/strict';
import { createRandom } from '@tickwork/ecs-core';
import { analyse, createGrammar, parse, readGrammar, toNodes, walk } from '@tickwork/grammar';
import { type CstNode, CstParser, createToken, type IToken, Lexer, type TokenType } from 'chevrotain';
import { atLeast, atMost, milliseconds, type Row, reportParts } from '../report.ts';
import { median, race, time } from '../timing.ts';

const types = Object.entries({ id: /x/, plus: /\+/, times: /\*/, open: /\(/, close: /\)/ }).map(
  ([name, pattern]) => createToken({ name, pattern }),
);
const [id, plus, times, open, close] = types;

/** Written as Chevrotain's guide advises: loops for lists, one instance, and alternatives made once. */
class Arithmetic extends CstParser {
  readonly sum: () => CstNode = this.RULE('Sum', () => {
    this.SUBRULE(this.product);
    this.MANY(() => {
      this.CONSUME(plus);
      this.SUBRULE2(this.product);
    });
  });
  private readonly product = this.RULE('Product', () => {
    this.SUBRULE(this.factor);
    this.MANY(() => {
      this.CONSUME(times);
      this.SUBRULE2(this.factor);
    });
  });
  private readonly alternatives = [
    { ALT: () => void this.CONSUME(id) },
    {
      ALT: () => {
        this.CONSUME(open);
        this.SUBRULE(this.sum);
        this.CONSUME(close);
      },
    },
  ];
  private readonly factor = this.RULE('Factor', () => this.OR(this.alternatives));

  constructor() {
    super(types);
    this.performSelfAnalysis();
  }
}

const grammar = readGrammar(`
  Sum -> Product Sums
  Sums -> plus Product Sums | ε
  Product -> Factor Products
  Products -> times Factor Products | ε
  Factor -> id | open Sum close`);

function expression(length: number): IToken[] {
  const random = createRandom(length);
  let text = '';
  let depth = 0;
  for (;;) {
    for (; depth < 12 && random.chance(0.15); depth++) text += '(';
    text += 'x';
    for (; depth > 0 && random.chance(0.2); depth--) text += ')';
    if (text.length + depth >= length) break;
    text += random.pick('+*');
  }
  return new Lexer(types, { positionTracking: 'onlyOffset' }).tokenize(text + ')'.repeat(depth)).tokens;
}

const peer = new Arithmetic();
const ours = (tokens: IToken[]) => parse(grammar, tokens, (token) => token.tokenType.name);
function theirs(tokens: IToken[]): CstNode {
  peer.input = tokens;
  return peer.sum();
}

/** Both trees must hold every token, and as many sums, products and factors as each other. */
function confirm(tokens: IToken[]): void {
  const [ourCounts, theirCounts] = [0, 1].map(
    (): Record<string, number> => ({ token: 0, Sum: 0, Product: 0, Factor: 0 }),
  );
  const tree = ours(tokens);
  walk(tree, { token: () => ourCounts.token++, enter: ({ head }) => head in ourCounts && ourCounts[head]++ });
  const pending: (CstNode | IToken)[] = [theirs(tokens)];
  for (let node = pending.pop(); node; node = pending.pop()) {
    theirCounts['children' in node ? node.name : 'token']++;
    if ('children' in node) for (const child of Object.values(node.children).flat()) pending.push(child);
  }
  assert(tree.accepted && peer.errors.length === 0);
  assert.equal(ourCounts.token, tokens.length);
  assert.deepEqual(ourCounts, theirCounts);
}

function parsing(): Row[] {
  const [small, large] = [expression(100_000), expression(1_000_000)];
  confirm(large);
  // Collecting first keeps one side's garbage out of the other's time.
  const measure = (work: () => unknown): number => {
    globalThis.gc?.();
    return time(work);
  };
  const works = [() => ours(small), () => ours(large), () => theirs(large), () => toNodes(ours(large))];
  const rounds = Array.from({ length: 5 }, () => works.map(measure));
  const [ourSmall, ourLarge, chevrotain, objects] = works.map((_, i) =>
    median(rounds.map((round) => round[i])),
  );
  return [
    { work: 'Parse 1,000,000 tokens: Tickwork', result: milliseconds(ourLarge) },
    { work: 'Parse 1,000,000 tokens: Chevrotain CstParser', result: milliseconds(chevrotain) },
    atLeast('Speed against Chevrotain', chevrotain / ourLarge, 5),
    { work: 'Parse 100,000 tokens: Tickwork', result: milliseconds(ourSmall) },
    atMost('Time per token, 1,000,000 against 100,000', ourLarge / ourSmall / 10, 1.5),
    { work: 'Parse 1,000,000 tokens, then toNodes', result: milliseconds(objects) },
  ];
}

const LEVELS = 333;

/** The grammar of `analysis`, with a loop for each level. */
class Levels extends CstParser {
  constructor(operators: TokenType[]) {
    super([id, ...operators], { maxLookahead: 1 });
    let tighter = this.RULE(`E${LEVELS}`, () => this.CONSUME(id));
    for (let level = LEVELS - 1; level >= 0; level--) {
      const operand = `E${level + 1}` as keyof this;
      tighter = this.RULE(`E${level}`, () => {
        this.SUBRULE(this[operand] as typeof tighter);
        this.MANY(() => {
          this.CONSUME(operators[level]);
          this.SUBRULE2(this[operand] as typeof tighter);
        });
      });
    }
    this.performSelfAnalysis();
  }
}

/** 333 levels of precedence, each with its own operator: FOLLOW sets grow to hundreds of terminals. */
function analysis(): Row[] {
  const levels = Array.from(
    { length: LEVELS },
    (_, i) => `E${i} -> E${i + 1} R${i}\nR${i} -> op${i} E${i + 1} R${i} | ε`,
  );
  const { rules } = readGrammar(`${levels.join('\n')}\nE333 -> id`);
  assert.equal(rules.length, 1000);
  const fresh = () => analyse(createGrammar(rules));
  assert(fresh().isLL1 && fresh().follow('E333').length === 334);
  const operators = levels.map((_, i) => createToken({ name: `op${i}`, pattern: `op${i};` }));
  const times = {
    ...race({ fresh }),
    ...race({ chevrotain: () => new Levels(operators) }, { rounds: 3, warmUp: 0 }),
  };
  return [
    { work: 'Analyse 1,000 rules: Tickwork', result: milliseconds(times.fresh) },
    { work: 'Analyse the same language: Chevrotain', result: milliseconds(times.chevrotain) },
    atLeast('Speed of analysis against Chevrotain', times.chevrotain / times.fresh, 150),
  ];
}

await reportParts({ analysis, parsing });
