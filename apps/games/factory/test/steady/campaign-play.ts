// The campaign as a steady builder plays it: never hurrying, and never idle while there is something to draw.
import { builtCount, representedCount } from '../../src/play/campaign.ts';
import { HUB_TILE, labs, newBay, settle, supply } from './bays.ts';
import { libraryOf } from './designs.ts';
import { newHands } from './hands.ts';
import { link, linkToPort, takeUp } from './lines.ts';
import { landOf } from './sites.ts';

const tile = (x, y) => ({ x, y });

/** The first eight goals, with one line of each thing, as the hints say. */
export function playOpening(hands) {
  const join = (from, to) => hands.drag('belt', [[from, to]]);
  const smelter = (y) => {
    hands.place({ type: 'miner', x: -14, y });
    hands.place({ type: 'furnace', x: -12, y });
    return tile(-11, y);
  };
  const assembler = (x, y, recipe) => {
    hands.place({ type: 'assembler', x, y, recipe });
    return tile(x + 1, y + 1);
  };
  join(smelter(-3), tile(-2, -2));
  join(smelter(4), tile(-2, 1));
  const gears = assembler(-7, -8, 'gear');
  join(smelter(-7), gears);
  join(smelter(-5), gears);
  join(gears, tile(-1, -2));
  hands.reach(4);
  const science = assembler(-2, 7, 'red_science');
  hands.drag('belt', [[gears, tile(7, -7), tile(7, 5), tile(-1, 5), science]]);
  join(smelter(8), science);
  hands.place({ type: 'lab', x: 2, y: 7 });
  join(science, tile(3, 8));
  hands.research('electronics');
  const wire = assembler(-9, 11, 'wire');
  const circuits = assembler(-5, 11, 'circuit');
  join(smelter(10), wire);
  join(wire, circuits);
  hands.research('logistics');
  join(smelter(-9), circuits);
  join(circuits, tile(-2, 1));
  hands.research('modules');
}

/** Miners on the west half of a starting patch, along a belt. Returns the end of that. */
function mineAtHome(hands, top, end) {
  hands.place({ type: 'miner', x: -16, y: top, rotation: 2 }, 4, 'y');
  hands.place({ type: 'miner', x: -19, y: top + 2 }, 2, 'y');
  const start = tile(-17, end < top ? top + 7 : top);
  return hands.drag('belt', [[start, tile(-17, end)]]).at(-1);
}

/** A splitter on open ground, fed from a tile. Returns the tiles behind its outlets. */
function split({ hands, land }, belt, from) {
  const { x, y } = land.site(tile(from.x + 5, from.y), { width: 1, height: 2 });
  hands.place({ type: 'splitter', x, y });
  link(hands, belt, from, tile(x, y));
  return [tile(x, y), tile(x, y + 1)];
}

/** Goals 9 to 14: rows on the starting patches, which end up making science. */
function playHome(builder) {
  const { hands, design } = builder;
  const feed = (from, { inputs }, item = inputs[0].item) =>
    linkToPort(
      hands,
      'belt',
      from,
      inputs.find((port) => port.item === item),
      inputs,
    );
  const iron = settle(builder, design('Iron row'), tile(-20, -20));
  feed(mineAtHome(hands, -9, -11), iron);
  const plates = link(hands, 'belt', iron.output, HUB_TILE);
  design('Steel row');
  hands.reach(10);

  takeUp(hands, plates);
  const steel = settle(builder, design('Steel row'), tile(4, -22));
  const toSteel = feed(iron.output, steel);
  const fromSteel = link(hands, 'belt', steel.output, HUB_TILE);
  hands.research('folding');
  const copper = settle(builder, design('Copper row'), tile(-20, 17));
  feed(mineAtHome(hands, 3, 13), copper);
  design('Red works');
  hands.reach(12);

  takeUp(hands, [...toSteel, ...fromSteel]);
  hands.remove({ ...steel.area, width: 1, height: 1 });
  const irons = split(builder, 'belt', iron.output);
  const coppers = split(builder, 'belt', copper.output);
  const lanes = labs(builder, tile(14, 12), 4, 2);
  for (const [i, name] of ['Red works', 'Green works'].entries()) {
    if (i > 0) hands.research('plumbing');
    const works = settle(builder, design(name), tile(8, 20 + 8 * i));
    feed(irons[i], works, 'iron_plate');
    feed(coppers[i], works, 'copper_plate');
    link(hands, 'belt', works.output, lanes[i]);
  }
  hands.research('fast_belts');
  design('Iron smeltery');
  design('Copper smeltery');
  hands.research('drilling');
}

/** Goal 15: a drill that fills the stock for the rest of the game. */
function playSupplies(builder) {
  const { hands, design } = builder;
  const [toHub, toGears] = split(builder, 'fast_belt', supply(builder, 'iron_plate', HUB_TILE));
  link(hands, 'belt', toHub, HUB_TILE);
  const { inputs, output } = settle(builder, design('Gear row'), tile(toGears.x + 5, toGears.y + 3));
  linkToPort(hands, 'belt', toGears, inputs[0], inputs);
  link(hands, 'belt', output, HUB_TILE);
}

/** Goals 16 to 23. Each works is drawn while the one before it proves itself. */
function playRocket(builder) {
  const { hands, design } = builder;
  const places = [tile(24, -30), tile(-70, -14), tile(36, 4), tile(-50, 30)];
  const bays = places.map((near) => newBay(builder, near));
  const stages = [
    ['Circuit plant', 1],
    ['Steel mill', 2],
    ['Motor works', 3, 'motors'],
    ['Frame works', 3, 'materials'],
    ['Circuit plant', 4],
    ['Processor plant', 3, 'processors'],
    ['Robot works', 3, 'robotics'],
    ['Satellite works', 4, 'space_flight'],
  ];
  for (const [i, [name, copies, technology]] of stages.entries()) {
    if (technology) hands.research(technology);
    const module = design(name);
    hands.reach(15 + i);
    if (technology === 'processors')
      bays[3](design('Blue works'), ({ x, y, width }) => labs(builder, tile(x + width, y - 12), 2, 1)[0]);
    for (const equip of bays.slice(0, copies)) equip(module);
  }
  hands.reach(23);
}

/** Plays a planet to the launch, and returns the state of things as each goal was done. `onGoal` is told of each. */
export async function playCampaign(planet, onGoal = () => {}) {
  const records = [];
  const hands = await newHands(planet, (index) => {
    const { world, tally } = hands;
    records.push({
      minutes: hands.seconds() / 60,
      built: builtCount(world),
      represented: representedCount(world),
      ...structuredClone(tally),
    });
    onGoal(index, hands);
  });
  const builder = { hands, land: landOf(hands), design: libraryOf(hands) };
  playOpening(hands);
  playHome(builder);
  playSupplies(builder);
  playRocket(builder);
  return { hands, records };
}
