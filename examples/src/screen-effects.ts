// Screen effects: keys 1 to 7 switch each link of the chain, and a click sends a shockwave. The list stays out of it.
import { defineGame, f32, type GameGfx } from '@tickwork/engine';
import * as fx from '@tickwork/engine/effects';

const Haze = fx.screenEffect(
  'Haze',
  { sway: f32(5) },
  `vec4 effect(vec2 uv) {
    return source(uv + vec2(sin(uv.y * 40. + time * 5.) * sway / size.x, 0.));
  }`,
);

const CHAIN = [
  fx.Bloom({ threshold: 0.4, strength: 1.3, radius: 48 }),
  fx.Blur({ radius: 10 }),
  Haze(),
  fx.ColorGrade({ hue: 150, contrast: 1.1 }),
  fx.Pixelate({ blockSize: 6 }),
  fx.Vignette(),
  fx.Crt(),
];
const KEYS = ['Key1', 'Key2', 'Key3', 'Key4', 'Key5', 'Key6', 'Key7'] as const;

function drawHighway(gfx: GameGfx, ticks: number): void {
  gfx.rect([0, 0, 800, 360], { effect: fx.Gradient({ colors: ['#0b0626', '#2a0d4d', '#651a63'] }) });
  gfx.circle([400, 250], 140, { effect: fx.Gradient({ colors: ['#fff275', '#ff8c42', '#ff2e88'] }) });
  for (let i = 0; i < 6; i++) gfx.rect([250, 250 + i * 20, 300, 2 + i * 1.6], { color: '#4d1559' });
  for (let x = -40; x < 840; x += 110) {
    const peak = [x, 350 - Math.abs(x - 400) * (0.25 + 0.1 * Math.sin(x))];
    gfx.triangle([x - 110, 360], peak, [x + 110, 360], { color: '#140833' });
    gfx.triangle([x - 110, 360], peak, [x + 110, 360], { color: '#38c8ff', thickness: 1.5 });
  }
  gfx.rect([0, 360, 800, 240], { color: '#0b0626' });
  for (let i = -12; i <= 12; i++) {
    const y = 360 + 240 * ((i + 12 + ((ticks / 12) % 1)) / 24) ** 3;
    gfx.line([0, y], [800, y], { color: '#ff2e88', thickness: 1.5 });
    gfx.line([400 + i * 34, 360], [400 + i * 200, 600], { color: '#ff2e88', thickness: 1.5 });
  }
}

export default defineGame({
  init: () => ({ on: [true, false, false, false, false, true, true], wave: { x: 400, y: 300, radius: 0 } }),
  update(state, { keys, mouse }) {
    state.on = state.on.map((on, i) => on !== keys.pressed(KEYS[i]));
    state.wave.radius += 9;
    if (mouse.pressed('Left')) state.wave = { x: mouse.x, y: mouse.y, radius: 0 };
  },
  draw({ on, wave }, gfx, { world }) {
    drawHighway(gfx, world.ticks);
    gfx.effect(fx.Shockwave({ ...wave, thickness: 110, strength: Math.max(30 - wave.radius / 20, 0) }));
    CHAIN.forEach((effect, i) => {
      gfx.effect(on[i] && effect);
      gfx.text(`${i + 1} ${effect.name}`, [44, 36 + i * 24], {
        screen: true,
        size: 18,
        opacity: on[i] ? 1 : 0.4,
      });
    });
  },
});
