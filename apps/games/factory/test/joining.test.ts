import { createRandom } from '@tickwork/ecs-core';
import { footprintOf, modularise, portsOf } from '@tickwork/sim';
import { expect, test } from 'vitest';
import { layoutOf } from '../src/data/layout.ts';
import { catalogue, HUB } from '../src/data/structures.ts';
import { stepsTo, tilesOf } from '../src/play/areas.ts';
import { tileAhead } from '../src/play/connections.ts';
import { addItems } from '../src/play/economy.ts';
import { ghostOf } from '../src/play/ghost.ts';
import { newPlayer } from './player.ts';

const PIPE = '+ 0/1 0 source iron_ore\n+ 1/1 0 belt\n+ 2/1 0 sink\n+ 1/0 0 chest\n+ 1/2 0 chest';
const { module } = modularise({ blueprint: layoutOf(PIPE), durationTicks: 4800 }, catalogue);

/** A structure, what it is filled with beforehand, and what it then gives. */
const GIVERS = [
  [{ type: 'chest' }, 'red_science', 'red_science'],
  [{ type: 'chest' }, 'iron_ore', 'iron_ore'],
  [{ type: 'miner' }, undefined, 'iron_ore'],
  [{ type: 'drill' }, undefined, 'iron_ore'],
  [{ type: 'furnace' }, 'iron_ore', 'iron_plate'],
  [{ type: 'assembler', recipe: 'gear' }, 'iron_plate', 'gear'],
  [{ type: 'module', module }, 'iron_ore', 'iron_ore'],
  [{ type: 'belt' }, 'iron_plate', 'iron_plate'],
  [{ type: 'splitter' }, 'iron_ore', 'iron_ore'],
];
const ANY = ['chest', 'belt', 'hub', 'merger', 'splitter'].map((type) => ({ type }));
const TAKERS = {
  iron_ore: [...ANY, { type: 'furnace' }, { type: 'module', module }, { type: 'module', module }],
  iron_plate: [...ANY, { type: 'furnace' }, { type: 'assembler', recipe: 'gear' }],
  gear: [...ANY, { type: 'assembler', recipe: 'red_science' }],
  red_science: [{ type: 'lab' }],
};

const areaOf = (part) => (part.type === 'hub' ? HUB : footprintOf(part, catalogue));
const gapBetween = (a, b) => Math.min(...tilesOf(areaOf(a)).map((tile) => stepsTo(areaOf(b), tile))) - 1;

/** Loads a structure with an arm, which is then taken away. */
function fill(factory, part, item) {
  const port = portsOf(part)[0] ?? { ...part, facing: 2 };
  const outside = { x: port.x, y: port.y, rotation: port.facing };
  const { entities } = factory.paste([
    { type: 'arm', ...tileAhead(outside), rotation: port.facing ^ 2 },
    { type: 'source', ...tileAhead(outside, 2), rotation: port.facing, item },
  ]);
  factory.advance(1200);
  for (const entity of entities) factory.remove(entity);
}

/** Whether another structure stands against a Module's port, which nothing can then reach. */
const isWalledIn = (part, role, other) =>
  portsOf(part).some((port) => port.role === role && stepsTo(areaOf(other), port) === 1);

function placePair(random, factory) {
  const [what, filling, item] = random.pick(GIVERS);
  const receiver = random.pick(TAKERS[item]);
  const isByHub = receiver.type === 'hub' && filling;
  let spread = random.pick([3, 4, 5, 6, 14]);
  const near = ({ x, y }) => ({ x: x + random.int(-spread, spread), y: y + random.int(-spread, spread) });
  for (let tries = 1; ; tries++) {
    if (tries % 20 === 0) spread++;
    const giver = { ...what, ...(isByHub ? near(HUB) : { x: -17, y: -7 }), rotation: random.int(0, 3) };
    const taker = {
      ...receiver,
      ...(receiver.type === 'hub' ? HUB : near(giver)),
      rotation: random.int(0, 3),
    };
    const fresh = receiver.type === 'hub' ? [] : [taker];
    if (factory.check([giver, ...fresh]) || isWalledIn(giver, 'output', taker)) continue;
    if (isWalledIn(taker, 'input', giver)) continue;
    // The arm that fills it needs room.
    if (filling && isByHub && gapBetween(giver, taker) < 2 && (giver.module || giver.x > 0)) continue;
    factory.add(giver);
    if (filling) fill(factory, giver, filling);
    factory.paste(fresh);
    return { giver, taker, item };
  }
}

