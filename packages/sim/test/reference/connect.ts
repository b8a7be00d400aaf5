import { beatOf, type End, isBelt, type Part } from './parts.ts';

const STEPS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

interface Spot {
  part: Part;
  /** The structure's own tile, counted row by row as if it faced east. */
  own: number;
  x: number;
  y: number;
}

function sizeOf({ type, placement }: Part): readonly [number, number] {
  if (placement.module) return [placement.module.width, placement.module.height];
  return 'size' in type ? type.size : [1, type.kind === 'splitter' ? 2 : 1];
}

function spotOf(part: Part, ownX: number, ownY: number): Spot {
  let [width, height] = sizeOf(part);
  let [x, y] = [ownX, ownY];
  const own = ownY * width + ownX;
  for (let turn = 0; turn < part.rotation; turn++) [x, y, width, height] = [height - 1 - y, x, height, width];
  return { part, own, x: part.placement.x + x, y: part.placement.y + y };
}

/** The tiles from which a structure passes items on, each with its direction. */
function outletsOf(part: Part): [Spot, number][] {
  const { type, rotation, placement } = part;
  if (placement.module)
    return placement.module.outputs.map(({ x, y, facing }) => [spotOf(part, x, y), (facing + rotation) % 4]);
  if (type.kind === 'miner')
    return [[spotOf(part, type.size[0] - 1, Math.floor((type.size[1] - 1) / 2)), rotation]];
  if (type.kind === 'splitter') return [0, 1].map((lane) => [spotOf(part, 0, lane), rotation]);
  return ['belt', 'source', 'merger'].includes(type.kind) || placement.exit
    ? [[spotOf(part, 0, 0), rotation]]
    : [];
}

function endAt(
  spot: Spot | undefined,
  direction: number,
  distance: number,
  giving: boolean,
): End | undefined {
  if (!spot || spot.part.type.kind === 'arm') return undefined;
  const { part, own } = spot;
  const { module } = part.placement;
  const relative = (direction - part.rotation + 4) % 4;
  const ports = giving ? module?.inputs : module?.outputs;
  const tile = module && ports ? ports.findIndex(({ x, y }) => y * module.width + x === own) : own;
  const port = part.type.kind === 'merger' && giving ? [0, 1, 0, 2][relative] : tile;
  return tile < 0 ? undefined : { part, port, rank: tile * 1000 + relative * 100 + distance };
}

function passes(giver: Part, taker: Part, direction: number): boolean {
  const behind = direction === taker.rotation;
  const headOn = direction === (taker.rotation + 2) % 4;
  if (taker.type.kind === 'splitter') return behind;
  if (taker.type.kind === 'merger') return !headOn;
  if (giver.type.kind === 'miner') return true;
  if (isBelt(taker)) return !headOn && !(behind && taker.placement.exit);
  return giver.type.kind !== 'source' && ['sink', 'hole', 'module'].includes(taker.type.kind);
}

/** Works out every connection from nothing. */
export function connect(parts: Iterable<Part>): void {
  const map = new Map<string, Spot>();
  for (const part of parts) {
    const [width, height] = sizeOf(part);
    for (let i = 0; i < width * height; i++) {
      const spot = spotOf(part, i % width, Math.floor(i / width));
      map.set(`${spot.x}/${spot.y}`, spot);
    }
  }
  const ahead = ({ x, y }: { x: number; y: number }, direction: number, distance = 1): Spot | undefined =>
    map.get(`${x + STEPS[direction][0] * distance}/${y + STEPS[direction][1] * distance}`);
  const feeders = new Map<Part, number>();
  for (const part of parts) {
    for (const [spot, direction] of part.type.kind === 'miner' ? [] : outletsOf(part)) {
      const taker = ahead(spot, direction)?.part;
      if (taker && passes(part, taker, direction)) feeders.set(taker, (feeders.get(taker) ?? 0) + 1);
    }
  }
  for (const part of parts) {
    const { type, rotation, placement } = part;
    part.next = undefined;
    part.links = [];
    if (type.kind === 'arm') {
      const from = endAt(ahead(placement, rotation, -type.reach), rotation, type.reach, false);
      const to = endAt(ahead(placement, rotation, type.reach), rotation, type.reach, true);
      part.links.push({ owner: part, from, to, beats: [1] });
    } else if (type.kind === 'underground' && !placement.exit) {
      const other = Array.from(
        { length: type.reach },
        (_, i) => ahead(placement, rotation, i + 1)?.part,
      ).find((candidate) => candidate?.type === type && candidate.rotation === rotation);
      if (other?.placement.exit) part.next = other;
    }
    for (const [port, [spot, direction]] of outletsOf(part).entries()) {
      const to = endAt(ahead(spot, direction), direction, 1, true);
      if (!to || !passes(part, to.part, direction)) continue;
      const corner = to.part.type.kind === 'belt' && feeders.get(to.part) === 1;
      const ontoBelt = isBelt(to.part) && type.kind !== 'miner';
      const entry = direction === to.part.rotation || corner ? 'behind' : 'side';
      const beats = [beatOf(isBelt(part) && ontoBelt ? to.part : part)];
      if (beatOf(part) > beats[0]) beats.push(beatOf(part));
      if (isBelt(part) && ontoBelt && entry === 'behind') part.next = to.part;
      else
        part.links.push({
          owner: part,
          from: { part, port, rank: 0 },
          to,
          beats,
          entry: ontoBelt ? entry : undefined,
        });
    }
  }
}
