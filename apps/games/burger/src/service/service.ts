import { type Context, save } from '@tickwork/engine';
import type { AnimationStep } from '@tickwork/grammar';
import { cardsOf } from '../cards/cards.ts';
import { burst } from '../diner/crumbs.ts';
import { DROP_TICKS, PLATE_X, plateTop } from '../diner/places.ts';
import { scoreOf, starsFor, withScore } from '../levels/scores.ts';
import { Progress } from '../progress/progress.ts';
import type { Kitchen, Phase, Service } from '../state.ts';
import { withBlame } from './blame.ts';
import { inspect } from './inspector.ts';
import { scriptFor } from './script.ts';

const STEP_TICKS = { Incr: 7, EnterPtr: 20, ExitPtr: 7, StepAnim: 16, Noop: 16, PauseIndefinitely: 8 };
export const PHASE_TICKS = {
  arriving: 30,
  cooking: 0,
  served: 56,
  refused: 64,
  inspecting: 90,
  failed: 0,
  accepted: 0,
  won: 0,
};

export const isOver = ({ phase }: { phase: Phase }): boolean => ['failed', 'accepted', 'won'].includes(phase);

function enter(service: Service, phase: Phase, text: string, cards: readonly number[] = []): void {
  service.phase = phase;
  service.phaseStart = service.time;
  service.nextStepAt = service.time + PHASE_TICKS[phase];
  service.remark = { text, cards };
  if (isOver(service)) service.playing = false;
}

function take(kitchen: Kitchen, service: Service, ticket: number, { audio }: Context): void {
  const order = kitchen.tickets[ticket];
  const script = scriptFor(kitchen.board.cards, order, kitchen.puzzle.solution, kitchen.puzzle.room);
  Object.assign(service, { ticket, script, stepsDone: 0, pile: [], drops: [] });
  const greeting = order.fromInspector ? 'Gulp. The inspector has an order of her own.' : 'Order up!';
  enter(service, 'arriving', `${greeting} I always start with recipe {S}.`);
  audio.play('door');
}

/** Starts on one ticket, or on all of them. */
export function startService(kitchen: Kitchen, context: Context, only?: number): Service {
  const { tickets, trouble = 0 } = kitchen;
  const others = [...tickets.keys()].filter((ticket) => ticket !== trouble);
  const service: Service = {
    phase: 'arriving',
    playing: true,
    ticket: undefined,
    queue: only === undefined ? others : [],
    full: only === undefined && kitchen.puzzle.kind !== 'free',
    script: { steps: [] },
    stepsDone: 0,
    pile: [],
    drops: [],
    remark: { text: '', cards: [] },
    time: 0,
    phaseStart: 0,
    nextStepAt: 0,
  };
  if (only === undefined) for (const ticket of tickets) ticket.result = undefined;
  take(kitchen, service, only ?? trouble, context);
  kitchen.service = service;
  return service;
}

/** Moves the open cards, and the finger on the innermost, by one step. */
function movePile(pile: Service['pile'], step: AnimationStep): void {
  const top = pile.at(-1);
  if (step.kind === 'EnterPtr') pile.push({ card: step.rule, slot: -1 });
  else if (step.kind === 'ExitPtr') pile.pop();
  else if (top && (step.kind === 'Incr' || step.kind === 'PauseIndefinitely')) top.slot++;
}

/** Puts the cards and the plate back as they were at a wrong guess. */
function rewind(service: Service, stepsDone: number, layer: number): void {
  service.stepsDone = stepsDone;
  service.drops = service.drops.slice(0, layer);
  service.pile = [];
  for (const step of service.script.steps.slice(0, stepsDone)) movePile(service.pile, step);
}

/** Acts out one of the parser's steps. */
function act(kitchen: Kitchen, service: Service, step: AnimationStep, { audio }: Context): void {
  const { pile, drops } = service;
  const { cards } = kitchen.board;
  const next = kitchen.tickets[service.ticket as number].burger[drops.length];
  const say = (text: string): void => {
    service.remark = { text, cards: [] };
  };
  movePile(pile, step);
  if (step.kind === 'EnterPtr') {
    const { head } = cards[step.rule];
    const reason = next ? `{${next}} is next` : 'The ticket is finished';
    const choice =
      cardsOf(cards, head).length > 1 ? `${reason}, so for {${head}} I take` : `Recipe {${head}} is`;
    say(`${choice} card ${step.rule + 1}.`);
    audio.play('card', { pitch: 1 + Math.min(pile.length, 12) / 12 });
  } else if (step.kind === 'ExitPtr') {
    const back = pile.at(-1);
    say(`Card ${step.rule + 1} is done${back ? `. Back to card ${back.card + 1}.` : '.'}`);
  } else if (step.kind === 'StepAnim') {
    drops.push(service.time);
    say(`The card and the ticket agree: {${next}}.`);
  } else if (step.kind === 'Noop') {
    say('An empty card: nothing to add.');
    audio.play('nothing');
  }
}

