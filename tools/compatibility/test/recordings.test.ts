import { join } from 'node:path';
import { createRandom, hash, restore } from '@tickwork/ecs-core';
import { headless, replay } from '@tickwork/engine/testing';
import { repositoryRoot } from '@tickwork/harness';
import { pythonGame } from '@tickwork/python';
import { readPythonFiles } from '@tickwork/python/testing';
import { describe, expect, test } from 'vitest';
import { games, movedToToday, released } from './programs.ts';

const today = movedToToday();
const fromRelease = (path) => import(join(released, 'packages', path));
const KEYS = ['Left', 'Right', 'Right', 'Up', 'Down', 'Space', 'Return'];

function inputOf(random) {
  const state = random.pick(['Pressed', 'Released']);
  if (random.chance(0.15)) return [{ type: 'key', key: random.pick(KEYS), state }];
  if (!random.chance(0.05)) return [];
  return [
    { type: 'mouseMoved', x: random.int(0, 320), y: random.int(0, 180) },
    { type: 'mouseButton', button: 'Left', state },
  ];
}

/** Plays a game with the release's own engine and recorder. */
async function recordWithRelease(definition, { file, assets }) {
  const { launch } = await fromRelease('engine/src/game/launch.ts');
  const game = await launch(definition, 5);
  const { checkFiles } = await fromRelease('engine/src/testing/check-files.ts');
  const { Timeline } = await fromRelease('engine/src/replay/timeline.ts');
  const { exportRecording } = await fromRelease('engine/src/replay/export.ts');
  const { encodeRecording } = await fromRelease('engine/src/replay/recording.ts');
  const core = await fromRelease('ecs-core/src/index.ts');
  await checkFiles(game.assets ?? {}, join(released, assets));
  const timeline = new Timeline(game, { seed: 5, saves: {}, events: [] });
  const random = createRandom(file);
  const ticks = timeline.world.entityCount > 2000 ? 20 : 900;
  for (let tick = 0; tick < ticks; tick++) timeline.record(inputOf(random));
  const { recording } = await exportRecording(timeline);
  return {
    ticks,
    bytes: await encodeRecording(recording),
    saved: core.snapshot(timeline.world),
    hash: core.hash(timeline.world),
  };
}

describe.skipIf(!released)('what the release stored', () => {
  test.each(games)('of $file: its replay verifies, and its snapshot has the same hash', async (program) => {
    const stored = await recordWithRelease((await import(join(released, program.file))).default, program);
    const { default: game } = await import(join(today, program.file));
    const staticFolder = join(today, program.assets);
    const { world } = await replay(game, stored.bytes, { staticFolder });
    expect(world.ticks).toBe(stored.ticks);
    const other = await headless(game, { staticFolder });
    for (const target of [world, other.world]) {
      restore(target, stored.saved);
      expect(hash(target)).toBe(stored.hash);
    }
    expect(other.tick(5).world.ticks).toBe(stored.ticks + 5);
  });

  test('of the Python template: its replay verifies', async () => {
    const file = 'packages/cli/templates/python';
    const assets = `${file}/static`;
    const files = readPythonFiles(join(today, file));
    const before = await fromRelease('python/src/index.ts');
    const stored = await recordWithRelease(before.pythonGame(files), { file, assets });
    const run = await replay(pythonGame(files), stored.bytes, { staticFolder: join(today, assets) });
    expect(run.world.ticks).toBe(stored.ticks);
  });

  test.each([
    'engine/src/index.ts',
    'engine/src/kit/index.ts',
    'sprite-gen/src/index.ts',
    'sim/src/index.ts',
  ])('the components of %s keep their fields, and mark those that they gain with `added`', async (path) => {
    const now = await import(join(repositoryRoot, 'packages', path));
    const kinds = (it) =>
      it?.schema &&
      Object.entries(it.schema)
        .filter(([, { added }]) => !added)
        .map(([name, { kind }]) => `${name}: ${kind}`)
        .sort();
    const before = Object.entries(await fromRelease(path));
    expect(before.map(([name]) => [name, kinds(now[name])])).toEqual(
      before.map(([name, it]) => [name, kinds(it)]),
    );
  });
});
