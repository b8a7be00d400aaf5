import { Camera, createFrameBuilder, rememberPositions } from '@tickwork/render';
import { expect, test } from 'vitest';
import { createSession } from '../src/game/session.ts';

test.each([
  ['steps', (state) => state.x],
  ['uses alpha', (state, gfx) => state.x - 8 * (1 - gfx.alpha)],
])('a figure that %s stands still under the camera that follows it', (_, position) => {
  const session = createSession(
    {
      init: () => ({ x: 400 }),
      update(state, { world }) {
        state.x += 8;
        world.resource(Camera).x = state.x;
      },
      draw: (state, gfx) => gfx.rect([position(state, gfx), 0, 9, 9]),
    },
    { seed: 0, saves: {}, events: [] },
  );
  rememberPositions(session.world);
  session.step([]);
  const builder = createFrameBuilder();
  expect(
    [0, 0.25, 0.75].map((alpha) => builder.build(session.world, session.draw(alpha)).vertices[0]),
  ).toEqual([400, 400, 400]);
});