function endOrder(kitchen: Kitchen, service: Service, { audio, world }: Context): void {
  const ticket = kitchen.tickets[service.ticket as number];
  const { fault } = service.script;
  ticket.result = fault ? 'wrong' : 'right';
  const isFree = kitchen.puzzle.kind === 'free';
  if (fault) {
    kitchen.trouble = service.ticket;
    if (fault.stepsDone !== undefined) rewind(service, fault.stepsDone, fault.layer);
    enter(service, 'failed', isFree ? `Rejected. ${fault.text}` : fault.text, fault.cards);
  } else if (ticket.onMenu) {
    const { steps } = scoreOf({ orders: [ticket] }, kitchen.board.cards);
    if (isFree) enter(service, 'accepted', `Accepted! Your cards make this burger, in ${steps} steps.`);
    else enter(service, 'served', 'Just as ordered. Enjoy!');
    burst(world, 'sparkle', [PLATE_X, plateTop(ticket.burger, ticket.burger.length)]);
  } else
    enter(service, 'refused', "My cards can't make that, so I refuse it. Quite right: it isn't on the menu.");
  audio.play(service.phase === 'accepted' ? 'served' : service.phase);
}

function endInspection(kitchen: Kitchen, service: Service, context: Context): void {
  const { puzzle, board, tickets } = kitchen;
  const { world, audio } = context;
  const inspection = inspect(board.cards, puzzle.solution);
  if (inspection.verdict === 'order') {
    kitchen.tickets = [
      ...tickets.filter((each) => !each.fromInspector),
      { ...inspection.order, fromInspector: true },
    ];
    take(kitchen, service, kitchen.tickets.length - 1, context);
    return;
  }
  if (inspection.verdict === 'muddle') {
    const { solution, room } = puzzle;
    const { text, cards } = withBlame(inspection.remark, {
      cards: board.cards,
      solution,
      room,
      isTangle: true,
    });
    enter(service, 'failed', text, cards);
  } else {
    const { stars, bests } = world.resource(Progress);
    bests[puzzle.id] = withScore(bests[puzzle.id], puzzle, board.cards);
    stars[puzzle.id] = Math.max(stars[puzzle.id] ?? 0, starsFor(puzzle, bests[puzzle.id]));
    save(world, Progress);
    enter(service, 'won', 'The whole menu, and nothing else. We passed!');
    burst(world, 'confetti', [PLATE_X, 70]);
  }
  audio.play(service.phase);
}

/** Moves the service on by one thing that the player can see. */
export function stepService(kitchen: Kitchen, service: Service, context: Context): void {
  if (isOver(service)) return;
  if (service.phase === 'inspecting') endInspection(kitchen, service, context);
  else if (service.phase === 'served' || service.phase === 'refused') {
    const next = service.queue.shift();
    if (next !== undefined) take(kitchen, service, next, context);
    else if (!service.full) kitchen.service = undefined;
    else {
      Object.assign(service, { ticket: undefined, pile: [], drops: [] });
      enter(service, 'inspecting', 'Here comes the inspector. She tries every burger she can think of…');
      context.audio.play('inspector');
    }
  } else if (service.stepsDone === service.script.steps.length) endOrder(kitchen, service, context);
  else {
    // The first Incr has no card to point at yet.
    if (service.stepsDone === 0 && service.script.steps[0].kind === 'Incr') service.stepsDone++;
    const step = service.script.steps[service.stepsDone++];
    service.phase = 'cooking';
    service.nextStepAt = service.time + STEP_TICKS[step.kind];
    act(kitchen, service, step, context);
  }
}

/** The Step button: a move of the pointer goes with what it leads to. */
export function stepOnce(kitchen: Kitchen, service: Service, context: Context): void {
  do stepService(kitchen, service, context);
  while (service.phase === 'cooking' && service.script.steps[service.stepsDone - 1].kind === 'Incr');
}

/** One tick. Time runs on in a pause, so that whatever is in the air lands. */
export function runService(kitchen: Kitchen, service: Service, context: Context): void {
  const { world, audio } = context;
  const { speed } = world.resource(Progress);
  const before = service.time;
  service.time += service.playing ? speed : 1;
  service.drops.forEach((time, layer) => {
    if (time + DROP_TICKS <= before || time + DROP_TICKS > service.time) return;
    const { burger } = kitchen.tickets[service.ticket as number];
    audio.play('plop', { pitch: 1 + Math.min(layer, 20) / 12 });
    burst(world, burger[layer], [PLATE_X, plateTop(burger, layer)]);
  });
  if (service.playing && service.time >= service.nextStepAt) stepService(kitchen, service, context);
}
