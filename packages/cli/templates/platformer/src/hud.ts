import {
  ChildOf,
  type Context,
  type GameGfx,
  ScreenSpace,
  Shape,
  Text,
  Transform,
  type World,
} from '@tickwork/engine';
import { type SceneHooks, tween } from '@tickwork/engine/kit';
import { Score } from './components.ts';

/** A scene that drops a message over the level, and waits for a press. */
export function banner(text: string, leave: (world: World) => void): SceneHooks {
  return {
    enter(_, { world }) {
      const panel = world.spawn(
        ScreenSpace,
        Transform({ x: 200, y: -40 }),
        Shape({ width: 190, height: 58, cornerRadius: 8, color: '#22203ae0' }),
      );
      world.spawn(ChildOf({ parent: panel }), Transform({ y: -9 }), Text({ text, size: 20, color: 'gold' }));
      world.spawn(
        ChildOf({ parent: panel }),
        Transform({ y: 14 }),
        Text({ text: 'Jump to play on', size: 10 }),
      );
      tween(world, panel, Transform, { to: { y: 80 }, ticks: 24, easing: 'backOut' });
    },
    update(_, { world, actions }) {
      if (actions.pressed('jump') || actions.pressed('pause')) leave(world);
    },
  };
}

function drawScore(gfx: GameGfx, world: World): void {
  const { coins, total } = world.resource(Score);
  gfx.rect([6, 6, 62, 18], { color: '#22203ac0', cornerRadius: 9 });
  gfx.circle([16, 15], 5, { color: 'gold' });
  gfx.text(`${coins} / ${total}`, [26, 15], { size: 10, verticalAlign: 'middle' });
}

function drawTouchHints(gfx: GameGfx): void {
  gfx.triangle([20, 210], [44, 196], [44, 224], { color: '#fff8' });
  gfx.triangle([120, 210], [96, 196], [96, 224], { color: '#fff8' });
  gfx.circle([360, 210], 16, { color: '#fff8' });
}

export function drawHud(_: unknown, gfx: GameGfx, { world, touches }: Context): void {
  gfx.group({ screen: true }, () => {
    drawScore(gfx, world);
    if (touches().length > 0) drawTouchHints(gfx);
  });
}
