import { BACK, beatOf, FRONT, isBelt, isJunction, type Link, type Part } from './parts.ts';
import type { Reference } from './reference.ts';
import { outputIsShut } from './yielding.ts';

/**
 * Supposes that every item on these belts steps, strikes out those that can't, and moves the rest at once.
 * Returns the belts on which nothing moved.
 */
export function step({ links, ticks }: Reference, belts: Part[]): Part[] {
  const stepping = [BACK, FRONT].map((slot) => new Set(belts.filter(({ slots }) => slots[slot])));
  const isFree = (belt: Part | undefined, slot: number): boolean =>
    !!belt && (!belt.slots[slot] || stepping[slot].has(belt));
  for (let changed = true; changed; ) {
    changed = false;
    for (const belt of belts) {
      if (!isFree(belt.next, BACK) && stepping[FRONT].delete(belt)) changed = true;
      if (!isFree(belt, FRONT) && stepping[BACK].delete(belt)) changed = true;
    }
  }
  const moves: [Part, number, string | undefined][] = [];
  for (const belt of stepping[BACK]) moves.push([belt, FRONT, belt.slots[BACK]]);
  for (const belt of stepping[FRONT]) {
    const next = belt.next as Part;
    moves.push([next, BACK, belt.slots[FRONT]]);
    const sideLoaded = links.some(({ to, entry }) => entry === 'side' && to?.part === next);
    if (sideLoaded && !belt.frontStepped && beatOf(belt) > beatOf(next))
      belt.since[0] = ticks + 32 * beatOf(belt);
  }
  for (const belt of belts) belt.frontStepped = stepping[BACK].has(belt);
  for (const slot of [BACK, FRONT]) for (const belt of stepping[slot]) belt.slots[slot] = undefined;
  for (const [belt, slot, item] of moves) belt.slots[slot] = item;
  return belts.filter((belt) => !moves.some(([changed]) => changed === belt));
}

/** An item that waits for room: where it is, and where it would go. */
interface Wait {
  part: Part;
  slot: number;
  target: Part;
  port: number;
  link?: Link;
}

function waitsOf(factory: Reference, part: Part): Wait[] {
  if (part.next) return [{ part, slot: FRONT, target: part.next, port: BACK }];
  return part.links
    .filter((link) => factory.offer(link) && !outputIsShut(factory, link, factory.ticks))
    .map((link) => ({
      part,
      slot: isBelt(part) ? FRONT : 3 + (link.from?.port as number),
      target: link.to?.part as Part,
      port: link.to?.port as number,
      link,
    }));
}

/** The waits that lead round to themselves. */
function circular(waits: Wait[]): Wait[] {
  return waits.filter(({ part, target }) => {
    const reached = new Set([target]);
    for (const next of reached) for (const wait of waits) if (wait.part === next) reached.add(wait.target);
    return reached.has(part);
  });
}

/** Turns the full loops among the junctions and the belts that stood still on their beat. */
export function turnLoops(factory: Reference, still: Part[]): void {
  const stuck = [
    ...still.filter(({ slots }) => slots[BACK] && slots[FRONT]),
    ...factory.parts.filter(isJunction),
  ];
  const waits = circular(
    stuck.flatMap((part) => waitsOf(factory, part)).filter(({ target, port }) => target.slots[port]),
  );
  const hasTurn = (wait: Wait): boolean =>
    wait.slot === 3 + wait.part.nextOut || !waits.some((other) => other !== wait && other.part === wait.part);
  const turning = circular(waits.filter(hasTurn));
  const items = turning.map(({ part, slot }) => part.slots[slot]);
  for (const [i, { part, target, port, link }] of turning.entries()) {
    const { slot } = turning.find((wait) => wait.part === target) as Wait;
    target.slots[slot] = target.slots[port];
    target.slots[port] = items[i];
    target.frontStepped = true;
    if (target.type.kind === 'splitter') target.nextOut = 4 - slot;
    if (link?.from) part.since[link.from.port] = factory.ticks;
  }
}
