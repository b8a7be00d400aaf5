import fc from 'fast-check';
import { createGrammar, type Grammar, nonterminal, terminal } from '../src/index.ts';

const symbol = fc
  .constantFrom(...'aabbccSAB')
  .map((name) => (name < 'a' ? nonterminal(name) : terminal(name)));
const rule = fc.record({ head: fc.constantFrom(...'SAB'), body: fc.array(symbol, { maxLength: 3 }) });

export const grammars = fc
  .array(rule, { minLength: 2, maxLength: 7 })
  .map((rules) => createGrammar(rules, 'S'));

/** Every string over a, b and c of up to five letters, shortest first. */
export const INPUTS = [''];
for (const input of INPUTS) if (input.length < 5) INPUTS.push(`${input}a`, `${input}b`, `${input}c`);

/** The grammar's sentences of up to five letters, by joining strings until nothing new appears. */
export function language({ start, rules }: Grammar): Set<string> {
  const made = new Map([...'SAB'].map((name) => [name, new Set<string>()]));
  for (let changed = true; changed; ) {
    changed = false;
    for (const { head, body } of rules) {
      let strings = new Set(['']);
      for (const part of body) {
        const tails = part.kind === 'terminal' ? [part.value] : [...made.get(part.name)];
        strings = new Set(
          [...strings].flatMap((a) => tails.filter((b) => a.length + b.length <= 5).map((b) => a + b)),
        );
      }
      for (const string of strings)
        changed = made.get(head).size < made.get(head).add(string).size || changed;
    }
  }
  return made.get(start);
}

/** FIRST and FOLLOW as a textbook works them out, with ε and $. */
export function textbookSets({ start, rules }: Grammar) {
  const [first, follow] = [0, 1].map(() => ({ S: new Set(), A: new Set(), B: new Set() }));
  const firstOf = ([part, ...rest]) => {
    if (!part) return ['ε'];
    if (part.kind === 'terminal') return [part.value];
    return [...first[part.name]].flatMap((item) => (item === 'ε' ? firstOf(rest) : item));
  };
  follow[start].add('$');
  for (let round = 0; round < 16; round++) {
    for (const { head, body } of rules) {
      for (const item of firstOf(body)) first[head].add(item);
      body.forEach((part, at) => {
        if (part.kind === 'terminal') return;
        for (const item of firstOf(body.slice(at + 1))) {
          for (const next of item === 'ε' ? [...follow[head]] : [item]) follow[part.name].add(next);
        }
      });
    }
  }
  return { first, follow, firstOf };
}
