import { portsOf } from '../../src/index.ts';
import { built } from '../building.ts';

export const MINUTE = 14_400;
const STEPS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** A factory whose Sources and Sinks can be shut and opened, and whose counts go on across that. */
class Rig {
  constructor(parts, ports, catalogue) {
    this.factory = built(parts, { catalogue });
    this.ports = ports;
    this.earlier = ports.map(() => 0);
  }

  /** `most` is how many more items a Source may give. A Sink is either shut or open. */
  allow(index, most) {
    const { factory } = this;
    const port = this.ports[index];
    const entity = factory.at(port.x, port.y);
    if (port.type === 'sink' && most > 0) return void (entity || factory.add(port));
    this.earlier[index] = this.counts()[index];
    if (port.type === 'sink') return void factory.remove(entity);
    factory.configure(entity, { item: undefined, limit: undefined });
    if (most > 0) factory.configure(entity, { item: port.item, limit: most < Infinity ? most : undefined });
  }

  /** Whether a Sink takes anything but what the port with its number is for. */
  strays(ports) {
    const open = this.ports.flatMap(({ type, x, y }, i) =>
      type === 'sink' && this.factory.at(x, y) ? [i] : [],
    );
    for (const i of open) for (const most of [0, Infinity]) this.allow(i, most);
    this.run(1);
    return open.some(
      (i) =>
        (this.factory.item(this.factory.at(this.ports[i].x, this.ports[i].y)) ?? ports[i].item) !==
        ports[i].item,
    );
  }

  counts() {
    return this.ports.map(({ x, y }, i) => {
      const entity = this.factory.at(x, y);
      return this.earlier[i] + (entity ? this.factory.itemsPassed(entity) : 0);
    });
  }

  /** What each port passes in so many minutes. */
  run(minutes) {
    const before = this.counts();
    this.factory.advance(minutes * MINUTE);
    return this.counts().map((count, i) => count - before[i]);
  }
}

/** A placed module with a Source or Sink outside each port, and its loose parts, with their ports in the same order. */
export function twins({ module, corner }, loose, catalogue) {
  const placement = { type: 'module', ...corner, module };
  const ports = portsOf(placement);
  const beyond = ({ x, y, facing }, tiles) => ({
    x: x + STEPS[facing][0] * tiles,
    y: y + STEPS[facing][1] * tiles,
  });
  const outside = ports.map((port) =>
    port.role === 'input'
      ? { type: 'source', ...beyond(port, 2), item: port.item }
      : { type: 'sink', ...beyond(port, 1) },
  );
  const feeders = ports
    .filter(({ role }) => role === 'input')
    .map((port) => ({ type: 'feeder', ...beyond(port, 1), rotation: (port.facing + 2) % 4 }));
  const inside = ports.map(({ x, y }) => loose.find((part) => part.x === x && part.y === y));
  return {
    ports,
    whole: new Rig([placement, ...outside, ...feeders], outside, catalogue),
    apart: new Rig(loose, inside, catalogue),
  };
}
