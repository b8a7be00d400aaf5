import type { Area, Items } from '@tickwork/sim';

export type Demand =
  | { readonly kind: 'mine' | 'make' | 'deliver'; readonly item: string; readonly count: number }
  /** Newly made items that reach the Hub, all at once and for some time. */
  | { readonly kind: 'rate'; readonly perMinute: Items; readonly holdSeconds: number }
  | { readonly kind: 'research'; readonly technology: string }
  /** A working Module on the planet, nested at least this deep. */
  | { readonly kind: 'module'; readonly depth: number; readonly isFolded?: boolean };

/** In the order in which goals build them. The payload launches the rocket. */
export const rocketStages = ['pad', 'engines', 'hull', 'wiring', 'guidance', 'crew', 'payload'] as const;

export interface Goal {
  readonly title: string;
  /** It names no keys, since a phone has none. */
  readonly hint: string;
  readonly demand: Demand;
  readonly reward: Items;
  /** The part of the rocket that it builds. */
  readonly stage?: (typeof rocketStages)[number];
  /** The structures that the hotbar points out, and a good place for the first of them. */
  readonly uses?: readonly string[];
  readonly place?: Area;
}

const deliver = (count: number, item: string): Demand => ({ kind: 'deliver', item, count });
const rate = (perMinute: Items, holdSeconds = 30): Demand => ({ kind: 'rate', perMinute, holdSeconds });
const research = (technology: string): Demand => ({ kind: 'research', technology });

