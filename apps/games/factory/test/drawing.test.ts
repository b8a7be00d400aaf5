import { Camera, createFrameBuilder, createGfx } from '@tickwork/engine';
import { headless } from '@tickwork/engine/testing';
import { createFactory, foldModule, modularise } from '@tickwork/sim';
import { expect, test } from 'vitest';
import { EXAMPLE_BLUEPRINT } from '../src/data/demos.ts';
import { goals } from '../src/data/goals.ts';
import { layoutOf } from '../src/data/layout.ts';
import { catalogue } from '../src/data/structures.ts';
import game from '../src/game.ts';
import { panelModel } from '../src/panels/model.ts';
import { groundAt } from '../src/planet/terrain.ts';
import { GoalDone, Launched } from '../src/play/state.ts';
import { chunkAt } from '../src/scene/chunks.ts';
import { drawScene } from '../src/scene/scene.ts';
import { LAUNCH } from '../src/scene/show.ts';
import { newPlayer } from './player.ts';

function frameAt(world, builder, camera) {
  const gfx = createGfx();
  Object.assign(world.resource(Camera), camera);
  drawScene(world, gfx);
  return builder.build(world, gfx);
}

const moduleOf = (blueprint, name) =>
  modularise({ blueprint, durationTicks: 14_400, name }, catalogue).module;

/** Four copies of a Module in a column, each between a Source and a Sink of its own for every port. */
function fourOf(module) {
  const blueprint = [0, 1, 2, 3].flatMap((copy) => {
    const top = copy * module.height;
    return [
      { type: 'module', x: 2, y: top, module },
      ...module.inputs.flatMap(({ y, item }) => [
        { type: 'source', x: 0, y: top + y, item },
        { type: 'belt', x: 1, y: top + y },
      ]),
      ...module.outputs.map(({ y }) => ({ type: 'sink', x: 2 + module.width, y: top + y })),
    ];
  });
  return moduleOf(blueprint, `${module.name}s`);
}

test('the land looks wet exactly where it is, up to the edges of its chunks', () => {
  const factory = createFactory({ catalogue });
  const seen = { wet: 0, wrong: [] };
  for (let i = 0; i < 16; i++) {
    const { picture, area } = chunkAt(factory, 7, (i % 4) + 1, (i >> 2) - 2);
    for (let tile = 0; tile < 1024; tile++) {
      const [x, y] = [tile % 32, tile >> 5];
      const ground = groundAt(7, area.x + x, area.y + y);
      if (ground !== 'water' && ground !== 'sand') continue;
      const pixels = [1, 2].flatMap((down) =>
        [1, 2].map((right) => ((y * 4 + down) * picture.width + x * 4 + right) * 4),
      );
      const blueness = pixels.map((at) => picture.data[at + 2] - picture.data[at]);
      if (ground === 'water') seen.wet++;
      if (ground === 'water' ? Math.max(...blueness) < -5 : Math.min(...blueness) > 70)
        seen.wrong.push([area.x + x, area.y + y]);
    }
  }
  expect(seen.wet).toBeGreaterThan(200);
  expect(seen.wrong).toEqual([]);
});

test('copies of a Module share their nodes, it costs little from afar, and drawing changes nothing', async () => {
  const { world, order, run, factory } = await newPlayer();
  order('newGame', 0, true);
  const smelter = moduleOf(layoutOf(EXAMPLE_BLUEPRINT), 'Oven');
  const module = foldModule(fourOf(fourOf(smelter)), catalogue);
  const builder = createFrameBuilder();
  const costs = () => [8, 30].map((zoom) => frameAt(world, builder, { x: 8, y: 8, zoom }));
  const bare = costs();
  expect(factory.add({ type: 'module', x: 4, y: 4, module }).ok).toBe(true);
  const one = costs();
  expect(one[0].quads - bare[0].quads).toBeLessThan(10);
  expect(one[1].quads - bare[1].quads).toBeGreaterThan(100);

  const { bakes } = frameAt(world, builder, { zoom: 30 });
  expect(factory.add({ type: 'module', x: 5 + module.width, y: 4, module }).ok).toBe(true);
  run.tick();
  const before = run.hash();
  // Only the edited chunk is prepared again.
  expect(frameAt(world, builder, {}).bakes - bakes).toBe(1);
  expect(run.hash()).toBe(before);
  expect(run.texts()).toContain('Ovenss');
});

test('a furnace that is first seen empty shows its product from afar once it works', async () => {
  const { world, order, run, factory } = await newPlayer();
  order('newGame', 0, true);
  factory.paste(layoutOf(EXAMPLE_BLUEPRINT).map((part) => ({ ...part, x: part.x + 5, y: part.y + 5 })));
  const builder = createFrameBuilder();
  const empty = frameAt(world, builder, { zoom: 8 }).quads;
  run.tick(200);
  expect(frameAt(world, builder, {}).quads).toBe(empty + 1);
});

test.each([false, true])(
  'the launch is shown before the victory, with reduced motion %s',
  async (isReduced) => {
    const { world, order, run } = await newPlayer();
    order('reduceMotion', isReduced);
    run
      .send(GoalDone, goals.length - 1)
      .send(Launched, 1)
      .tick(2);
    expect(panelModel(world)).toMatchObject({ cheer: { goal: goals.length - 1 }, isWatchingLaunch: true });
    run.tick(LAUNCH.ignition + 10);
    expect(run.effects().some(({ name }) => name === 'Shockwave')).toBe(!isReduced);
    expect([run.texts().includes('LIFT-OFF'), panelModel(world).dialog]).toEqual([true, undefined]);
    run.tick(LAUNCH.end - LAUNCH.ignition);
    expect(panelModel(world)).toMatchObject({ cheer: undefined, isWatchingLaunch: false, dialog: 'won' });
    expect(run.effects()).toEqual([]);
  },
);

test('muting is remembered, for the music and for all sound', async () => {
  const { order, run } = await newPlayer();
  order('muteMusic').tick();
  const next = await headless(game, { storage: run.storage });
  expect(panelModel(next.world)).toMatchObject({ isMusicMuted: true, muted: false });
  order('mute').tick();
  expect(panelModel((await headless(game, { storage: run.storage })).world).muted).toBe(true);
});
