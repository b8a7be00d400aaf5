import { beatOf, type End, FRONT, isBelt, isJunction, type Link, type Part } from './parts.ts';
import type { Reference } from './reference.ts';

// Who must hold back. Each rule looks at the factory as it stands at the start of a phase.

const isArm = ({ owner }: Link): boolean => owner.type.kind === 'arm';
const sameEnd = (a: End | undefined, b: End | undefined): boolean =>
  a?.part === b?.part && a?.port === b?.port;
const nextBeat = (belt: Part, tick: number): number => Math.ceil(tick / beatOf(belt)) * beatOf(belt);

/** The latest tick on which a link can have taken an item, or given one. */
function lastUse({ ticks }: Reference, link: Link, end: 'from' | 'to'): number {
  const { type, left, since, slots } = link.owner;
  if (type.kind !== 'arm') return since[(link.from as End).port];
  const swingEnds = left > 0 ? ticks + left : since[0];
  return swingEnds - type.swingTicks * (!!slots[0] === (end === 'from') ? 1 : 2);
}

const usedSinceBeat = ({ fastestBeat }: Reference, usedAt: number, tick: number): boolean =>
  Math.ceil(usedAt / fastestBeat) >= Math.ceil(tick / fastestBeat);

/** An arm's taking counts as part of the next tick. */
export function outputIsShut(factory: Reference, { from }: Link, tick: number): boolean {
  if (!from || !isJunction(from.part)) return false;
  return factory.links.some(
    (other) =>
      sameEnd(other.from, from) &&
      usedSinceBeat(factory, lastUse(factory, other, 'from') + Number(isArm(other)), tick),
  );
}

export function inputIsShut(factory: Reference, { owner, to }: Link): boolean {
  if (to?.part.type.kind !== 'splitter' || (isBelt(owner) && beatOf(owner) > factory.fastestBeat))
    return false;
  return factory.links.some(
    (other) => sameEnd(other.to, to) && usedSinceBeat(factory, lastUse(factory, other, 'to'), factory.ticks),
  );
}

export function sideGivesWay(factory: Reference, link: Link, tick: number): boolean {
  if (link.entry !== 'side') return false;
  const target = (link.to as End).part;
  const main = factory.parts.find(({ next }) => next === target);
  if (main?.slots[FRONT]) {
    if (!main.frontStepped || main.since[0] > tick || nextBeat(main, tick) < nextBeat(target, tick))
      return true;
  }
  const waitedLonger = (other: Link): boolean => lastUse(factory, other, 'to') < lastUse(factory, link, 'to');
  return factory.links.some(
    (other) =>
      other.to?.part === target &&
      (other.entry === 'behind' || (other.entry === 'side' && waitedLonger(other))) &&
      factory.offer(other) &&
      !outputIsShut(factory, other, tick),
  );
}

export function armGivesWay(factory: Reference, link: Link): boolean {
  const giver = link.from?.part;
  if (!giver || isBelt(giver) || giver.type.kind === 'source') return false;
  const outlet = giver.links.find(({ from }) => giver.type.kind === 'miner' || sameEnd(from, link.from));
  return (
    !!outlet &&
    lastUse(factory, outlet, 'from') <= lastUse(factory, link, 'from') &&
    !!factory.offer(outlet) &&
    factory.hasRoom(outlet.to as End) &&
    !sideGivesWay(factory, outlet, factory.ticks + 1)
  );
}