/** Furnaces, and lines of coal that end in a Sink or in the open, none of them near the pair. Returns the Sinks. */
function scatter(random, factory, { giver, taker }) {
  const sinks = [];
  const standing = [giver, taker];
  for (let i = 0; i < 14; i++) {
    const x = Math.round((giver.x + taker.x) / 2) + random.int(-7, 7);
    const y = Math.round((giver.y + taker.y) / 2) + random.int(-7, 7);
    const start = { x, y, rotation: random.int(0, 3) };
    const length = random.int(3, 9);
    const line = Array.from({ length }, (_, at) => ({ ...start, ...tileAhead(start, at), type: 'belt' }));
    line[0] = { ...start, type: 'source', item: 'coal' };
    if (i % 4 === 0) line[length - 1].type = 'sink';
    const parts = i % 2 ? [{ type: 'furnace', x, y }] : line;
    const isApart = (part) => standing.every((other, at) => gapBetween(part, other) >= (at < 2 ? 3 : 1));
    const outcome = parts.every(isApart) && factory.paste(parts);
    if (!outcome?.ok) continue;
    standing.push(...parts);
    if (i % 4 === 0) sinks.push(outcome.entities.at(-1));
  }
  return sinks;
}

test.each([
  ['nothing researched', []],
  ['tunnels', ['logistics']],
])('with %s, one shaky drag joins any two things, cuts nothing, and undoes', async (name, researched) => {
  const { run, order, factory, progress, layout, notice, onScreen } = await newPlayer();
  const random = createRandom(name.length);
  for (let round = 0; round < 70; round++) {
    order('newGame', 0, false);
    order('pause');
    Object.assign(progress(), { researched, goal: 5, stock: { iron_plate: 300 } });
    const pair = placePair(random, factory);
    const { giver, taker, item } = pair;
    const sinks = scatter(random, factory, pair);
    const [from, to] = [giver, taker].map((part) => random.pick(tilesOf(areaOf(part))));
    const before = layout();
    order('look', { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
    order('hold', 'belt');
    for (let step = 0; step <= 6; step++) {
      const shake = () => 0.5 + random.range(-0.45, 0.45) * (step % 6 ? 2 : 1);
      const along = (axis) => from[axis] + ((to[axis] - from[axis]) * step) / 6 + shake();
      run.moveMouse(onScreen(along('x'), along('y')));
      if (step === 0) run.mouseDown();
    }
    const { price, edit } = ghostOf(run.tick().world);
    run.mouseUp().tick();
    const built = layout();
    const story = `${round}: ${[giver, taker].map((it) => `${it.type} ${it.x}/${it.y} ${it.rotation}`)} ${notice()} ${built.filter((it) => !before.includes(it))}`;
    const count = edit.added.length - edit.removed.length;
    expect([built.length - before.length, notice()], story).toEqual([count, '']);
    if (edit.removed.length === 0) {
      expect(addItems({ ...progress().stock }, price), story).toEqual({ iron_plate: 300 });
      order('undo');
      expect([layout(), progress().stock], story).toEqual([before, { iron_plate: 300 }]);
      order('redo');
    }

    const takers = factory.structuresIn(areaOf(taker));
    const holds = (name) => takers.some((entity) => factory.contents(entity)[name] > 0);
    let hasArrived = false;
    for (let wait = 0; wait < 400 && !hasArrived; wait++) {
      factory.advance(16);
      hasArrived = holds(item);
    }
    expect(hasArrived, story).toBe(true);
    factory.advance(1000);
    const counts = sinks.map((sink) => factory.itemsPassed(sink));
    factory.advance(480);
    expect(
      sinks.map((sink, i) => factory.itemsPassed(sink) - counts[i]),
      story,
    ).toEqual(sinks.map(() => 10));
    const laid = edit.added.map(({ x, y }) => factory.contents(factory.at(x, y)).coal);
    expect([holds('coal'), laid.some(Boolean)], story).toEqual([false, false]);
  }
});
