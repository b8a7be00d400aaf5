import { event } from '@tickwork/engine';
import type { Board, Edit } from './cards/board.ts';
import type { Burger } from './cards/ingredients.ts';
import type { Remark } from './cards/remark.ts';
import type { Order, Puzzle } from './levels/puzzle.ts';
import type { Wording } from './levels/sharing.ts';
import type { Script } from './service/script.ts';

/** `accepted` is the free kitchen's verdict, which stays until the next edit or run. */
export type Phase =
  'arriving' | 'cooking' | 'served' | 'refused' | 'failed' | 'accepted' | 'inspecting' | 'won';

/** A run through the tickets. Its times are in ticks at normal speed. */
export interface Service {
  phase: Phase;
  playing: boolean;
  /** The ticket in hand, and those to come. The inspector has none until she orders. */
  ticket: number | undefined;
  queue: number[];
  /** Whether the inspector calls afterwards. */
  full: boolean;
  script: Script;
  stepsDone: number;
  /** The open cards, the innermost last, each with the slot that the chef is at. */
  pile: { card: number; slot: number }[];
  /** When each layer on the plate was dropped. */
  drops: number[];
  /** What the chef is saying. */
  remark: Remark;
  time: number;
  phaseStart: number;
  nextStepAt: number;
}

export interface Ticket extends Order {
  readonly fromInspector?: boolean;
  result?: 'right' | 'wrong';
}

/** One puzzle being worked on. */
export interface Kitchen {
  readonly puzzle: Puzzle;
  board: Board;
  tickets: Ticket[];
  /** The ticket that went wrong last, which the next run starts with. */
  trouble: number | undefined;
  service: Service | undefined;
  /** How many hints have been asked for. After the last, the chef guides. */
  hints: number;
  /** Why the last edit couldn't be made. */
  refusal: string;
}

export interface State {
  screen: 'map' | 'kitchen' | 'ending';
  kitchen: Kitchen;
  /** A problem with a save or a link. */
  notice: string;
}

/** All that the player can do. */
export type Action =
  | { type: 'open'; id: string }
  | { type: 'openLink'; code: string }
  | { type: 'edit'; edit: Edit }
  | { type: 'watch'; ticket: number }
  | { type: 'order'; burger: Burger }
  | { type: 'word'; wording: Wording }
  | { type: 'speed'; speed: number }
  | { type: 'map' | 'next' | 'play' | 'step' | 'stop' | 'hint' | 'surprise' | 'mute' | 'dismiss' };

export const Command = event<Action>('Command');
