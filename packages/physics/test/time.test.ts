import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { hash, restore, snapshot, Transform } from '@tickwork/engine';
import { goToScene, Persistent, popScene, pushScene, SolidTiles, scenes } from '@tickwork/engine/kit';
import { describe, expect, test } from 'vitest';
import { Timeline } from '../../engine/src/replay/timeline.ts';
import { ContactEnded, ContactStarted, RigidBody, rigidBodies } from '../src/index.ts';
import { wasmBytes } from '../src/rapier/rapier.ts';
import { Simulation } from '../src/simulation.ts';
import { bustle } from './bustle.ts';
import { near, play } from './play.ts';

const bytesOf = (world) =>
  Buffer.from(snapshot(world).resources[Simulation.resourceName].value.bytes).toString('base64');

describe('snapshots', () => {
  test.each([1, 2])(
    'a world that is restored in mid-collision ends with the same hashes and bytes (seed %d)',
    async (seed) => {
      const { run, world } = await play({ ...bustle, seed });
      const saved = [];
      const hashes = [];
      for (let tick = 0; tick < 180; tick++) {
        if (tick % 23 === 0) saved.push(structuredClone(snapshot(world)));
        hashes.push(run.tick().hash());
      }
      expect(world.query(RigidBody).length).toBeGreaterThan(30);
      const other = await play({ ...bustle, seed: 99 });
      for (const state of saved.reverse()) {
        restore(other.world, state);
        const replayed = hashes.slice(state.ticks).map(() => other.run.tick().hash());
        expect(replayed).toEqual(hashes.slice(state.ticks));
        expect(bytesOf(other.world) === bytesOf(world)).toBe(true);
      }
    },
  );

  test('a world that is restored at every tick stays the same', async () => {
    const [plain, restored] = [await play(bustle), await play(bustle)];
    for (let tick = 0; tick < 200; tick++) {
      restore(restored.world, snapshot(restored.world));
      expect(restored.run.tick().hash()).toBe(plain.run.tick().hash());
    }
  });

  test('a stored snapshot of version 1 goes on as it did', async () => {
    const { saved, transforms } = deserialize(
      readFileSync(new URL('fixtures/snapshot-1.v8', import.meta.url)),
    );
    const { run, world } = await play();
    restore(world, saved);
    run.tick(60);
    expect(world.query(RigidBody).map((entity) => world.get(entity, Transform))).toEqual(transforms);
  });

  test('a damaged snapshot, or one of a later version, is named', async () => {
    const { run, world } = await play(bustle);
    const [damaged, later] = [snapshot(run.tick(5).world), snapshot(world)];
    damaged.resources.RigidSimulation.value.bytes = new Uint8Array(10);
    later.resources.RigidSimulation.value.version = 2;
    expect(() => restore(world, damaged) ?? run.tick()).toThrow('damaged, in its rigid bodies');
    expect(() => restore(world, later) ?? run.tick()).toThrow('rigid bodies have version 2');
  });
});

describe("WebAssembly's memory doesn't grow", () => {
  // Earlier tests have left free room, which a leak must not be able to hide in.
  async function growth(repeat) {
    const { raw } = await import('../src/rapier/rapier.ts');
    const filler = [];
    for (let i = 0; i < 20; i++) repeat();
    for (const before = wasmBytes(); wasmBytes() === before; )
      filler.push(raw.RawShape.convexPolyline(TRIANGLE));
    for (let i = 0; i < 20; i++) repeat();
    const before = wasmBytes();
    for (let i = 0; i < 1000; i++) repeat();
    const grown = wasmBytes() - before;
    for (const shape of filler) shape.free();
    return grown;
  }
  const TRIANGLE = new Float32Array([0, 0, 1, 0, 0, 1]);

  test('over 1,000 restores', async () => {
    const { run, world } = await play(bustle);
    const saved = snapshot(run.tick(60).world);
    expect(await growth(() => restore(world, saved) ?? run.tick())).toBe(0);
  });

  test.each([true, false])('over 1,000 changes of scene (a persistent floor: %s)', async (persistent) => {
    const enter = (_, { world }) => {
      for (let i = 0; i < 10; i++) world.spawn(Transform({ x: i * 30, y: 484 }), RigidBody);
      world.spawn(Transform({ y: 500 }), SolidTiles({ columns: 2, cells: [1, 2] }));
    };
    const { run, world, floor } = await play({ plugins: [scenes({ level: { enter } })] });
    if (persistent) world.add(floor(), Persistent);
    expect(await growth(() => goToScene(world, 'level') ?? run.tick(2))).toBe(0);
  });
});

