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
import { Progress } from '../src/progress/progress.ts';
import { inspect } from '../src/service/inspector.ts';
import { scriptFor } from '../src/service/script.ts';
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
  level.orders.filter((order) => scriptFor(cards, order, level.solution).fault);

test('there are 31 levels in 9 chapters, each with its own id', () => {
  expect([CHAPTERS.length, new Set(LEVELS.map(({ id }) => id)).size]).toEqual([9, 31]);
});

describe.each(LEVELS)('$title', (level) => {
  const { solution, starter, orders, room } = level;

  test('its solution is LL(1), fits, and wins three stars in the game', async () => {
    expect(analyse(grammarOf(solution)).isLL1).toBe(true);
    expect(warningsOf(solution)).toEqual([]);
    expect([areCards(solution, room), areCards(starter, room)]).toEqual([true, true]);
    expect([...level.letters, ...level.ingredients]).toEqual(
      expect.arrayContaining(solution.flatMap(({ head, body }) => [head, ...body])),
    );
    const run = cook(await headless(game), level.id, solution);
    expect(run.world.resource(Progress).stars).toEqual({ [level.id]: 3 });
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
