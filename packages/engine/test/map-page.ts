import {
  type Assets,
  defineGame,
  type Game,
  type RunningGame,
  Sprite,
  startGame,
  Transform,
} from '../src/index.ts';
import { spawnMap } from '../src/kit/index.ts';

let running: RunningGame | undefined;

async function start(game: Game): Promise<void> {
  running?.stop();
  const parent = document.body.appendChild(document.createElement('div'));
  parent.style.cssText = 'position: fixed; inset: 0';
  running = await startGame(game, { parent });
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
}

/** Fills the window with a map. */
export const show = (file: string): Promise<void> =>
  start(
    defineGame({
      assets: { maps: { map: file } },
      init: ({ world, setView }) => setView(spawnMap(world, 'map').bounds),
    }),
  );

/** Draws a sprite twice: as an entity, and by a call. */
export const showSprite = (it: NonNullable<Assets['sprites']>[string]): Promise<void> =>
  start(
    defineGame({
      view: { width: 80, height: 40 },
      assets: { sprites: { it } },
      init: ({ world }) =>
        world.spawn(Transform({ x: 40, y: 10 }), Sprite({ image: 'it', anchorX: 0, anchorY: 0 })),
      draw: (_, gfx) => gfx.sprite('it', [10, 10]),
    }),
  );