describe('scenes', () => {
  const tower = (_, { world }) => {
    world.spawn(Transform({ y: 520 }), RigidBody({ type: 'fixed', shape: { width: 2000, height: 40 } }));
    for (let i = 0; i < 8; i++) world.spawn(Transform({ x: i * 5, y: 480 - i * 34 }), RigidBody);
  };
  const start = () => play({ plugins: [scenes({ level: { enter: tower }, menu: {} })] });
  const poses = ({ world, of }) => world.query(RigidBody).map(of);

  test('a pause leaves no trace, and nor does an earlier try at a level', async () => {
    const [plain, paused] = [await start(), await start()];
    paused.run.tick(77);
    goToScene(paused.world, 'level');
    paused.run.tick(40);
    pushScene(paused.world, 'menu');
    paused.run.tick(100);
    popScene(paused.world);
    paused.run.tick(100);
    plain.run.tick(140);
    expect(poses(paused)).toEqual(poses(plain));
  });

  test('under a scene with bodies of its own, only persistent bodies meet the paused ones', async () => {
    const game = await start();
    const { run, world, body, of, collect } = game;
    run.tick(40);
    const before = poses(game);
    pushScene(world, 'menu');
    run.tick();
    const [own, persistent] = [body([300, 400]), body([400, 400], {}, Persistent)];
    expect(collect(ContactEnded, 60)).toEqual([]);
    expect([of(own).y > 600, of(persistent).y]).toEqual([true, near(484, 0.5)]);
    expect(poses(game).slice(0, 9)).toEqual(before);
    popScene(world);
    expect(collect(ContactStarted, 1).filter(({ a }) => a === 1)).toEqual([]);
    expect(of(9).velocityX).toEqual(near(before[8].velocityX, 10));
    run.tick(200);
    expect(of(9).y).toBeGreaterThan(400);
  });
});

describe('the timeline', () => {
  const start = { seed: 1, saves: {}, events: [] };
  async function record(game, ticks) {
    await rigidBodies().load();
    const timeline = new Timeline(game, start);
    const hashes = Array.from({ length: ticks }, () => timeline.record([]) ?? hash(timeline.world));
    return { timeline, hashes };
  }

  test('rewinds to any tick, and new code goes on from there unchanged', async () => {
    const game = () => ({ ...bustle, plugins: [rigidBodies({ gravity: 900 })] });
    const { timeline, hashes } = await record(game(), 200);
    timeline.seek(120);
    timeline.swap(game());
    for (const tick of [200, 7, 121, 64]) {
      timeline.seek(tick);
      expect(hash(timeline.world)).toBe(hashes[tick - 1]);
    }
  });

  test("a reload takes new gravity and a new shape, and keeps the bodies' motion", async () => {
    const game = (gravity, radius) => ({
      plugins: [rigidBodies({ gravity })],
      init: ({ world }) => void world.spawn(Transform, RigidBody({ shape: { radius }, velocityX: 60 })),
    });
    const { timeline } = await record(game(600, 5), 60);
    timeline.swap(game(-600, 9));
    for (let i = 0; i < 60; i++) timeline.record([]);
    expect(timeline.world.get(1, RigidBody)).toMatchObject({
      shape: { radius: 9 },
      velocityY: near(0, 0.01),
    });
    expect(timeline.world.get(1, Transform).x).toEqual(near(120, 0.01));
  });
});
