import type { Catalogue, Items, Placement, StructureType } from '../../src/index.ts';

/** A structure of the reference simulator. Each kind uses the fields that it needs. */
export interface Part {
  placement: Placement;
  type: StructureType;
  rotation: number;
  /** A belt's back and front, an arm's hand, or a junction's inputs and then its outputs. */
  slots: (string | undefined)[];
  input: Items;
  output: Items;
  /** A module's stock at each port. */
  inputs: number[];
  outputs: number[];
  /** Ticks left of a swing or of a machine's work. */
  left: number;
  /** When an arm's swing ended, or each outlet last gave. */
  since: number[];
  /** A Source's count, a lab's turn, a junction's next input, or a module's place in its cycle. */
  count: number;
  nextOut: number;
  recipe: string | undefined;
  memory: Record<string, number>;
  touched: boolean;
  wakeAt: number | undefined;
  next: Part | undefined;
  /** Whether a belt's front item came on its latest beat. */
  frontStepped: boolean;
  links: Link[];
}

/** One side of a link: the structure, which of its lanes or ports, and the link's place in a tie. */
export interface End {
  part: Part;
  port: number;
  rank: number;
}

/** An arm's two ends, or an outlet's. */
export interface Link {
  owner: Part;
  from: End | undefined;
  to: End | undefined;
  /** It tries on the multiples of any of these. */
  beats: number[];
  /** How an outlet other than a miner's runs into a belt. */
  entry?: 'behind' | 'side';
}

export const [BACK, FRONT] = [0, 1];

export const isBelt = ({ type }: Part): boolean => type.kind === 'belt' || type.kind === 'underground';
export const isJunction = ({ type }: Part): boolean => type.kind === 'splitter' || type.kind === 'merger';
export const beatOf = ({ type }: Part): number => ('ticksPerSlot' in type ? type.ticksPerSlot : 1);
export const total = (items: Items): number => Object.values(items).reduce((sum, count) => sum + count, 0);

export function add(items: Items, item: string | undefined, count: number): void {
  if (!item) return;
  items[item] = (items[item] ?? 0) + count;
  if (items[item] === 0) delete items[item];
}

export function newPart(placement: Placement, catalogue: Catalogue, now: number): Part {
  const type = catalogue.structures[placement.type];
  return {
    placement,
    type,
    rotation: placement.rotation ?? 0,
    slots: [undefined, undefined],
    input: {},
    output: {},
    inputs: placement.module?.inputs.map(() => 0) ?? [],
    outputs: placement.module?.outputs.map(() => 0) ?? [],
    left: type.kind === 'arm' ? type.swingTicks : 0,
    since: placement.module?.outputs.map(() => now) ?? [now, now],
    count: 0,
    nextOut: 0,
    recipe: placement.recipe,
    memory: {},
    touched: true,
    wakeAt: undefined,
    next: undefined,
    frontStepped: false,
    links: [],
  };
}

export function contents(part: Part): Items {
  const items = { ...part.input };
  for (const item of part.slots) add(items, item, 1);
  for (const item in part.output) add(items, item, part.output[item]);
  for (const [i, count] of part.inputs.entries()) add(items, part.placement.module?.inputs[i].item, count);
  for (const [i, count] of part.outputs.entries()) add(items, part.placement.module?.outputs[i].item, count);
  return items;
}
