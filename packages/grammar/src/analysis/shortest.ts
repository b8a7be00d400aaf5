import { cached, type Program, RETURN } from '../definition/program.ts';
import { Queue } from './graph.ts';

/** Lengths can double with each rule. They stop here, so that Infinity keeps its meaning. */
const LONGEST = 2 ** 50;

/** How few tokens each part of a grammar can make: 0 if it is nullable, Infinity if it is unproductive. */
export interface Shortest {
  /** By nonterminal. */
  readonly lengths: Float64Array;
  /** By nonterminal: the rule that makes so few. Following these always ends. */
  readonly rules: Int32Array;
  /** By rule. */
  readonly bodyLengths: Float64Array;
}

/** Knuth's generalisation of Dijkstra's algorithm: a rule is ready once all of its nonterminals are. */
export const shortestOf = /* @__PURE__ */ cached(({ names, code, heads, starts }: Program): Shortest => {
  const lengths = new Float64Array(names.length).fill(Infinity);
  const rules = new Int32Array(names.length).fill(-1);
  const bodyLengths = new Float64Array(heads.length);
  const missing = new Int32Array(heads.length);
  const users = names.map((): number[] => []);
  const ready = new Queue<{ cost: number; rule: number }>();
  for (let rule = 0; rule < heads.length; rule++) {
    for (let dot = starts[rule]; code[dot] !== RETURN; dot++) {
      if (code[dot] >= 0) bodyLengths[rule]++;
      else {
        missing[rule]++;
        users[~code[dot]].push(rule);
      }
    }
    if (missing[rule] === 0) ready.push({ cost: bodyLengths[rule], rule });
  }
  for (let next = ready.pop(); next; next = ready.pop()) {
    const head = heads[next.rule];
    if (rules[head] >= 0) continue;
    rules[head] = next.rule;
    lengths[head] = next.cost;
    for (const rule of users[head]) {
      bodyLengths[rule] = Math.min(bodyLengths[rule] + next.cost, LONGEST);
      if (--missing[rule] === 0) ready.push({ cost: bodyLengths[rule], rule });
    }
  }
  for (let rule = 0; rule < heads.length; rule++) if (missing[rule] > 0) bodyLengths[rule] = Infinity;
  return { lengths, rules, bodyLengths };
});

/** Pushes a rule's body so that its first symbol is popped first. */
export function pushBody({ code, starts }: Program, rule: number, stack: number[]): void {
  for (let dot = code.indexOf(RETURN, starts[rule]) - 1; dot >= starts[rule]; dot--) stack.push(code[dot]);
}

/** The fewest tokens that a stack of productive symbols can make. It empties the stack. */
export function spell<Terminal>(program: Program<Terminal>, stack: number[]): Terminal[] {
  const { lengths, rules } = shortestOf(program);
  const tokens: Terminal[] = [];
  for (let symbol = stack.pop(); symbol !== undefined; symbol = stack.pop()) {
    if (symbol >= 0) tokens.push(program.terminals[symbol]);
    else if (lengths[~symbol] > 0) pushBody(program, rules[~symbol], stack);
  }
  return tokens;
}
