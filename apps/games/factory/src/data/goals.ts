import type { Area } from '@tickwork/sim';

export type Demand =
  | { readonly kind: 'mine' | 'make' | 'deliver'; readonly item: string; readonly count: number }
  | { readonly kind: 'research'; readonly technology: string }
  /** A working Module on the planet, nested at least this deep. */
  | { readonly kind: 'module'; readonly depth: number };

export interface Goal {
  readonly title: string;
  readonly hint: string;
  readonly demand: Demand;
  /** Iron plates. */
  readonly reward: number;
  /** The structures that the hotbar points out, and a good place for the first of them. */
  readonly uses?: readonly string[];
  readonly place?: Area;
}

const deliver = (title: string, count: number, item: string, reward: number, hint: string): Goal => ({
  title,
  hint,
  reward,
  demand: { kind: 'deliver', item, count },
});
const research = (title: string, technology: string, reward: number, hint: string): Goal => ({
  title,
  hint,
  reward,
  demand: { kind: 'research', technology },
});

export const goals: readonly Goal[] = [
  {
    title: 'Dig iron ore',
    demand: { kind: 'mine', item: 'iron_ore', count: 1 },
    reward: 10,
    hint: 'Take a miner (3) from the bar below, and put it on the blue ore.',
    uses: ['miner'],
    place: { x: -13, y: -3, width: 2, height: 2 },
  },
  {
    title: 'Smelt iron plates',
    demand: { kind: 'make', item: 'iron_plate', count: 3 },
    reward: 10,
    hint: "Take a furnace (4), and put it against the miner's white arrow.",
    uses: ['furnace'],
  },
  {
    ...deliver(
      'Deliver iron plates',
      10,
      'iron_plate',
      40,
      'Take a belt (1), and drag it from the furnace onto the Hub. Machines are loaded and unloaded by arms, so it gets one at each end.',
    ),
    uses: ['belt'],
  },
  {
    ...deliver(
      'Deliver copper plates',
      15,
      'copper_plate',
      40,
      'Do the same on the orange ore. What reaches the Hub beyond a goal goes into your stock, and pays for building.',
    ),
    uses: ['miner', 'furnace', 'belt'],
    place: { x: -13, y: 5, width: 2, height: 2 },
  },
  {
    ...deliver(
      'Deliver gears',
      20,
      'gear',
      60,
      'Build an assembler (5), and choose gears. Drag a belt onto it from your iron line, and another from it to the Hub. It can use the plates of two furnaces.',
    ),
    uses: ['assembler'],
  },
  {
    ...research(
      'Research electronics',
      'electronics',
      60,
      'Make red science in a second assembler, and belt it to a lab (7). The lab costs gears, so let some more reach the Hub. Then spend the science under Research (T).',
    ),
    uses: ['assembler', 'lab'],
  },
  deliver(
    'Deliver circuits',
    40,
    'circuit',
    80,
    'Copper plates make wire, and an arm can pass that straight to the next assembler. Research logistics for splitters and tunnels.',
  ),
  research(
    'Research modules',
    'modules',
    80,
    'Slow? Select (C) a line that works, and copy it. 2× and 4× speed up time.',
  ),
  {
    title: 'Run a Module',
    demand: { kind: 'module', depth: 1 },
    reward: 150,
    hint: 'Select (C) a line that works and press B, or press B and build one. Make it a Module, place that on the planet, and drag a belt of its ingredient onto it.',
  },
  deliver(
    'Deliver steel',
    30,
    'steel',
    100,
    'A furnace turns three iron plates into steel. A Module costs half as much as its parts.',
  ),
  deliver(
    'Deliver motors',
    30,
    'motor',
    150,
    'Recipes (E) shows what each part is made of. Point at a machine with a sign on it to see what it lacks.',
  ),
  deliver(
    'Deliver frames',
    30,
    'frame',
    150,
    'Plastic is made from coal, which lies to the right of the Hub. Zoom out to find more ore.',
  ),
  deliver(
    'Deliver processors',
    25,
    'processor',
    200,
    'Processors need a clean room: they can be made only inside a Module.',
  ),
  {
    title: 'Run a Module of Modules',
    demand: { kind: 'module', depth: 2 },
    reward: 300,
    hint: 'Use your Modules in a blueprint, and make that a Module. Each level of nesting halves the cost again.',
  },
  deliver(
    'Deliver robots',
    15,
    'robot',
    300,
    'Robots have four ingredients, and need a clean room too. Charts (P) show what is running short.',
  ),
  deliver(
    'Launch the satellites',
    10,
    'satellite',
    1000,
    'Ten satellites will carry a signal home. Each takes a robot, so keep those coming, and place more copies of whatever is slowest.',
  ),
];
