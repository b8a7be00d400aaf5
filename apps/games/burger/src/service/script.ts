import {
  type AnimationStep,
  analyse,
  type ParseError,
  parse,
  recognise,
  type Tree,
  toSteps,
} from '@tickwork/grammar';
import { type Card, cardsOf, grammarOf, MOST_ROOM, type Room } from '../cards/cards.ts';
import type { Ingredient } from '../cards/ingredients.ts';
import { anyOf, cardNumbers, type Remark } from '../cards/remark.ts';
import { loopWarning } from '../cards/warnings.ts';
import type { Order } from '../levels/puzzle.ts';
import { withBlame } from './blame.ts';
import { wrongGuess } from './guess.ts';

/** How the chef handles one order, cut short at the point where it is refused or goes wrong. */
export interface Script {
  readonly steps: readonly AnimationStep[];
  readonly fault?: Fault;
}

/** What goes wrong, and at which layer of the ticket. */
interface Fault extends Remark {
  readonly layer: number;
  /** After a wrong guess, the chef goes back to where this many steps were done. */
  readonly stepsDone?: number;
}

/** The cards that are open after some steps, the innermost last. */
function openCards(steps: readonly AnimationStep[]): number[] {
  const open: number[] = [];
  for (const step of steps) {
    if (step.kind === 'EnterPtr') open.push(step.rule);
    else if (step.kind === 'ExitPtr') open.pop();
  }
  return open;
}

function whyStuck(
  cards: readonly Card[],
  tree: Tree<Ingredient>,
  error: ParseError<Ingredient>,
  open: number[],
): Remark {
  const { kind, symbol, position, expected } = error;
  const next = tree.input[position];
  const current = open.slice(-1);
  if (kind === 'Cyclic') {
    const loops = analyse(tree.grammar).leftRecursion;
    return loopWarning(loops.find(({ rules }) => rules.includes(current[0])) ?? loops[0]);
  }
  const ticket = next ? `The ticket says {${next}} next` : 'The ticket ends here';
  if (!symbol) return { text: `${ticket}, but I've finished my cards.`, cards: cardsOf(cards, 'S') };
  if (symbol.kind === 'terminal') {
    return { text: `${ticket}, but ${cardNumbers(current)} says {${symbol.value}}.`, cards: current };
  }
  const choices = cardsOf(cards, symbol.name);
  if (choices.length === 0) {
    return { text: `I need recipe {${symbol.name}} now, but no card has that letter.`, cards: current };
  }
  const offer = expected.length > 0 ? ` Here I can only add ${anyOf(expected)}.` : '';
  if (!analyse(tree.grammar).nullable(symbol.name))
    return {
      text: `${ticket}, but no {${symbol.name}} card fits that.${offer}`,
      cards: choices,
    };
  // The recipe could be left out, so what follows it has failed too.
  const caller = open.findLast((card) => cards[card].head !== symbol.name);
  const text = `${ticket}. I could leave {${symbol.name}} empty, but neither it nor what comes after it fits.${offer}`;
  return { text, cards: caller === undefined ? choices : [caller] };
}

/** Stops where an accepted burger leaves the menu. */
function wronglyServed(steps: AnimationStep[], { burger }: Order, solution: readonly Card[]): Script {
  const layer = recognise(grammarOf(solution), burger).position;
  const drop = steps.findIndex((step) => step.kind === 'StepAnim' && step.position === layer);
  const shown = steps.slice(
    0,
    drop < 0 ? steps.findLastIndex(({ kind }) => kind !== 'ExitPtr') + 1 : drop + 1,
  );
  const slip = drop < 0 ? 'stop before the burger was finished' : `add {${burger[layer]}} here`;
  const text = `Oh no, this one isn't on the menu! I should have refused it, but my cards let me ${slip}.`;
  return { steps: shown, fault: { text, cards: openCards(shown).slice(-1), layer } };
}

/** The script with the symptom alone: where the chef was when it went wrong. */
function perform(
  cards: readonly Card[],
  tree: Tree<Ingredient>,
  order: Order,
  solution: readonly Card[],
): Script {
  const all = toSteps(tree);
  const { error } = tree;
  if (!error) return order.onMenu ? { steps: all } : wronglyServed(all, order, solution);
  const steps = all.slice(0, all.findIndex(({ kind }) => kind === 'PauseIndefinitely') + 1);
  if (!order.onMenu && error.kind !== 'Cyclic') return { steps };
  const guess = error.kind === 'Cyclic' ? undefined : wrongGuess(tree, steps);
  return {
    steps,
    fault: guess ?? { ...whyStuck(cards, tree, error, openCards(steps)), layer: error.position },
  };
}

/** Without a `solution`, as in the free kitchen, there is no menu by which to blame a card. */
export function scriptFor(
  cards: readonly Card[],
  order: Order,
  solution: readonly Card[],
  room: Room = MOST_ROOM,
): Script {
  const tree = parse(grammarOf(cards), order.burger);
  const script = perform(cards, tree, order, solution);
  const { steps, fault } = script;
  if (!fault || solution.length === 0) return script;
  const isTangle = fault.stepsDone !== undefined || tree.error?.kind === 'Cyclic';
  return { steps, fault: { ...fault, ...withBlame(fault, { cards, solution, room, order, isTangle }) } };
}