/** The campaign. Its last goal wins the game. */
export const goals: readonly Goal[] = [
  {
    title: 'Dig iron ore',
    demand: { kind: 'mine', item: 'iron_ore', count: 1 },
    reward: { iron_plate: 10 },
    hint: 'Take a miner from the bar below, and put it on the blue ore.',
    uses: ['miner'],
    place: { x: -13, y: -5, width: 2, height: 2 },
  },
  {
    title: 'Smelt iron plates',
    demand: { kind: 'make', item: 'iron_plate', count: 3 },
    reward: { iron_plate: 10 },
    hint: "Take a furnace, and put it against the miner's white arrow.",
    uses: ['furnace'],
  },
  {
    title: 'Deliver iron plates',
    demand: deliver(10, 'iron_plate'),
    reward: { iron_plate: 40 },
    hint: 'Take a belt, and drag it from the furnace onto the Hub. Machines are loaded and unloaded by arms, so it gets one.',
    uses: ['belt'],
  },
  {
    title: 'Deliver copper plates',
    demand: deliver(15, 'copper_plate'),
    reward: { iron_plate: 40 },
    hint: 'Do the same on the orange ore. What reaches the Hub beyond a goal goes into your stock, and pays for building.',
    uses: ['miner', 'furnace', 'belt'],
    place: { x: -13, y: 6, width: 2, height: 2 },
  },
  {
    title: 'Deliver gears',
    demand: deliver(20, 'gear'),
    reward: { iron_plate: 60 },
    hint: 'Build an assembler, and choose gears. Drag a belt onto it from your iron line, and another from it to the Hub. It can use the plates of two furnaces.',
    uses: ['assembler'],
  },
  {
    title: 'Research electronics',
    demand: research('electronics'),
    reward: { iron_plate: 60 },
    hint: 'Make red science in a second assembler, and belt it to a lab. The lab costs gears, so let some more reach the Hub. Then spend the science under Research.',
    uses: ['assembler', 'lab'],
  },
  {
    title: 'Deliver circuits',
    demand: deliver(40, 'circuit'),
    reward: { iron_plate: 80 },
    hint: 'Copper plates make wire, and an arm can pass that straight to the next assembler. Research logistics for splitters and tunnels.',
  },
  {
    title: 'Research modules',
    demand: research('modules'),
    reward: { iron_plate: 80 },
    hint: 'Slow? Select a line that works, and copy it. 2× and 4× speed up time.',
  },
  {
    title: 'Run a Module',
    demand: { kind: 'module', depth: 1 },
    reward: { iron_plate: 150 },
    hint: 'Select a line that works and make a blueprint of it, or open Blueprint and build one. Make it a Module, place that on the planet, and drag a belt of its ingredient onto it.',
  },
  {
    title: 'Iron by the minute',
    demand: rate({ iron_plate: 200 }),
    reward: { iron_plate: 100, gear: 40 },
    hint: 'From now on the Hub wants a steady flow, newly made. The Planner counts the machines that a rate takes. A row of furnaces along one belt makes a good Module, at half their price.',
  },
  {
    title: 'Steel by the minute',
    demand: rate({ steel: 50 }),
    reward: { iron_plate: 100, gear: 40 },
    hint: 'A furnace turns three iron plates into steel. Edit a copy of your row in the Library, and have its Source give plates.',
  },
  {
    title: 'Run a folded Module',
    demand: { kind: 'module', depth: 1, isFolded: true },
    reward: { iron_plate: 100, copper_plate: 100 },
    hint: 'Research folding, and every new Module takes a quarter of the ground. The Library folds your old ones.',
  },
  {
    title: 'Run a Module of Modules',
    demand: { kind: 'module', depth: 2 },
    reward: { iron_plate: 200, gear: 40 },
    hint: 'Put your Modules in a blueprint, and what was folded folds again. A row of gears and a row of red science make a good pair: research gets dear from here on.',
  },
  {
    title: 'Research drilling',
    demand: research('drilling'),
    reward: { steel: 40, gear: 150, circuit: 20 },
    hint: 'This takes green science, from circuits and pipes. A lab studies 37 a minute, so put several along a belt. If a Module costs more than the Hub can keep, research storage.',
    uses: ['lab'],
  },
  {
    title: 'Supplies by the hundred',
    demand: rate({ iron_plate: 250, gear: 125 }),
    reward: { iron_plate: 200, circuit: 60 },
    hint: 'One drill fills a fast belt, and feeds sixteen furnaces. It needs a patch with room: zoom out to find one. Split its plates, and keep this line, as it pays for all that follows.',
    uses: ['drill', 'fast_belt', 'splitter'],
  },
  {
    title: 'Circuits by the hundred',
    demand: rate({ circuit: 500 }),
    reward: { iron_plate: 300, steel: 100 },
    hint: 'A drill on iron and one on copper. Join a row of wire and a row of circuits in one Module: you will want it again.',
  },
  {
    title: 'Build the launch pad',
    demand: rate({ steel: 350 }, 60),
    reward: { gear: 300 },
    stage: 'pad',
    hint: 'Smelt iron where it is dug, and belt the plates to your works. Two rows of steel take all that one drill gives.',
  },
  {
    title: 'Build the engines',
    demand: rate({ motor: 400 }, 60),
    reward: { iron_plate: 400, copper_plate: 200 },
    stage: 'engines',
    hint: 'Nest rows of gears, pipes, wire and motors in one Module, and place it several times. Removing what the last goal needed refunds it, and frees its belts.',
  },
  {
    title: 'Build the hull',
    demand: rate({ frame: 400 }, 60),
    reward: { iron_plate: 400, gear: 200 },
    stage: 'hull',
    hint: 'Frames are steel and plastic, and plastic is made from coal. Your steel Module is half of this one. Each copy needs a drill on coal.',
  },
  {
    title: 'Wire the rocket',
    demand: rate({ circuit: 2000 }, 60),
    reward: { iron_plate: 400, copper_plate: 200 },
    stage: 'wiring',
    hint: 'Nothing new to design: place your circuit Module again and again. It takes four fast belts, each to its own tile of the Hub.',
  },
  {
    title: 'Build the guidance',
    demand: rate({ processor: 500 }, 60),
    reward: { iron_plate: 500, gear: 200 },
    stage: 'guidance',
    hint: 'Processors need a clean room: they can be made only inside a Module. With motors they make blue science.',
  },
  {
    title: 'Build the crew',
    demand: rate({ robot: 200 }, 60),
    reward: { iron_plate: 500, gear: 300 },
    stage: 'crew',
    hint: 'A robot is a frame, a motor, a circuit and a battery, and you have Modules for three of those. A tunnel under a row can bring its fourth ingredient.',
  },
  {
    title: 'Launch the satellites',
    demand: rate({ satellite: 100 }, 120),
    reward: { iron_plate: 1000 },
    stage: 'payload',
    hint: 'Robots, processors and frames: all that you have built, in one Module. Charts show what is running short.',
  },
];

/** What endless goals ask for in turn, beside satellites, at the rates that they grow from. */
const CARGOES: readonly Items[] = [
  { circuit: 1000 },
  { motor: 300, battery: 300 },
  { steel: 500, plastic: 500 },
  { processor: 400 },
  { robot: 150, wire: 1500 },
];
const GROWTH = 1.15;

/** A goal of the campaign, or one of the endless ones after it. Each of those launches another rocket. */
export function goalAt(index: number): Goal {
  if (index < goals.length) return goals[index];
  const round = index - goals.length;
  const rates = Object.entries({ satellite: 100, ...CARGOES[round % CARGOES.length] });
  const grown = rates.map(([item, base]) => [item, Math.round((base * GROWTH ** (round + 1)) / 5) * 5]);
  return {
    title: `Launch rocket ${round + 2}`,
    demand: rate(Object.fromEntries(grown), 120),
    reward: { iron_plate: 1000, gear: 500 },
    stage: 'payload',
    hint: 'Each rocket wants more than the last. Research packing and mining again and again, and lay express belts for the drills to fill.',
  };
}
