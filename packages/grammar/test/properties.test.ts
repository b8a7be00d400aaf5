import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  analyse,
  compareGrammars,
  createGrammar,
  END,
  parse,
  randomSentence,
  recognise,
  shortestSentence,
  toTokens,
} from '../src/index.ts';
import { grammars, INPUTS, language, textbookSets } from './reference.ts';

const runs = (numRuns) => ({ seed: 43, numRuns });
const useful = grammars.filter((grammar) => analyse(grammar).isLL1 && language(grammar).size > 1);

test('without conflicts, the parser accepts exactly the language, and a tree gives back its input', () => {
  fc.assert(
    fc.property(useful, (grammar) => {
      const trees = INPUTS.map((input) => parse(grammar, [...input])).filter(({ accepted }) => accepted);
      expect(trees.map((tree) => toTokens(tree).join('')).sort()).toEqual([...language(grammar)].sort());
      for (const tree of trees) expect(toTokens(tree)).toEqual(tree.input);
    }),
    runs(150),
  );
});

test('an error comes at the first token that no sentence has, and lists exactly those that one could', () => {
  const clean = useful.filter((grammar) => {
    const { unproductive, undefinedSymbols } = analyse(grammar);
    return unproductive.length + undefinedSymbols.length === 0;
  });
  fc.assert(
    fc.property(clean, fc.constantFrom(...INPUTS.slice(0, 121)), (grammar, input) => {
      const { error } = parse(grammar, [...input]);
      fc.pre(error !== undefined);
      const read = [...input.slice(0, error.position)];
      expect(error.position).toBe(recognise(grammar, [...input]).position);
      expect(error.expectedEnd).toBe(language(grammar).has(read.join('')));
      expect(error.expected.toSorted()).toEqual(
        [...'abc'].filter((next) => recognise(grammar, [...read, next]).position > read.length),
      );
    }),
    runs(100),
  );
});

test('with any grammar, Earley accepts exactly the language, and the parser never more', () => {
  fc.assert(
    fc.property(grammars, (grammar) => {
      const sentences = language(grammar);
      expect(new Set(INPUTS.filter((input) => recognise(grammar, [...input]).accepted))).toEqual(sentences);
      expect(INPUTS.filter((input) => parse(grammar, [...input]).accepted && !sentences.has(input))).toEqual(
        [],
      );
    }),
    runs(150),
  );
});

test('the sets, the table and the conflicts are those of the textbook', () => {
  fc.assert(
    fc.property(grammars, (grammar) => {
      const analysis = analyse(grammar);
      const { first, follow, firstOf } = textbookSets(grammar);
      let contested = 0;
      for (const name of analysis.nonterminals) {
        expect(new Set([...analysis.first(name), ...(analysis.nullable(name) ? 'ε' : '')])).toEqual(
          first[name],
        );
        expect(new Set(analysis.follow(name).map((item) => (item === END ? '$' : item)))).toEqual(
          follow[name],
        );
        for (const next of 'abc$') {
          const applies = ({ body }) =>
            firstOf(body).some((item) => item === next || (item === 'ε' && follow[name].has(next)));
          const ids = grammar.rules.filter((rule) => rule.head === name && applies(rule)).map(({ id }) => id);
          expect(analysis.predict(name, next === '$' ? END : next)).toEqual(ids);
          contested += Number(ids.length > 1);
        }
      }
      expect(analysis.conflicts).toHaveLength(contested);
    }),
    runs(300),
  );
});

test('a comparison finds a shortest difference whenever there is one', () => {
  fc.assert(
    fc.property(grammars, grammars, (first, other) => {
      const second = createGrammar([...first.rules, { ...other.rules[0], id: 99 }], 'S');
      const [a, b] = [language(first), language(second)];
      const shortest = INPUTS.find((input) => a.has(input) !== b.has(input));
      const result = compareGrammars(first, second, { maxLength: 5 });
      expect(result.input?.length).toBe(shortest?.length);
      if (result.input)
        expect([a.has(result.input.join('')), b.has(result.input.join('')), result.acceptedBy]).toEqual([
          false,
          true,
          'second',
        ]);
    }),
    runs(400),
  );
});

test('shortest and random sentences are in the language, and a seed repeats', () => {
  fc.assert(
    fc.property(grammars, fc.nat(), (grammar, seed) => {
      const sentences = language(grammar);
      expect(shortestSentence(grammar, 5)?.length).toBe(INPUTS.find((input) => sentences.has(input))?.length);
      const sentence = randomSentence(grammar, seed, 5);
      expect(sentence ? sentences.has(sentence.join('')) : sentences.size === 0).toBe(true);
      expect(randomSentence(grammar, seed, 5)).toEqual(sentence);
    }),
    runs(300),
  );
});

test("a conflict's example is as short as a search of leftmost derivations finds", () => {
  fc.assert(
    fc.property(grammars, (grammar) => {
      const { firstOf } = textbookSets(grammar);
      const forms = new Map([['', { read: '', rest: [{ kind: 'nonterminal', name: 'S' }] }]]);
      for (const {
        read,
        rest: [next, ...rest],
      } of forms.values()) {
        if (!next) continue;
        const successors =
          next.kind === 'terminal'
            ? [{ read: read + next.value, rest }]
            : grammar.rules
                .filter(({ head }) => head === next.name)
                .map(({ body }) => ({ read, rest: [...body, ...rest] }));
        for (const form of successors) {
          if (form.read.length <= 2 && form.rest.length <= 5) forms.set(JSON.stringify(form), form);
        }
      }
      const { conflicts } = analyse(grammar);
      fc.pre(conflicts.length > 0);
      for (const { nonterminal, lookahead, rules, example } of conflicts) {
        const wanted = lookahead === END ? 'ε' : lookahead;
        const torn = ({ rest: [next, ...rest] }) =>
          next?.name === nonterminal &&
          rules.filter((id) => firstOf([...grammar.rules[id].body, ...rest]).includes(wanted)).length > 1;
        const lengths = [...forms.values()]
          .filter(torn)
          .map(({ read }) => read.length + Number(lookahead !== END));
        // The search is bounded, so finding nothing proves nothing.
        if (lengths.length > 0) expect(example?.length).toBe(Math.min(...lengths));
      }
    }),
    runs(200),
  );
});
