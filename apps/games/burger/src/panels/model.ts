import type { World } from '@tickwork/engine';
import type { Board } from '../cards/board.ts';
import { warningsOf } from '../cards/warnings.ts';
import { nextStep, type Pointer } from '../levels/guide.ts';
import { scoreOf } from '../levels/scores.ts';
import { Progress, Unsaved } from '../progress/progress.ts';
import type { Action, Kitchen, State } from '../state.ts';

export type Send = (action: Action) => void;
export type Model = ReturnType<typeof panelModel>;

export interface PanelProps {
  model: Model;
  send: Send;
}

/** The model is made in every frame, but a board is replaced only by an edit. */
function perBoard<Value>(compute: (kitchen: Kitchen) => Value): (kitchen: Kitchen) => Value {
  const known = new WeakMap<Board, Value>();
  return (kitchen) => {
    if (!known.has(kitchen.board)) known.set(kitchen.board, compute(kitchen));
    return known.get(kitchen.board) as Value;
  };
}

const warningsIn = perBoard(({ board }) => warningsOf(board.cards));
const scoreIn = perBoard(({ puzzle, board }) => scoreOf(puzzle, board.cards));
const nextStepIn = perBoard(({ puzzle, board }) => nextStep(puzzle, board));

function pointerOf(kitchen: Kitchen): Pointer | undefined {
  const { puzzle, board, hints, trouble, service } = kitchen;
  const cooking = service && service.phase !== 'failed';
  if (cooking || !(puzzle.guided || hints > puzzle.hints.length)) return undefined;
  const untried = board.cards === puzzle.starter && trouble === undefined && board.cards[0].body.length > 0;
  if (puzzle.guided && untried) return { text: 'Press Play, and see where it goes wrong.', control: 'play' };
  return nextStepIn(kitchen);
}

/** What the panels show. It leaves out clocks, so that they are redrawn only when something happens. */
export function panelModel(world: World, { screen, notice, kitchen }: State) {
  const { puzzle, board, tickets, service, hints, refusal } = kitchen;
  const { stars, bests, speed, muted, wording } = world.resource(Progress);
  return {
    screen,
    notice,
    unsaved: world.resource(Unsaved),
    stars,
    bests,
    speed,
    muted,
    wording,
    puzzle,
    tickets,
    hints,
    refusal,
    warnings: warningsIn(kitchen),
    score: scoreIn(kitchen),
    cards: board.cards,
    cursor: board.cursor,
    canUndo: board.past.length > 0,
    canRedo: board.future.length > 0,
    pointer: pointerOf(kitchen),
    service: service && {
      phase: service.phase,
      playing: service.playing,
      ticket: service.ticket,
      pile: service.pile,
      remark: service.remark,
      faultLayer: service.phase === 'failed' ? service.script.fault?.layer : undefined,
    },
  };
}

/** The attributes of a control that the chef's guide can point at. */
export const control = ({ pointer }: Model, name: string) => ({
  'data-control': name,
  'data-pointed': pointer?.control === name || undefined,
});
