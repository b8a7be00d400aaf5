import { event, resource, type World } from '@tickwork/engine';
import type { Area, ItemStatistics, Items, Placement, Tile } from '@tickwork/sim';

/** What a save holds beside the factory itself. */
export const Progress = resource('Progress', () => ({
  /** Tells one game's autosaves from another's. */
  id: 0,
  seed: 1,
  sandbox: false,
  /** The demo that this game began as, or an empty text. */
  demo: '',
  stock: { iron_plate: 150, copper_plate: 30 } as Items,
  researched: [] as string[],
  /** Science spent on research so far. */
  spent: {} as Items,
  /** The level of each upgrade that has one. */
  upgrades: {} as Record<string, number>,
  /** Beyond the campaign's last goal, it counts on through the endless ones. */
  goal: 0,
  /** Items that the Hub has taken towards the current goal. */
  delivered: 0,
  /** How long the current goal's rates have been kept up. */
  heldSeconds: 0,
  /** By Module's id, how many of the copies on the planet were bought at the lower prices of a version 1 save. */
  bargains: {} as Record<string, number>,
  /** By Module's id, the name that it was given after it was made. */
  moduleNames: {} as Record<string, string>,
}));

export type ProgressState = ReturnType<typeof Progress.initial>;

/** Running totals of the current goal's items: what has reached the Hub, and what was made and not used up. */
export interface Reading {
  readonly tick: number;
  readonly arrived: Items;
  readonly made: Items;
}

/** What the rates at the Hub are measured from, the oldest reading first. */
export const Gauge = resource('Gauge', () => ({ arrived: {} as Items, readings: [] as Reading[] }));

/** A goal is done, by its index. */
export const GoalDone = event<number>('GoalDone');
/** A technology is researched, or an upgrade has reached a level. */
export const Unlocked = event<{ readonly id: string; readonly level?: number }>('Unlocked');
/** A rocket leaves, by its number from 1. The first wins the game. */
export const Launched = event<number>('Launched');

/** An edit, which undoes by swapping its halves. */
export interface Edit {
  readonly removed: readonly Placement[];
  readonly added: readonly Placement[];
}

/** What is wrong, and the tile at fault if there is one. */
export type Problem = Partial<Tile> & { readonly message: string };

export type Dialog = 'menu' | 'research' | 'recipes' | 'charts' | 'controls' | 'library' | 'text' | 'won';
export type Mode = 'hand' | 'select' | 'delete';

/** A press of the pointer that has not ended, by the tile where it began. */
export interface Drag extends Tile {
  /** A finger aims what it holds, where a mouse would lay a row. */
  does: 'build' | 'aim' | 'pan' | 'select' | 'delete';
  moved: boolean;
  readonly pressedAtTick: number;
  /** These three are a `Stroke`. Only a belt's trail goes beyond its first point. */
  trail: readonly Tile[];
  readonly slack: number;
  flipped: boolean;
}

export const Tools = resource('Tools', () => ({
  mode: 'hand' as Mode,
  /** What the next click builds, with its top-left at 0/0. */
  held: [] as Placement[],
  clipboard: [] as Placement[],
  drag: undefined as Drag | undefined,
  selection: undefined as Area | undefined,
  inspected: undefined as Tile | undefined,
  dialog: undefined as Dialog | undefined,
  history: {
    planet: { undo: [] as Edit[], redo: [] as Edit[] },
    blueprint: { undo: [] as Edit[], redo: [] as Edit[] },
  },
  speed: 1,
  paused: false,
  notice: { text: '', untilTick: 0 },
  /** Counts changes that are worth saving. A game that has none is not autosaved. */
  changes: 0,
}));

/** The blueprint view. Its running factory is derived from `blueprint` and `ticks`. */
export const Draft = resource('Draft', () => ({
  open: false,
  blueprint: [] as readonly Placement[],
  running: false,
  ticks: 0,
  error: undefined as Problem | undefined,
  /** The camera of the view that isn't showing. */
  otherCamera: { x: 4, y: 1, zoom: 40, rotation: 0 },
}));

/** How many of each item had been made and used at each of the last samples, the oldest first. */
export const Samples = resource('Samples', () => ({
  atTick: 0,
  totals: [] as Record<string, ItemStatistics>[],
}));

/** Where the pointer is, in view coordinates, as of the event that is being handled. */
export const Pointer = resource('Pointer', () => ({ x: 0, y: 0 }));

export interface Finger {
  readonly id: number;
  readonly x: number;
  readonly y: number;
}

/** The fingers on the screen, in view coordinates, as of the event that is being handled. */
export const Fingers = resource('Fingers', () => ({ down: [] as Finger[] }));

export function tell(world: World, text: string): void {
  world.resource(Tools).notice = { text, untilTick: world.ticks + 180 + text.length * 2 };
}
