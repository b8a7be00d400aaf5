import { event, resource, type World } from '@tickwork/engine';
import type { Area, ItemStatistics, Items, ModuleDefinition, Placement, Tile } from '@tickwork/sim';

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
  /** By Module's id, the id of the first version of it. */
  lineages: {} as Record<string, string>,
  /** By the id of a Module's first version, the name that it was given later. */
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
  readonly library?: {
    readonly removed: readonly ModuleDefinition[];
    readonly added: readonly ModuleDefinition[];
  };
}

export interface History {
  readonly undo: Edit[];
  readonly redo: Edit[];
}

/** A copy that couldn't follow an update: on the planet, or inside a `holder`. */
export interface Straggler extends Tile {
  readonly module: ModuleDefinition;
  readonly holder?: ModuleDefinition;
  readonly reason: string;
}

/** A Module that is open for editing, and the blueprint that it has been laid over. */
export interface Opened {
  id: string;
  readonly name: string;
  /** Whether it comes from a save, and so has changes that its history doesn't show. */
  readonly isResumed?: boolean;
  readonly beneath: {
    blueprint: readonly Placement[];
    history: History;
    readonly camera: Tile & { readonly zoom: number };
    readonly wasShown: boolean;
  };
}

/** How far the update of the open Module has come. */
export interface Update {
  /** What the open Module replaces, and what it has been measured as. */
  readonly versions: readonly ModuleDefinition[];
  module?: ModuleDefinition;
  /** The Modules that may hold it and are still to be looked at, and the one that is being measured. */
  readonly waiting: ModuleDefinition[];
  holder?: { readonly module: ModuleDefinition; readonly copy: Tile & { readonly module: ModuleDefinition } };
  /** The new version of each Module that has one so far, by the old one's id. */
  readonly successors: Record<string, ModuleDefinition>;
  readonly stragglers: Straggler[];
}

/** What is wrong, and the tile at fault if there is one. */
export type Problem = Partial<Tile> & { readonly message: string };

export type Dialog =
  'menu' | 'research' | 'recipes' | 'charts' | 'controls' | 'library' | 'planner' | 'text' | 'won';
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
    planet: { undo: [], redo: [] } as History,
    blueprint: { undo: [], redo: [] } as History,
  },
  stragglers: [] as Straggler[],
  /** When the inspected structure was clicked, to tell a double click. */
  clickedAtTick: 0,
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
  /** Whether a new Module is folded, once that is researched. */
  folds: true,
  /** The last is the one that `blueprint` is of. */
  opened: [] as Opened[],
  update: undefined as Update | undefined,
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
