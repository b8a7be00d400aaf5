import { headless } from '@tickwork/engine/testing';
import { analyse, parse } from '@tickwork/grammar';
import { describe, expect, test } from 'vitest';
import { applyEdit, createBoard } from '../src/cards/board.ts';
import { areCards, grammarOf } from '../src/cards/cards.ts';
import { INGREDIENTS, LETTERS } from '../src/cards/ingredients.ts';
import { warningsOf } from '../src/cards/warnings.ts';
import game from '../src/game.ts';
import { nextStep } from '../src/levels/guide.ts';
import { CHAPTERS, LEVELS } from '../src/levels/levels.ts';
import { MEASURES, parOf } from '../src/levels/scores.ts';
import { Progress } from '../src/progress/progress.ts';
import { inspect } from '../src/service/inspector.ts';
import { cook } from './cook.ts';

/** Cards that make just these burgers, with shared starts factored out. No limit of cards applies. */
function memorised(burgers, head = 'S') {
  return [...new Set(burgers.map(([first]) => first))].flatMap((first) => {
    if (!first) return [{ head, body: [] }];
    const rests = burgers.filter((burger) => burger[0] === first).map((burger) => burger.slice(1));
    const name = `${head} ${first}`;
    return [{ head, body: [first, name] }, ...memorised(rests, name)];
  });
}

const failures = (level, cards) =>
  level.orders.filter(({ burger, onMenu }) => parse(grammarOf(cards), burger).accepted !== onMenu);

test('there are 34 levels in 10 chapters, each with its own id', () => {
  expect([CHAPTERS.length, new Set(LEVELS.map(({ id }) => id)).size]).toEqual([10, 34]);
});

describe.each(LEVELS)('$title', (level) => {
  const { solution, starter, orders, room } = level;

  test('its solutions are LL(1), fit, and between them meet every par in the game', async () => {
    const run = await headless(game);
    for (const cards of [solution, level.leanest, level.fastest].filter(Boolean)) {
      expect(analyse(grammarOf(cards)).isLL1).toBe(true);
      expect(warningsOf(cards)).toEqual([]);
      expect([areCards(cards, room), areCards(starter, room)]).toEqual([true, true]);
      expect([...level.letters, ...level.ingredients]).toEqual(
        expect.arrayContaining(cards.flatMap(({ head, body }) => [head, ...body])),
      );
      expect(cook(run, level.id, cards).state.kitchen.service.phase).toBe('won');
    }
    const { stars, bests } = run.world.resource(Progress);
    expect(stars).toEqual({ [level.id]: 3 });
    expect(MEASURES.map((measure) => bests[level.id][measure].count)).toEqual(Object.values(parOf(level)));
  });

  test('its tickets and words agree with its menu', () => {
    expect(orders.map(({ burger }) => parse(grammarOf(solution), burger).accepted)).toEqual(
      orders.map(({ onMenu }) => onMenu),
    );
    const named = [level.menu, level.lesson, ...level.hints].join().match(/(?<=\{)\w+/g);
    expect([...level.letters, ...level.ingredients]).toEqual(expect.arrayContaining(named));
  });

  test('the cards that it starts with lose, and so does accepting everything', () => {
    const everything = [
      ...INGREDIENTS.map((item) => ({ head: 'S', body: [item, 'S'] })),
      { head: 'S', body: [] },
    ];
    expect(failures(level, starter)).not.toEqual([]);
    expect(failures(level, everything)).not.toEqual([]);
    expect(inspect(everything, solution)).toMatchObject({ order: { onMenu: false } });
  });

  // In the first chapter the menu is one burger, so writing it down is the solution.
  if (!CHAPTERS[0].levels.includes(level))
    test('a memorised list passes the tickets, but not the inspector', () => {
      const list = memorised(orders.filter(({ onMenu }) => onMenu).map(({ burger }) => burger));
      expect(failures(level, list)).toEqual([]);
      expect(inspect(list, solution)).toMatchObject({ order: { onMenu: true } });
    });

  test('following the guide leads to the solution', () => {
    let board = createBoard(starter, room);
    for (let presses = 0; presses < 200; presses++) {
      const [control, first, second] = nextStep(level, board).control.split('-');
      if (control === 'play') break;
      const card = Number(first);
      const edit = {
        new: { type: 'addCard' },
        head: {
          type: 'rename',
          card,
          head: LETTERS[(LETTERS.indexOf(board.cards[card]?.head) + 1) % level.letters.length],
        },
        slot: { type: 'select', at: { card, slot: Number(second) } },
        tray: { type: 'put', piece: first },
        remove: { type: 'remove' },
        discard: { type: 'removeCard', card },
      }[control];
      board = applyEdit(board, edit, room);
    }
    expect(new Set(board.cards)).toEqual(new Set(solution));
  });
});
