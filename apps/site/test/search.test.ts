import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createSearch } from '../src/search/search-index.ts';

const search = createSearch(JSON.parse(readFileSync('build/search.json', 'utf8')));

test.each([
  ['collision', 'docs/collision.html'],
  ['colision', 'docs/collision.html'],
  ['how do I play a sound', 'docs/sound.html'],
  ['split screen', 'examples/#split-screen'],
])('%s finds %s among its first results', (query, address) => {
  const first = search(query).slice(0, 5);
  expect(first.map((found) => found.address).join(' ')).toContain(address);
});

test.each([
  ['spawnMap', 'docs/api/engine-kit.html#spawnmap'],
  ['spawnmap()', 'docs/api/engine-kit.html#spawnmap'],
  ['gfx.circle', 'docs/api/render.html#gfx.circle'],
  ['world.spawn', 'docs/api/ecs-core.html#world.spawn'],
  ['maxFallSpeed', 'docs/api/engine-kit.html#body.maxFallSpeed'],
  ['RigidBody', 'docs/api/physics.html#rigidbody'],
])('the name %s finds %s first', (query, address) => {
  expect(search(query)[0].address).toBe(address);
});

test.each(['', '  ', '(*', 'zzzzqq', 'x'.repeat(5000)])('an odd query finds nothing, %#', (query) => {
  expect(search(query).length).toBe(0);
});
