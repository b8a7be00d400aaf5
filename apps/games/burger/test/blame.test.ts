import { createRandom } from '@tickwork/engine';
import { headless } from '@tickwork/engine/testing';
import { parse } from '@tickwork/grammar';
import { expect, test } from 'vitest';
import { grammarOf } from '../src/cards/cards.ts';
import game from '../src/game.ts';
import { LEVELS } from '../src/levels/levels.ts';
import { withBlame } from '../src/service/blame.ts';
import { inspect } from '../src/service/inspector.ts';
import { scriptFor } from '../src/service/script.ts';
import { cook } from './cook.ts';

const MUTANTS = Number(process.env.MUTANTS ?? 2);

test('an empty card that lets a wrong burger through is blamed, and not the card that is open', async () => {
  const cards = 'S -> bottom A top; A -> beef A cheese B | ε; B -> cheese | ε';
  const { remark } = cook(await headless(game), 'extra-cheesy', cards).state.kitchen.service;
  expect(remark).toMatchObject({ cards: [4], text: expect.stringContaining('A change to card 5') });
});

test('after a wrong guess, the plate and the open cards go back to it', async () => {
  const cards = 'S -> bottom A top; A -> beef A lettuce A | lettuce A beef A | ε';
  const { service, tickets } = cook(await headless(game), 'balanced-diet', cards).state.kitchen;
  const { layer } = service.script.fault;
  expect(service.remark.text).toContain(`With {${tickets[service.ticket].burger[layer]}} next`);
  expect(service.remark.text).toContain(`I took card ${service.pile.at(-1).card + 1}.`);
  expect(service.drops).toHaveLength(layer);
});

/** What the chef says at the first thing that goes wrong, if anything does. */
function complaint(cards, { orders, solution, room }) {
  const ticket = orders.find(({ burger, onMenu }) => parse(grammarOf(cards), burger).accepted !== onMenu);
  const { order, remark } = ticket ? { order: ticket } : inspect(cards, solution);
  if (!order) return remark && withBlame(remark, { cards, solution, room, isTangle: true });
  const { fault } = scriptFor(cards, order, solution, room);
  const named = /(?:With|The ticket says) \{(\w+)\} next|add \{(\w+)\} here/.exec(fault.text);
  if (named) expect(named[1] ?? named[2]).toBe(order.burger[fault.layer]);
  return fault;
}

function mutate({ head, body }, { ingredients, letters, room }, random) {
  const piece = () => random.pick([...ingredients, ...letters]);
  const slot = random.int(0, Math.max(body.length - 1, 0));
  const changed = random.pick([
    { head, body: body.toSpliced(slot, 1) },
    { head, body: body.toSpliced(slot, 1, piece()) },
    { head, body: body.toSpliced(random.int(0, body.length), 0, piece()) },
    { head, body: body.toReversed() },
    { head, body: [] },
    { head, body: Array.from({ length: random.int(1, room.slots) }, piece) },
    { head: random.pick(letters), body },
  ]);
  return { ...changed, body: changed.body.slice(0, room.slots) };
}

/** The same cards with other letters, as a player might have chosen. */
function relettered(cards, { letters }) {
  const others = letters.slice(1);
  const swap = (piece) => others[others.length - 1 - others.indexOf(piece)] ?? piece;
  return cards.map(({ head, body }) => ({ head: swap(head), body: body.map(swap) }));
}

test.each([
  ["each level's solution", 0.97, ({ solution }) => solution],
  [
    'other solutions, with other letters',
    0.85,
    (level) => relettered(level.fastest ?? level.solution, level),
  ],
])('when one card of %s is changed, that card is blamed', (name, least, solutionOf) => {
  const random = createRandom(22);
  const trials = LEVELS.flatMap((level) =>
    Array.from({ length: MUTANTS }, () => {
      const cards = solutionOf(level);
      const place = random.int(0, cards.length - 1);
      const blamed = complaint(cards.with(place, mutate(cards[place], level, random)), level)?.cards;
      return blamed ? { hit: blamed.includes(place), marked: blamed.length } : [];
    }).flat(),
  );
  const share = trials.filter(({ hit }) => hit).length / trials.length;
  const marked = trials.reduce((sum, trial) => sum + trial.marked, 0) / trials.length;
  console.log(`${name}: ${(100 * share).toFixed(1)}% of ${trials.length}, ${marked.toFixed(2)} cards marked`);
  expect(share).toBeGreaterThanOrEqual(least);
  // Blaming every card would pass too.
  expect(marked).toBeLessThan(1.5);
});
