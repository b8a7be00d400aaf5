// Belts from one thing to another. The game finds the way; the builder looks at the ghost, and tries another stroke.
import { kindOf } from '../../src/data/structures.ts';
import { boundsOfAll } from '../../src/play/areas.ts';
import { sameTile, tileAhead } from '../../src/play/connections.ts';

export const beltFor = (perMinute) => (perMinute > 300 ? 'fast_belt' : 'belt');

const hasNoArm = (parts) => parts.every(({ type }) => kindOf(type) !== 'arm');

/** Strokes with two bends, and a straight one, which comes first unless the way is `crowded`. */
function strokesBetween(from, to, isCrowded) {
  const byColumn = (x) => [from, { x, y: from.y }, { x, y: to.y }, to];
  const byRow = (y) => [from, { x: from.x, y }, { x: to.x, y }, to];
  const gaps = [4, 7, 10, 5, 6, 8, 13, 3, 2];
  const columns = gaps.map((gap) => byColumn(to.x - gap));
  const others = gaps.flatMap((gap) => [byColumn(from.x + gap), byRow(to.y - gap), byRow(to.y + gap)]);
  return isCrowded ? [...columns, [from, to], ...others] : [[from, to], ...columns, ...others];
}

export const link = (hands, belt, from, to, suits = () => true, isCrowded = false) =>
  hands.drag(belt, strokesBetween(from, to, isCrowded), (parts) => hasNoArm(parts) && suits(parts));

/** A belt into a port that faces west, which leaves room to reach the others. */
export function linkToPort(hands, belt, from, port, ports, allows = () => true) {
  const isInTheWay = (part, other) =>
    other !== port && !other.isLinked && part.y === other.y && part.x < other.x && part.x >= other.x - 2;
  const suits = (parts) =>
    sameTile(tileAhead(parts.at(-1)), port) &&
    parts.every((part) => allows(part) && !ports.some((other) => isInTheWay(part, other)));
  const parts = link(hands, belt, from, port, suits, ports.length > 1);
  port.isLinked = true;
  return parts;
}

/** Removes a line, with a box for each straight stretch. */
export function takeUp(hands, parts) {
  const stretches = [];
  for (const [i, part] of parts.entries()) {
    const before = parts[i - 1];
    const stretch = stretches.at(-1);
    const goesOn = before && sameTile(tileAhead(before), part) && before.rotation === stretch[0].rotation;
    if (goesOn) stretch.push(part);
    else stretches.push([part]);
  }
  for (const stretch of stretches) hands.remove(boundsOfAll(stretch));
}
