import { type Catalogue, defaultCatalogue, type Items, TICKS_PER_SECOND } from '@tickwork/sim';

/** The Hub is a square of `hub` tiles, which are chests that the game empties. */
export const catalogue: Catalogue = {
  ...defaultCatalogue,
  structures: {
    ...defaultCatalogue.structures,
    hub: { kind: 'chest', capacity: 400, takesBelts: true },
    drill: { kind: 'miner', size: [4, 4], ticksPerItem: 24 },
  },
};

export const HUB = { x: -2, y: -2, width: 4, height: 4 };

export interface StructureInfo {
  readonly cost: Items;
  readonly help: string;
  /** Where it can be built, if not everywhere. A sandbox takes all. */
  readonly only?: 'planet' | 'blueprint';
}

const TUNNEL = 'Takes items under other things. Place the entrance, then the exit up to';

/** In the order of the hotbar. */
export const structures: Record<string, StructureInfo> = {
  belt: {
    cost: { iron_plate: 1 },
    help: 'Carries 300 items a minute. Drag to lay a line. Drag from or onto a machine, and it gets an arm; onto a belt, and it joins it.',
  },
  arm: {
    cost: { iron_plate: 3 },
    help: 'Moves items from the tile behind to the tile ahead. Machines and chests need one.',
  },
  miner: {
    cost: { iron_plate: 10 },
    only: 'planet',
    help: 'Digs the ore beneath it, and pushes it out at its arrow.',
  },
  furnace: { cost: { iron_plate: 8 }, help: 'Smelts ore into plates, and iron plates into steel.' },
  assembler: {
    cost: { iron_plate: 12, copper_plate: 6 },
    help: 'Makes parts, by the recipe that you choose.',
  },
  chest: { cost: { iron_plate: 4 }, help: 'Holds 400 items. You can fill it from your stock, or empty it.' },
  lab: {
    cost: { iron_plate: 10, gear: 8 },
    only: 'planet',
    help: 'Studies science, which pays for research.',
  },
  splitter: { cost: { iron_plate: 4, gear: 2 }, help: 'Shares items evenly between its two outputs.' },
  underground: { cost: { iron_plate: 5 }, help: `${TUNNEL} 5 tiles on.` },
  merger: { cost: { iron_plate: 3, gear: 1 }, help: 'Takes from three sides in turn.' },
  long_arm: { cost: { iron_plate: 5 }, help: 'An arm that reaches two tiles each way.' },
  filter_arm: {
    cost: { iron_plate: 3, circuit: 2 },
    help: 'An arm that takes only the kind of item that you choose.',
  },
  fast_belt: { cost: { iron_plate: 1, gear: 1 }, help: 'Carries 600 items a minute.' },
  fast_underground: { cost: { iron_plate: 5, gear: 5 }, help: `${TUNNEL} 7 tiles on.` },
  express_belt: { cost: { steel: 1, gear: 1 }, help: 'Carries 900 items a minute.' },
  express_underground: { cost: { steel: 5, gear: 5 }, help: `${TUNNEL} 9 tiles on.` },
  drill: {
    cost: { steel: 40, gear: 40, circuit: 20 },
    only: 'planet',
    help: 'Digs as much as sixteen miners: 600 a minute, which fills a fast belt. All of it must stand on ore.',
  },
  hole: { cost: { iron_plate: 10 }, help: 'Destroys all that goes in.' },
  source: {
    cost: {},
    only: 'blueprint',
    help: "Gives an item without end, and becomes a Module's input. It must be on the edge.",
  },
  sink: {
    cost: {},
    only: 'blueprint',
    help: "Takes one kind of item, and becomes a Module's output. It must be on the edge.",
  },
};

/** How long a blueprint may take to give its first item. */
export const TRIAL_TICKS = 600 * TICKS_PER_SECOND;

/** Recipes that work only inside a Module. */
export const CLEAN_ROOM = ['processor', 'robot', 'satellite'];

export const kindOf = (type: string): string => catalogue.structures[type].kind;

/** Whether it matters which way a structure faces. */
export const hasDirection = (type: string): boolean =>
  !['chest', 'furnace', 'assembler', 'lab', 'hole'].includes(kindOf(type));

/** The tunnel that is as fast as a belt. */
export const tunnelFor = (belt: string): string => belt.replace('belt', 'underground');

/** A slow rate keeps a decimal, so that it doesn't read as nothing. */
export const roundRate = (rate: number): number => (rate < 10 ? Number(rate.toFixed(1)) : Math.round(rate));

/** `iron_plate` as `Iron plate`. */
export const title = (name: string): string => name[0].toUpperCase() + name.slice(1).replaceAll('_', ' ');
