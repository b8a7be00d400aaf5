// A row of like machines between belts that run east: the pattern that the demos are made of.
import { type Placement, TICKS_PER_SECOND } from '@tickwork/sim';
import { belts, shifted } from './layout.ts';
import { catalogue } from './structures.ts';

/** What a plain belt carries in a minute. */
const BELT_RATE = 300;

export interface Lane {
  readonly item: string;
  readonly y: number;
  /** None for the fourth ingredient, which comes by the cells' own tunnels. */
  readonly belt?: string;
}

/** Its cells begin at x = 0. The nearest belt above them is on y = 0. */
export interface Row {
  /** One machine with its arms. */
  readonly cell: readonly Placement[];
  readonly cellWidth: number;
  readonly count: number;
  readonly inputs: readonly Lane[];
  readonly output: Lane;
}

/** `order` gives the ingredients their belts: the outer one above, the inner one above, one below, and a tunnel. */
export function rowOf(item: string, count: number, order?: readonly string[]): Row {
  const { madeIn, ingredients, ticks, count: made = 1 } = catalogue.recipes[item];
  const names = order ?? Object.keys(ingredients);
  const size = madeIn === 'furnace' ? 2 : 3;
  const left = names.length === 4 ? 2 : 0;
  const below = size + 2;
  const cell: Placement[] = [
    { type: madeIn, x: left, y: 2, ...(madeIn === 'assembler' && { recipe: item }) },
    { type: 'arm', x: left, y: 1, rotation: 1 },
    { type: 'arm', x: left + size - 1, y: below, rotation: 1 },
  ];
  if (names.length > 1) cell.push({ type: 'long_arm', x: left + 1, y: 1, rotation: 1 });
  if (names.length > 2) cell.push({ type: 'long_arm', x: left, y: below, rotation: 3 });
  if (names.length > 3)
    cell.push(
      { type: 'underground', x: 0, y: 3 },
      { type: 'underground', x: 5, y: 3, exit: true },
      { type: 'arm', x: 1, y: 3 },
    );
  const batches = (count * 60 * TICKS_PER_SECOND) / ticks;
  const beltFor = (each: number): string => (each * batches > BELT_RATE ? 'fast_belt' : 'belt');
  const lanes = names.length === 1 ? [0] : [-1, 0, below + 2, 3];
  return {
    cell,
    cellWidth: names.length === 4 ? 6 : size,
    count,
    inputs: names.map((name, i) => ({
      item: name,
      y: lanes[i],
      ...(i < 3 && { belt: beltFor(ingredients[name]) }),
    })),
    output: { item, y: below + 1, belt: beltFor(made) },
  };
}

/** A row's machines and belts, from a tile. */
export function rowAt(x: number, y: number, { cell, cellWidth, count, inputs, output }: Row): Placement[] {
  const cells = Array.from({ length: count }, (_, i) => shifted(cell, { x: i * cellWidth, y: 0 }));
  const lanes = [...inputs, output].map((lane) =>
    lane.belt ? belts(lane.belt, [0, lane.y], [count * cellWidth, lane.y]) : [],
  );
  return shifted([...cells, ...lanes].flat(), { x, y });
}

/** The Sources and the Sink that make a row at 0/0 a blueprint. */
export const portsOfRow = ({ cellWidth, count, inputs, output }: Row): Placement[] => [
  ...inputs.map(({ item, y }) => ({ type: 'source', x: -1, y, item })),
  { type: 'sink', x: count * cellWidth, y: output.y },
];
