/** The ticks in one second of game time. */
export const TICKS_PER_SECOND = 240;

/** How many there are of each item, by name. */
export type Items = Record<string, number>;

/** What a furnace or an assembler makes. */
export interface Recipe {
  /** A furnace chooses its own recipe, so a furnace recipe has one ingredient, which no other shares. */
  readonly madeIn: 'furnace' | 'assembler';
  /** One to four kinds of item. */
  readonly ingredients: Readonly<Items>;
  /** The recipe's own name by default. */
  readonly product?: string;
  /** How many are made at once; 1 by default. */
  readonly count?: number;
  /** How long it takes. */
  readonly ticks: number;
}

/** What a game's own kind of structure can see and do. */
export interface Workshop {
  /** The factory's tick. */
  readonly tick: number;
  /** Numbers that it keeps between updates. They are saved. */
  readonly memory: Record<string, number>;
  /** What has been delivered and not yet consumed. */
  readonly input: Readonly<Items>;
  /** What has been produced and not yet taken. */
  readonly output: Readonly<Items>;
  /** Uses up items from `input`. */
  consume(item: string, count: number): void;
  /** Adds items to `output`. */
  produce(item: string, count: number): void;
}

/** A game's own kind of structure. Arms load its input and unload its output. */
export interface Behaviour {
  /** The items that it takes, each with the stock at which arms stop fetching it. */
  readonly takes: Readonly<Items>;
  /** Runs once it is placed, after items came or went, and at the tick that it last returned, if any. */
  update(workshop: Workshop): number | undefined;
}

/** Width and height in tiles, when facing east. */
export type Size = readonly [width: number, height: number];

/** A type of structure: its kind, and that kind's numbers. */
export type StructureType =
  | { readonly kind: 'source' | 'sink' | 'hole' | 'splitter' | 'merger' | 'module' }
  | { readonly kind: 'belt'; readonly ticksPerSlot: number }
  | { readonly kind: 'underground'; readonly ticksPerSlot: number; readonly reach: number }
  | { readonly kind: 'arm'; readonly swingTicks: number; readonly reach: number; readonly filters?: boolean }
  | { readonly kind: 'chest'; readonly capacity: number; readonly takesBelts?: boolean }
  | { readonly kind: 'miner'; readonly size: Size; readonly ticksPerItem: number }
  | { readonly kind: 'furnace' | 'assembler'; readonly size: Size; readonly speedPercent?: number }
  | {
      readonly kind: 'lab';
      readonly size: Size;
      readonly ticksPerItem: number;
      readonly studies: readonly string[];
    }
  | { readonly kind: 'custom'; readonly size: Size; readonly behaviour: Behaviour };

/** A game's items, recipes and structures. Names are in lower_snake_case. */
export interface Catalogue {
  /** The name of every item. */
  readonly items: readonly string[];
  /** What can be made, by name. */
  readonly recipes: Readonly<Record<string, Recipe>>;
  /** What can be built, by name. */
  readonly structures: Readonly<Record<string, StructureType>>;
}
