import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { temporaryGame, tickwork } from '@tickwork/harness';
import { expect, onTestFinished, test } from 'vitest';

const TEMPLATES = fileURLToPath(new URL('../templates', import.meta.url));

test.each(readdirSync(TEMPLATES))('the template %s passes', async (name) => {
  const game = temporaryGame({});
  onTestFinished(game.remove);
  cpSync(join(TEMPLATES, name), game.path, { recursive: true, dereference: true });
  expect(await tickwork(['check', '--ticks', '600', '--seed', '3'], game.path)).toEqual({
    status: 0,
    stdout: 'No fault in 600 ticks with seed 3.\n',
    stderr: '',
  });
});

test('a fault exits with 1 and names the line, and its replay overwrites no other', async () => {
  const game = temporaryGame({
    'check-0.replay': 'an earlier one',
    'src/game.ts': `export default {
  update(state, { keys }) {
    if (keys.pressed('J')) state.jumps++;
  },
};`,
  });
  onTestFinished(game.remove);
  const found = await tickwork(['check'], game.path);
  expect(found.status).toBe(1);
  expect(found.stderr).toMatch(
    /The game threw in tick \d+: Cannot read.*\n.*game\.ts:3.*Saved the run as check-0-2\.replay/s,
  );
  const replayed = await tickwork(['replay', 'check-0-2.replay'], game.path);
  expect(replayed).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(/threw in tick \d+/.exec(found.stderr)[0]),
  });
});
