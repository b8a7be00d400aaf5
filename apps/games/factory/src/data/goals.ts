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
    hint: 'Press 3 for a miner, and click on the blue ore to the left of the Hub.',
  },
  {
    title: 'Smelt iron plates',
    demand: { kind: 'make', item: 'iron_plate', count: 3 },
    reward: 10,
    hint: "Press 4 for a furnace, and put it against the miner's arrow.",
  },
  deliver(
    'Deliver iron plates',
    10,
    'iron_plate',
    40,
    'Put an arm (2) beside the furnace, drag a belt (1) towards the Hub, and end with another arm. R turns what you hold.',
  ),
  deliver(
    'Deliver copper plates',
    15,
    'copper_plate',
    40,
    'Do the same on the orange ore. What reaches the Hub beyond a goal goes into your stock, and pays for building.',
  ),
  deliver(
    'Deliver gears',
    20,
    'gear',
    60,
    'Feed iron plates to an assembler (5) with an arm. Press Q for an empty hand, and click the assembler to choose gears.',
  ),
  research(
    'Research electronics',
    'electronics',
    60,
    'Assemble red science from copper plates and gears, and feed it to a lab (7). Then press T, and spend it.',
  ),
  deliver(
    'Deliver circuits',
    40,
    'circuit',
    80,
    'Copper plates make wire; wire and iron plates make circuits. An arm can pass items straight from one assembler to the next.',
  ),
  research(
    'Research modules',
    'modules',
    80,
    'Slow? Press C, drag a box round a line that works, and paste it with Ctrl+C and Ctrl+V.',
  ),
  {
    title: 'Run a Module',
    demand: { kind: 'module', depth: 1 },
    reward: 150,
    hint: 'Press B for the blueprint. Build Source, arm, machine, arm, Sink, then make it a Module. Place it on the planet and feed its green port.',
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
    50,
    'motor',
    150,
    'Research plumbing for green science, then motors. A sign on a machine shows that it is starved or blocked.',
  ),
  deliver(
    'Deliver frames',
    30,
    'frame',
    150,
    'Plastic is made from coal, which lies to the right of the Hub. Scroll out to find more ore.',
  ),
  deliver(
    'Deliver processors',
    40,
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
    20,
    'robot',
    300,
    'Robots have four ingredients, and need a clean room too. Press P to see what is running short.',
  ),
  deliver('Launch the satellites', 10, 'satellite', 1000, 'Ten satellites will carry a signal home.'),
];
