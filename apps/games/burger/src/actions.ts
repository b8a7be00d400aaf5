import { type Context, save, type World } from '@tickwork/engine';
import { randomSentence } from '@tickwork/grammar';
import { applyEdit, createBoard, type Edit } from './cards/board.ts';
import { areCards, grammarOf } from './cards/cards.ts';
import type { Burger } from './cards/ingredients.ts';
import { FREE_KITCHEN, LEVELS } from './levels/levels.ts';
import type { Puzzle } from './levels/puzzle.ts';
import { readCode } from './levels/sharing.ts';
import { firstUnsolved, Progress, SPEEDS } from './progress/progress.ts';
import { isOver, startService, stepOnce } from './service/service.ts';
import type { Action, Kitchen, State } from './state.ts';

export const MAX_ORDER_LAYERS = 16;

export function openKitchen(puzzle: Puzzle, world: World): Kitchen {
  const saved = world.resource(Progress).cards[puzzle.id];
  return {
    puzzle,
    board: createBoard(areCards(saved, puzzle.room) ? saved : puzzle.starter, puzzle.room),
    tickets: puzzle.orders.map((order) => ({ ...order })),
    trouble: undefined,
    service: undefined,
    hints: 0,
    refusal: '',
  };
}

function open(state: State, puzzle: Puzzle | undefined, { world, audio }: Context): void {
  if (!puzzle) return;
  state.screen = 'kitchen';
  state.notice = '';
  state.kitchen = openKitchen(puzzle, world);
  audio.play('door');
}

const REFUSALS: Partial<Record<Edit['type'], string>> = {
  put: 'That card is full. Take something off first.',
  move: 'That card is full. Take something off first.',
  addCard: "That's all the cards we have for this menu.",
};

function edit(kitchen: Kitchen, change: Edit, { world, audio }: Context): void {
  const { puzzle } = kitchen;
  const board = applyEdit(kitchen.board, change, puzzle.room);
  kitchen.refusal = board ? '' : (REFUSALS[change.type] ?? '');
  if (!board) {
    audio.play('nothing');
    return;
  }
  const changed = board.cards !== kitchen.board.cards;
  kitchen.board = board;
  if (!changed) return;
  kitchen.service = undefined;
  for (const ticket of kitchen.tickets) ticket.result = undefined;
  world.resource(Progress).cards[puzzle.id] = board.cards;
  save(world, Progress);
  audio.play(change.type === 'put' || change.type === 'move' ? 'plop' : 'card', {
    pitch: 1 + board.cursor.slot / 8,
  });
}

function setOrder(kitchen: Kitchen, burger: Burger | undefined): void {
  if (kitchen.puzzle.kind !== 'free') return;
  kitchen.refusal = burger ? '' : `These cards make no burger of up to ${MAX_ORDER_LAYERS} layers.`;
  kitchen.service = undefined;
  if (burger) kitchen.tickets = [{ burger: burger.slice(0, MAX_ORDER_LAYERS), onMenu: true }];
}

/** After the last level, or once every level is done, comes the ending. */
function goOn(state: State, context: Context): void {
  const { stars } = context.world.resource(Progress);
  const place = LEVELS.findIndex(({ id }) => id === state.kitchen.puzzle.id);
  const rest = LEVELS.slice(place + 1);
  state.kitchen.service = undefined;
  if (place < 0) state.screen = 'map';
  else if (rest.length > 0 && firstUnsolved(stars)) open(state, rest[0], context);
  else {
    state.screen = 'ending';
    context.audio.play('won');
  }
}

/** Carries out one command from the panels. */
export function perform(state: State, action: Action, context: Context): void {
  const { world, audio, random } = context;
  const { kitchen } = state;
  const progress = world.resource(Progress);
  const running = kitchen.service && isOver(kitchen.service) ? undefined : kitchen.service;
  switch (action.type) {
    case 'open':
      open(
        state,
        [...LEVELS, FREE_KITCHEN].find(({ id }) => id === action.id),
        context,
      );
      break;
    case 'openLink': {
      const puzzle = readCode(action.code);
      if (typeof puzzle === 'string') state.notice = puzzle;
      else open(state, puzzle, context);
      break;
    }
    case 'map':
      state.screen = 'map';
      kitchen.service = undefined;
      break;
    case 'next':
      if (kitchen.service?.phase === 'won') goOn(state, context);
      break;
    case 'edit':
      edit(kitchen, action.edit, context);
      break;
    case 'play':
      if (running) running.playing = !running.playing;
      else startService(kitchen, context);
      break;
    case 'step':
      (running ?? startService(kitchen, context)).playing = false;
      if (running) stepOnce(kitchen, running, context);
      break;
    case 'watch':
      if (kitchen.tickets[action.ticket]) startService(kitchen, context, action.ticket);
      break;
    case 'stop':
      kitchen.service = undefined;
      break;
    case 'hint':
      if (kitchen.puzzle.hints.length === 0) break;
      // Past the guide it starts over, so that the guide can be put away.
      kitchen.hints = (kitchen.hints + 1) % (kitchen.puzzle.hints.length + 2);
      kitchen.service = undefined;
      audio.play('card');
      break;
    case 'order':
      setOrder(kitchen, action.burger);
      break;
    case 'surprise':
      setOrder(kitchen, randomSentence(grammarOf(kitchen.board.cards), random, MAX_ORDER_LAYERS));
      break;
    case 'word':
      progress.wording = action.wording;
      save(world, Progress);
      break;
    case 'speed':
      if (SPEEDS.includes(action.speed)) progress.speed = action.speed;
      save(world, Progress);
      break;
    case 'mute':
      audio.muted = progress.muted = !progress.muted;
      save(world, Progress);
      break;
    case 'dismiss':
      state.notice = '';
      break;
  }
}
