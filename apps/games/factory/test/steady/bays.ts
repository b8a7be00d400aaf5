// A bay is a place with a belt of each raw material, and one to the Hub. Each stage of the rocket puts another works in it.
import { footprintOf, portsOf } from '@tickwork/sim';
import { catalogue, kindOf } from '../../src/data/structures.ts';
import { beltFor, link, linkToPort, takeUp } from './lines.ts';
import { grown, overlap } from './sites.ts';

const SIZE = { width: 46, height: 16 };
const SMELTING = {
  iron_plate: ['iron_ore', 'Iron smeltery'],
  copper_plate: ['copper_ore', 'Copper smeltery'],
};

export const HUB_TILE = { x: 0, y: 0 };

/** Places a Module on empty land, and returns its area and its ports. */
export function settle({ hands, land }, module, near, own) {
  const area = land.site(near, module, own);
  const ports = hands.place({ type: 'module', x: area.x, y: area.y, module }).flatMap(portsOf);
  return {
    area,
    inputs: ports.filter(({ role }) => role === 'input'),
    output: ports.find(({ role }) => role === 'output'),
  };
}

/** A drill, with a smeltery if the item is a plate. Returns the tile that 600 a minute come from. */
export function supply(builder, item, near) {
  const { hands, land, design } = builder;
  const [ore, smeltery] = SMELTING[item] ?? [item];
  const module = smeltery && design(smeltery);
  const { x, y } = land.drillSite(near, ore);
  hands.place({ type: 'drill', x, y });
  const outlet = { x: x + 3, y: y + 1 };
  if (!module) return outlet;
  const { inputs, output } = settle(builder, module, { x: x + 8, y });
  linkToPort(hands, 'fast_belt', outlet, inputs[0], inputs);
  return output;
}

/** A row of labs with a belt above it, and another below. Returns where each belt begins. */
export function labs({ hands, land }, near, count, belts) {
  const { x, y } = land.site(near, { width: 3 * count, height: 7 });
  hands.place({ type: 'lab', x, y: y + 2 });
  hands.place({ type: 'arm', x, y: y + 1, rotation: 1 });
  if (belts > 1) hands.place({ type: 'arm', x, y: y + 5, rotation: 3 });
  for (let i = 1; i < count; i++)
    hands.repeat({ x, y: y + 1, width: 3, height: 5 }, { x: x + 3 * i, y: y + 1 });
  const right = x + 3 * count - 1;
  const lanes = [
    [
      { x, y },
      { x: right, y },
    ],
    [
      { x: right, y: y + 6 },
      { x, y: y + 6 },
    ],
  ];
  return lanes.slice(0, belts).map((lane) => hands.drag('belt', [lane])[0]);
}

const isEntrance = (part) => kindOf(part.type) === 'underground' && !part.exit;

export function newBay(builder, near) {
  const { hands, land } = builder;
  const ground = land.reserve(near, SIZE);
  /** By item: where it comes from, and the belt so far. */
  const feeds = {};
  let outlet = [];
  let works;

  /** Takes away the works, and the ends of its belts, to make room for the next. */
  function clear() {
    const isInside = (part) => overlap(grown(ground, 4), footprintOf(part, catalogue));
    hands.remove({ ...works.area, width: 1, height: 1 });
    for (const { line } of Object.values(feeds)) {
      let kept = line.length;
      while (kept > 0 && (isInside(line[kept - 1]) || isEntrance(line[kept - 1]))) kept--;
      takeUp(hands, line.splice(kept));
    }
    const leaving = outlet.findIndex((part) => !isInside(part) && kindOf(part.type) === 'belt');
    takeUp(hands, outlet.splice(0, leaving < 0 ? outlet.length : leaving));
  }

  /** Puts a works in the bay, in place of the last. Its product goes to the Hub, or to another tile. */
  return function equip(module, destination) {
    if (works) clear();
    works = settle(builder, module, ground, ground);
    for (const port of works.inputs) {
      feeds[port.item] ??= { from: supply(builder, port.item, ground), line: [] };
      const { from, line } = feeds[port.item];
      const parts = linkToPort(hands, 'fast_belt', line.at(-1) ?? from, port, works.inputs);
      // A drag from the end of a line lays its last belt again.
      if (line.at(-1)?.x === parts[0].x && line.at(-1)?.y === parts[0].y) line.pop();
      line.push(...parts);
    }
    if (destination)
      return link(hands, beltFor(works.output.perMinute), works.output, destination(works.area));
    outlet = [...link(hands, 'fast_belt', works.output, outlet[0] ?? HUB_TILE), ...outlet];
    return outlet;
  };
}
