import { readFileSync } from 'node:fs';
import { restore, snapshot } from '@tickwork/engine';
import { headless } from '@tickwork/engine/testing';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { FOOD } from '../src/art/food.ts';
import { applyEdit, createBoard } from '../src/cards/board.ts';
import { areCards, readCards } from '../src/cards/cards.ts';
import { warningsOf } from '../src/cards/warnings.ts';
import game from '../src/game.ts';
import { nextStep } from '../src/levels/guide.ts';
import { LEVELS } from '../src/levels/levels.ts';
import { readCode, writeCode } from '../src/levels/sharing.ts';
import { panelModel } from '../src/panels/model.ts';
import { speechOf } from '../src/panels/speech.ts';
import { Progress, Unsaved } from '../src/progress/progress.ts';
import { Command } from '../src/state.ts';
import { cook } from './cook.ts';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8').trim();
const SAVE = 'tickwork/burger/progress';

test.each([
  ['hamburger', 'S -> bottom top', 1, [0], 'The ticket says {beef} next, but card 1 says {top}.'],
  ['hamburger', 'S -> bottom beef', 2, [0], "The ticket says {top} next, but I've finished my cards."],
  ['hamburger', 'S -> bottom beef top top', 3, [0], 'The ticket ends here, but card 1 says {top}.'],
  ['pick-a-patty', 'S -> bottom A top', 1, [0], 'I need recipe {A} now'],
  ['pick-a-patty', 'S -> bottom A top; A -> beef | chicken', 1, [1, 2], '{fish} next, but no {A} card fits'],
  [
    'pick-a-patty',
    'S -> bottom beef top | bottom chicken top',
    0,
    [0, 1],
    'With {bottom} next, cards 1 and 2 both fit',
  ],
  ['pick-a-patty', 'S -> bottom A top; A -> beef | chicken | ε', 2, [3], 'my cards let me add {top} here'],
  ['dizzy-spell', 'S -> bottom A top; A -> A onion | beef', 1, [1], "I'd go round for ever"],
])('%s with "%s" pauses with %i layers on the plate', async (id, cards, layers, atFault, words) => {
  const { service } = cook(await headless(game), id, cards).state.kitchen;
  expect(service).toMatchObject({
    phase: 'failed',
    remark: { cards: atFault, text: expect.stringContaining(words) },
  });
  expect(service.drops).toHaveLength(layers);
});

test('the inspector brings a burger that is off the menu, and fails a chef who only guesses well', async () => {
  const run = cook(
    await headless(game),
    'sauce-bar',
    'S -> bottom A B top; A -> beef | chicken; B -> ketchup B | mayo | barbecue | ε',
  );
  expect(run.state.kitchen.tickets.filter(({ result }) => result === 'wrong')).toMatchObject([
    { onMenu: false },
  ]);
  cook(run, 'surf-and-turf', 'S -> bottom A cheese A top; A -> beef | fish | cheese');
  expect(run.state.kitchen.tickets.at(-1)).toMatchObject({
    fromInspector: true,
    onMenu: false,
    result: 'wrong',
  });
  cook(run, 'pick-a-patty', 'S -> bottom A top; A -> beef | chicken | fish | beef');
  expect(run.state.kitchen.service.remark).toMatchObject({
    cards: [1, 4],
    text: expect.stringContaining('guesses'),
  });
  expect(run.world.resource(Progress).stars).toEqual({});
});

test('each par missed costs a star, the best is kept, and the last level leads to the ending', async () => {
  const run = await headless(game);
  const starsAfter = (cards) =>
    cook(run, 'pick-a-patty', cards).world.resource(Progress).stars['pick-a-patty'];
  const worst = 'S -> bottom A top; A -> beef | B; B -> chicken | fish';
  expect([worst, 'S -> bottom A; A -> beef top | chicken top | fish top', worst].map(starsAfter)).toEqual([
    1, 2, 2,
  ]);
  cook(run, LEVELS.at(-1).id, LEVELS.at(-1).solution).send(Command, { type: 'next' }).tick();
  expect(run.state.screen).toBe('ending');
  expect(run.sounds.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['plop', 'served', 'refused', 'won']),
  );
});

test('stepping moves the pointer and the pile, and a restored world goes on alike', async () => {
  const run = cook(await headless(game), 'double-decker', LEVELS[2].solution).send(Command, { type: 'stop' });
  const piles = Array.from({ length: 7 }, () => {
    const { pile, drops } = run.send(Command, { type: 'step' }).tick(50).state.kitchen.service;
    return `${pile.map(({ card, slot }) => `${card}:${slot}`)} ${drops.length}`;
  });
  expect(piles).toEqual([' 0', '0:-1 0', '0:0 1', '0:1,1:-1 1', '0:1,1:0 2', '0:1,1:1 3', '0:1,1:2 4']);
  run.send(Command, { type: 'play' }).tick(3);
  const copy = await headless(game);
  restore(copy.world, snapshot(run.world));
  expect(copy.tick(40).hash()).toBe(run.tick(40).hash());
});

