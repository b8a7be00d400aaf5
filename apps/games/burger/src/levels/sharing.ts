import { createRandom } from '@tickwork/engine';
import { randomSentence, recognise, shortestSentence } from '@tickwork/grammar';
import { areCards, type Card, grammarOf, MOST_ROOM } from '../cards/cards.ts';
import { type Burger, INGREDIENTS, type Ingredient, isIngredient, LETTERS } from '../cards/ingredients.ts';
import { warningsOf } from '../cards/warnings.ts';
import type { Order, Puzzle } from './puzzle.ts';

const VERSION = 1;
const TICKET_LAYERS = 10;
export const MAX_TITLE = 40;
export const MAX_MENU = 200;

/** What a shared puzzle is called, and its menu in words. */
export interface Wording {
  readonly title: string;
  readonly menu: string;
}

/** What a link holds. */
export interface Design extends Wording {
  readonly cards: readonly Card[];
}

/** Why these cards can't be a puzzle, if they can't. */
export function obstacleTo(cards: readonly Card[]): string | undefined {
  const [warning] = warningsOf(cards);
  if (warning) return warning.text;
  if (!shortestSentence(grammarOf(cards), TICKET_LAYERS)) {
    return `The cards must make a burger of at most ${TICKET_LAYERS} layers.`;
  }
  return cards.some(({ body }) => body.some(isIngredient)) ? undefined : 'Add an ingredient.';
}

/** The text that follows `#puzzle=` in a link: JSON, in URL-safe base 64. */
export function writeCode(design: Design): string {
  const bytes = new TextEncoder().encode(JSON.stringify({ version: VERSION, ...design }));
  return btoa(String.fromCharCode(...bytes))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}

/** Tickets from the menu, and near misses of them. The same cards always give the same tickets. */
function ordersFor(cards: readonly Card[], ingredients: Ingredient[]): Order[] {
  const grammar = grammarOf(cards);
  const random = createRandom(JSON.stringify(cards));
  const [served, refused] = [new Map<string, Burger>(), new Map<string, Burger>()];
  for (let attempt = 0; attempt < 60; attempt++) {
    const burger = randomSentence(grammar, random, TICKET_LAYERS) ?? [];
    const extra = random.chance(0.5) ? [random.pick(ingredients)] : [];
    const miss = burger.toSpliced(random.int(0, burger.length), random.int(0, 1), ...extra);
    if (served.size < 4) served.set(burger.join(), burger);
    if (refused.size < 3 && !recognise(grammar, miss).accepted) refused.set(miss.join(), miss);
  }
  return [served, refused].flatMap((burgers) =>
    [...burgers.values()].map((burger) => ({ burger, onMenu: burgers === served })),
  );
}

function decode(code: string): Partial<Design & { version: number }> {
  try {
    const binary = atob(code.replaceAll('-', '+').replaceAll('_', '/'));
    return JSON.parse(new TextDecoder().decode(Uint8Array.from(binary, (c) => c.charCodeAt(0)))) ?? {};
  } catch {
    return {};
  }
}

/** The puzzle in a link, or a message for the player about why there is none. */
export function readCode(code: string): Puzzle | string {
  const { version = 0, title, menu, cards } = decode(code);
  if (version > VERSION) return 'That puzzle link is from a newer version of the game.';
  const whole =
    version === VERSION && typeof title === 'string' && typeof menu === 'string' && areCards(cards);
  if (!whole || obstacleTo(cards)) return 'That puzzle link is damaged. Was all of it copied?';
  const ingredients = INGREDIENTS.filter((item) => cards.some(({ body }) => body.includes(item)));
  return {
    id: `shared-${createRandom(JSON.stringify(cards)).u32().toString(36)}`,
    kind: 'shared',
    title: title.slice(0, MAX_TITLE).trim() || 'A secret recipe',
    menu: menu.slice(0, MAX_MENU).trim() || "It's a secret. Work it out from the tickets and the inspector.",
    lesson: 'A guest chef sent us this menu. Can you match their cards?',
    hints: [],
    guided: false,
    solution: cards,
    starter: [{ head: 'S', body: [] }],
    orders: ordersFor(cards, ingredients),
    room: { ...MOST_ROOM, cards: Math.min(cards.length + 2, MOST_ROOM.cards) },
    ingredients,
    letters: LETTERS,
  };
}
