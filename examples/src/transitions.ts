// Transitions: each scene draws itself, and a click leaves it by a fade, a wipe, an iris or a shader of our own.
import { defineGame, type Effect, f32 } from '@tickwork/engine';
import { Fade, Flash, Gradient, Iris, Repeat, screenEffect, Wipe } from '@tickwork/engine/effects';
import { goToScene, type SceneHooks, scenes } from '@tickwork/engine/kit';

const Diamonds = screenEffect(
  'Diamonds',
  { progress: f32 },
  `vec4 effect(vec2 uv) {
    vec2 cell = abs(fract(uv * size / 50.) - .5);
    return cell.x + cell.y + uv.x < progress * 2. ? vec4(.05, .06, .13, 1.) : source(uv);
  }`,
);

function landscape(sky: string[], hills: string, next: string, transition: Effect): SceneHooks {
  return {
    update(_, { world, mouse }) {
      if (mouse.pressed('Left')) goToScene(world, next, { transition, ticks: 70 });
    },
    draw(_, gfx) {
      gfx.rect([0, 0, 800, 600], { effect: Gradient({ colors: sky }) });
      gfx.circle([400, 300], 70, { color: '#fffbe6' });
      gfx.sprite('hills', [0, 240, 800, 360], {
        effect: [Repeat({ scale: 1.5, speedX: -30, mirror: true }), Flash({ color: hills, amount: 0.8 })],
      });
      gfx.text(`Click for ${next}, by ${transition.name}`, [400, 540], { align: 'center', size: 28 });
    },
  };
}

export default defineGame({
  assets: { sprites: { hills: 'meadow/hills.png' } },
  plugins: [
    scenes({
      dawn: landscape(['#6a7fdb', '#ffb3c1', '#ffe5b4'], '#4d5b8c', 'noon', Diamonds()),
      noon: landscape(['#2f9bf0', '#d6f1ff'], '#3d8746', 'dusk', Wipe({ angle: 20 })),
      dusk: landscape(['#471f5e', '#ff6b6b', '#ffd166'], '#2e1640', 'night', Iris()),
      night: landscape(['#05061a', '#23306b'], '#070a1c', 'dawn', Fade({ color: 'white' })),
    }),
  ],
});
