import { defineGame, type RunningGame, startGame } from '../src/index.ts';
import { spawnMap } from '../src/kit/index.ts';

let running: RunningGame | undefined;

/** Fills the window with a map. */
export async function show(file: string): Promise<void> {
  running?.stop();
  const parent = document.body.appendChild(document.createElement('div'));
  parent.style.cssText = 'position: fixed; inset: 0';
  const game = defineGame({
    assets: { maps: { map: file } },
    init: ({ world, setView }) => setView(spawnMap(world, 'map').bounds),
  });
  running = await startGame(game, { parent });
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
}
