import { shared } from '@tickwork/engine';
import { MOST_ROOM, readCards } from '../cards/cards.ts';
import { INGREDIENTS, type Ingredient, LETTERS } from '../cards/ingredients.ts';
import chapters from './levels.json' with { type: 'json' };
import type { Order, Puzzle } from './puzzle.ts';

type LevelData = (typeof chapters)[number]['levels'][number] & {
  starter?: string;
  guided?: boolean;
  leanest?: string;
  fastest?: string;
};

function puzzleOf({ serve, refuse, letters, starter = 'S ->', guided = false, ...level }: LevelData): Puzzle {
  const ordersOf = (burgers: string[], onMenu: boolean): Order[] =>
    burgers.map((text) => ({ burger: text.split(' ') as Ingredient[], onMenu }));
  const words = [level.solution, starter].join(' ').split(/\W+/);
  return shared({
    ...level,
    kind: 'level',
    guided,
    solution: readCards(level.solution),
    leanest: level.leanest ? readCards(level.leanest) : undefined,
    fastest: level.fastest ? readCards(level.fastest) : undefined,
    starter: readCards(starter),
    orders: [...ordersOf(serve, true), ...ordersOf(refuse, false)],
    ingredients: INGREDIENTS.filter((ingredient) => words.includes(ingredient)),
    letters: LETTERS.slice(0, letters),
  });
}

export const CHAPTERS = chapters.map((chapter) => ({ ...chapter, levels: chapter.levels.map(puzzleOf) }));

export const LEVELS: readonly Puzzle[] = CHAPTERS.flatMap(({ levels }) => levels);

export const FREE_KITCHEN: Puzzle = shared({
  id: 'free-kitchen',
  kind: 'free',
  title: 'Free kitchen',
  menu: 'Whatever you like. Write cards, try an order on them, and share your menu as a puzzle.',
  lesson: 'No menu and no inspector here. Write any cards, make up an order, and watch me try it.',
  hints: [],
  guided: false,
  solution: [],
  starter: readCards('S -> bottom A top; A -> beef B | S; B -> cheese B | ε'),
  orders: [{ burger: ['bottom', 'beef', 'cheese', 'top'], onMenu: true }],
  room: MOST_ROOM,
  ingredients: INGREDIENTS,
  letters: LETTERS,
});
