// Shaders: two materials of our own. Each jelly has its own values, and all share one draw call.
import { colorField, defineGame, f32, Shape, Sprite, Transform } from '@tickwork/engine';
import { material } from '@tickwork/engine/effects';
import { generated, presets, spriteGen } from '@tickwork/sprite-gen';

const Water = material(
  'Water',
  { deep: colorField('#07204a'), shallow: colorField('#1a9cc7') },
  `vec4 effect(vec2 uv) {
    vec2 place = uv * size / 35.;
    for (float i = 1.; i < 4.; i++) place += sin(place.yx * i + time * .7 + i) / (i + .5);
    float glint = pow(1. - abs(sin(place.x) + sin(place.y)) / 2., 10.);
    return mix(shallow, deep, uv.y) + glint * .3 * (1. - uv.y);
  }`,
);

const Jelly = material(
  'Jelly',
  { phase: f32, glow: colorField('white') },
  `vec4 effect(vec2 uv) {
    uv.x += sin(uv.y * 3. - time * 4. + phase) * pixel.x * 1.5;
    uv.y += sin(time * 2. + phase) * pixel.y * 2.;
    vec4 own = source(uv);
    float rim = 1. - source(uv + pixel).a * source(uv - pixel).a;
    return vec4(mix(own.rgb, glow.rgb, rim * .8), own.a * (.7 + .3 * rim));
  }`,
  { padding: 2 },
);

export default defineGame({
  plugins: [spriteGen()],
  init({ world, random }) {
    world.spawn(Transform({ x: 400, y: 300 }), Shape({ width: 800, height: 600 }), Water);
    for (let i = 0; i < 18; i++) {
      const x = 80 + (i % 6) * 128;
      const y = 110 + Math.floor(i / 6) * 180 + random.range(-40, 40);
      world.spawn(
        Transform({ x, y, scaleX: 6, scaleY: 6 }),
        Sprite,
        generated(presets.slime, { seed: i }),
        Jelly({ phase: i * 2, glow: `hsl(${i * 47} 100% 80%)` }),
      );
    }
  },
});