test.each([
  ['S -> A cheese; A -> cheese | ε', 'clash', [1, 2]],
  ['S -> A; A -> S top | beef', 'loop', [0, 1]],
  ['S -> beef B', 'missing', [0]],
  ['S -> beef S', 'endless', [0]],
  ['S -> beef; A -> top | top', 'spare', [1, 2]],
])('"%s" gets a warning while editing', (text, kind, cards) => {
  expect(warningsOf(readCards(text))[0]).toMatchObject({ kind, cards });
});

test('the guide accepts cards in any order, and a solution of your own', () => {
  const pointer = (text) => nextStep(LEVELS[3], createBoard(readCards(text), LEVELS[3].room)).control;
  expect(pointer('S -> bottom A top; A -> fish')).toBe('new-card');
  expect(pointer('S -> bottom A; A -> fish top | beef top | chicken top')).toBe('play');
});

const place = fc.nat(5);
const spot = fc.record({ card: place, slot: place });
const piece = fc.constantFrom('bottom', 'beef', 'top', 'S', 'A');
const edits = fc.array(
  fc.record({
    type: fc.constantFrom(
      'put',
      'put',
      'put',
      'move',
      'remove',
      'addCard',
      'removeCard',
      'shiftCard',
      'rename',
    ),
    piece,
    at: fc.option(spot, { nil: undefined, freq: 2 }),
    from: spot,
    to: spot,
    by: fc.constantFrom(-1, 1),
    head: fc.constantFrom('S', 'A'),
  }),
  { maxLength: 40, size: 'max' },
);

test('any edits keep to the room, and can all be undone and redone', () => {
  const room = { cards: 4, slots: 3 };
  const apply = (board, edit) => applyEdit(board, edit, room) ?? board;
  fc.assert(
    fc.property(edits, (list) => {
      const edited = list.reduce(apply, createBoard([], room));
      const undone = list.reduce((board) => apply(board, { type: 'undo' }), edited);
      expect(areCards(edited.cards, room)).toBe(true);
      expect(undone.cards).toEqual([]);
      expect(list.reduce((board) => apply(board, { type: 'redo' }), undone).cards).toEqual(edited.cards);
    }),
    { seed: 43 },
  );
});

test('whatever the cards, the service ends with something to say and to draw', async () => {
  const run = await headless(game);
  const card = fc.record({ head: fc.constantFrom('S', 'A'), body: fc.array(piece, { maxLength: 3 }) });
  fc.assert(
    fc.property(fc.array(card, { maxLength: 5 }), (cards) => {
      const { service } = panelModel(cook(run, 'inside-job', cards).world, run.state);
      expect(service.remark.text).not.toMatch(/undefined|NaN|^$/);
      expect(JSON.stringify(run.draws().map(({ x, y }) => [x ?? 0, y ?? 0]))).not.toContain('null');
    }),
    { seed: 43, numRuns: 100 },
  );
});

test('stars and cards come back from a save, and a damaged one is reported', async () => {
  const first = await headless(game, { storage: new Map([[SAVE, fixture('progress-v1.json')]]) });
  const again = await headless(game, { storage: cook(first, 'hamburger', 'S -> top').storage });
  expect(again.world.resource(Progress)).toMatchObject({
    stars: { hamburger: 3, 'the-deluxe': 2 },
    muted: true,
  });
  expect(again.state.kitchen.board.cards).toEqual(readCards('S -> top'));
  again.send(Command, { type: 'open', id: 'double-decker' }).tick();
  expect(again.state.kitchen.board.cards).toEqual(readCards('S -> bottom A; A -> ε'));
  const damaged = await headless(game, {
    storage: new Map([[SAVE, fixture('progress-v1.json').replace('bottom', 'tofu')]]),
  });
  expect(damaged.tick().state.notice).toContain("can't be read");
});

test('a best is kept for each score, with its cards, and comes back from a save', async () => {
  const level = LEVELS.find(({ id }) => id === 'house-rules');
  const run = await headless(game, { storage: new Map([[SAVE, fixture('progress-v1.json')]]) });
  const starsAfter = (cards) => cook(run, level.id, cards).world.resource(Progress).stars[level.id];
  expect([level.fastest, level.leanest, level.solution].map(starsAfter)).toEqual([1, 2, 3]);
  const expected = {
    cards: { count: 5, cards: level.solution },
    pieces: { count: 10, cards: level.leanest },
    steps: { count: 36, cards: level.fastest },
  };
  for (const storage of [run.tick().storage, new Map([[SAVE, fixture('progress-v2.json')]])]) {
    const { stars, bests } = (await headless(game, { storage })).world.resource(Progress);
    expect([stars.hamburger, bests[level.id]]).toEqual([3, expected]);
  }
});

test.each([
  ['S -> bottom beef cheese top', 'accepted', 'Accepted! Your cards make this burger, in 5 steps.'],
  ['S -> bottom fish', 'failed', 'Rejected. The ticket says {beef} next, but card 1 says {fish}.'],
])('a run of "%s" in the free kitchen ends in a verdict that stays', async (cards, phase, text) => {
  const run = cook(await headless(game), 'free-kitchen', cards).tick(200);
  expect(run.state.kitchen.service).toMatchObject({ phase, remark: { text } });
  expect(run.send(Command, { type: 'play' }).tick().state.kitchen.service.playing).toBe(true);
});

test("the free kitchen's wording joins a save that had none", async () => {
  const wording = { title: 'Snap', menu: 'Fish only.' };
  const first = await headless(game, { storage: new Map([[SAVE, fixture('progress-v1.json')]]) });
  const { storage } = first.send(Command, { type: 'word', wording }).tick();
  const again = await headless(game, { storage });
  expect(panelModel(again.world, again.state)).toMatchObject({ wording, speed: 4, notice: '' });
});

test('the chef stops complaining of a loop that is gone, and says that the guide is one way of many', async () => {
  const run = (await headless(game)).send(Command, { type: 'open', id: 'merry-go-round' }).tick();
  const opening = () => speechOf(panelModel(run.world, run.state)).lines[0];
  expect(opening()).toContain("I'm still dizzy.");
  run.send(Command, { type: 'edit', edit: { type: 'replace', cards: readCards('S -> bottom fish top') } });
  run.tick();
  expect(opening()).toContain('No clashes and no loops now.');
  for (let hint = 0; hint < 3; hint++) run.send(Command, { type: 'hint' }).tick();
  expect(opening()).toContain("I'll show you my way");
});

test('a link opens a puzzle that its own cards win', async () => {
  const run = (await headless(game)).send(Command, { type: 'openLink', code: fixture('link-v1.txt') }).tick();
  const { puzzle } = run.state.kitchen;
  expect(puzzle).toMatchObject({ title: 'Crème <b>de</b> mayo', ingredients: ['fish', 'mayo'] });
  expect(new Set(puzzle.orders.map(({ onMenu }) => onMenu))).toEqual(new Set([true, false]));
  expect(cook(run, puzzle.id, 'S -> fish | mayo S').state.kitchen.service.phase).toBe('won');
  expect(writeCode({ title: puzzle.title, menu: puzzle.menu, cards: puzzle.solution })).toBe(
    fixture('link-v1.txt'),
  );
});

test('a bad link says so', () => {
  const codeOf = (text, more = {}) => writeCode({ title: '', menu: '', cards: readCards(text), ...more });
  for (const code of [
    '',
    '%%',
    btoa('null'),
    fixture('link-v1.txt').slice(0, -9),
    codeOf('S -> tofu'),
    codeOf('S -> S top | top'),
  ]) {
    expect(readCode(code)).toContain('damaged');
  }
  expect(readCode(codeOf('S -> top', { version: 2 }))).toContain('newer version');
});

test('the eleven ingredients differ in outline alone', () => {
  const shapes = Object.values(FOOD).map(({ image }) => image.data.filter((_, at) => at % 4 === 3));
  const gaps = shapes.flatMap((a, i) =>
    shapes
      .slice(0, i)
      .map((b) => Array.from({ length: 28 * 10 }).filter((_, at) => !a[at] !== !b[at]).length),
  );
  expect(shapes).toHaveLength(11);
  expect(Math.min(...gaps)).toBeGreaterThan(20);
});

test('a piece dropped on a full card replaces the one there', async () => {
  const run = cook(await headless(game), LEVELS[0].id, 'S -> bottom top top');
  run.send(Command, { type: 'edit', edit: { type: 'put', piece: 'beef', at: { card: 0, slot: 1 } } }).tick();
  expect(run.state.kitchen.board.cards[0].body).toEqual(['bottom', 'beef', 'top']);
});

test('where a recipe could be left empty, the card that lacks what follows is at fault', async () => {
  const { id } = LEVELS.find(({ title }) => title === 'Well wrapped');
  const run = cook(await headless(game), id, 'S -> bottom A fish A; A -> lettuce A | ε');
  expect(run.state.kitchen.service.remark.cards).toEqual([0]);
});

test('two tabs add to one progress, and a full disk is shown until it is mended', async () => {
  const storage = new Map();
  const [first, second] = [await headless(game, { storage }), await headless(game, { storage })];
  first.send(Command, { type: 'speed', speed: 4 }).tick();
  second.send(Command, { type: 'mute' }).tick();
  const stored = () => JSON.parse(storage.get('tickwork/burger/progress')).value;
  expect(stored()).toMatchObject({ speed: 4, muted: true });

  const full = vi.spyOn(storage, 'set').mockImplementation(() => {
    throw new DOMException('', 'QuotaExceededError');
  });
  const third = await headless(game, { storage });
  third.send(Command, { type: 'speed', speed: 2 }).tick(2).send(Command, { type: 'dismiss' }).tick(200);
  expect(third.world.resource(Unsaved)).toContain('full');
  full.mockImplementation(Map.prototype.set);
  expect([third.tick(121).world.resource(Unsaved), stored().speed]).toEqual(['', 2]);
});
