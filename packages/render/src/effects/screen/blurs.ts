import { f32 } from '@tickwork/ecs-core';
import type { Step } from '../compose/steps.ts';
import { vectorField } from '../definition/fields.ts';
import { storedShader as pass, type Shader } from '../definition/shader.ts';
import type { Target } from '../passes.ts';
import { plannedEffect } from './screen-effect.ts';

// A pixel of a halved picture stands for exactly two by two, found by its place and not by `uv`. Otherwise an odd size
// would weigh some pixels more than others, and small things would shimmer as they move.
function createShaders(): Record<
  'shrink' | 'gauss' | 'halfBright' | 'quarterBright' | 'widen' | 'glow',
  Shader
> {
  const fourAround = (read: string, middle: string, reach = 'pixel'): string =>
    `(${['1., 1.', '-1., -1.', '1., -1.', '-1., 1.'].map((way) => `${read}(${middle} + ${reach} * vec2(${way}))`).join(' + ')}) / 4.`;
  // Each pixel meets the threshold by itself. An average would fall below it as a thin line moves, and the glow blink.
  const highlights = (side: number): Shader =>
    pass(
      'Highlights',
      { threshold: f32 },
      `vec4 effect(vec2 uv) {
        vec2 corner = floor(gl_FragCoord.xy) * ${side}.;
        vec3 sum = vec3(0.);
        for (float y = .5; y < ${side}.; y++) {
          for (float x = .5; x < ${side}.; x++) {
            vec3 color = stored((corner + vec2(x, y)) * pixel).rgb;
            float peak = max(color.r, max(color.g, color.b));
            sum += color * clamp((peak - threshold) / max(1. - threshold, .001), 0., 1.);
          }
        }
        return vec4(sum / ${side * side}., 0.);
      }`,
    );
  return {
    shrink: pass(
      'Shrink',
      {},
      `vec4 effect(vec2 uv) { return ${fourAround('stored', 'gl_FragCoord.xy * 2. * pixel')}; }`,
    ),
    gauss: pass(
      'Blur',
      { stride: vectorField([0, 0]), span: vectorField([1, 1]) },
      `vec4 effect(vec2 uv) {
        vec4 sum = vec4(0.);
        for (float i = -4.; i <= 4.; i++) sum += stored(uv * span + stride * pixel * i) * exp(-i * i / 8.);
        return sum / 4.898;
      }`,
    ),
    halfBright: highlights(2),
    quarterBright: highlights(4),
    widen: pass(
      'Widen',
      { share: f32 },
      `vec4 effect(vec2 uv) {
        vec4 own = ${fourAround('second', 'uv', 'pixel / 4.')};
        return mix(own, ${fourAround('stored', 'gl_FragCoord.xy / 2. * pixel')}, share);
      }`,
    ),
    glow: pass(
      'Bloom',
      { strength: f32, span: vectorField([1, 1]) },
      // What is bright already takes less of the glow, and so keeps its colour.
      `vec4 effect(vec2 uv) {
        vec4 own = stored(uv);
        return own + second(uv * span) * strength * (1. - .7 * max(own.r, max(own.g, own.b)));
      }`,
    ),
  };
}

const shaders = /* @__PURE__ */ createShaders();

/** How much of a picture that was halved so many times stands for the whole. The rest comes from rounding up. */
function spanOf(whole: Target, small: Target, halvings: number): number[] {
  return [whole.width / small.width / 2 ** halvings, whole.height / small.height / 2 ** halvings];
}

function planBlur(radius: number, step: Step): void {
  // Nine taps span two deviations each way, and leave no gaps while a deviation is within two pixels.
  let deviation = (radius * step.pixelsPerUnit) / 2;
  let picture = step.input;
  let halvings = 0;
  for (; deviation > 2 && picture.width > 2; deviation /= 2, halvings++)
    picture = step.draw(shaders.shrink, {}, [picture], step.halfOf(picture));
  const across = step.draw(
    shaders.gauss,
    { stride: [deviation / 2, 0], span: [1, 1] },
    [picture],
    step.like(picture),
  );
  step.draw(shaders.gauss, { stride: [0, deviation / 2], span: spanOf(step.input, picture, halvings) }, [
    across,
  ]);
}

/** Blurs the picture over about `radius` view units. */
export const Blur = /* @__PURE__ */ plannedEffect(
  'Blur',
  {
    /** In view units. */
    radius: /* @__PURE__ */ f32(8),
  },
  ({ radius }, step) => planBlur(radius, step),
  { rank: 60, idle: ({ radius }) => !(radius > 0) },
);

/** The highlights are halved again and again, and each size is mixed into the one above on the way back. */
function planBloom(threshold: number, strength: number, radius: number, step: Step): void {
  const pixels = radius * step.pixelsPerUnit;
  const halvings = Math.min(Math.max(Math.log2(pixels) - 1, 1), 9);
  // The finest levels of a large picture add little to a glow, and cost the most.
  const finest = Math.max(
    Math.min(Math.round(Math.log2(step.pixelsPerUnit)) + 1, Math.ceil(halvings) - 2),
    0,
  );
  const half = step.halfOf(step.input);
  const levels = [half];
  if (finest === 0) step.draw(shaders.halfBright, { threshold }, [step.input], half);
  else levels.push(step.draw(shaders.quarterBright, { threshold }, [step.input], step.halfOf(half)));
  for (let level = levels.length; level < halvings; level++) {
    const larger = levels[level - 1];
    levels.push(step.draw(shaders.shrink, {}, [larger], step.halfOf(larger)));
  }
  let glow = levels[levels.length - 1];
  for (let level = levels.length - 2; level >= finest; level--) {
    // The last level fades in, so that a changing radius never jumps.
    const share = 0.65 * Math.min(halvings - level - 1, 1);
    glow = step.draw(shaders.widen, { share }, [glow, levels[level]], step.like(levels[level]));
  }
  // The finest level spreads over four pixels, so a smaller glow is a fainter one.
  const values = { strength: strength * Math.min(pixels / 4, 1), span: spanOf(step.input, glow, finest + 1) };
  step.draw(shaders.glow, values, [step.input, glow]);
}

/** Makes what is brighter than `threshold` glow, over about `radius` view units. */
export const Bloom = /* @__PURE__ */ plannedEffect(
  'Bloom',
  {
    /** The brightness from which things glow, from 0 to 1. */
    threshold: /* @__PURE__ */ f32(0.6),
    /** How bright the glow is. */
    strength: /* @__PURE__ */ f32(1),
    /** How far it spreads, in view units. */
    radius: /* @__PURE__ */ f32(32),
  },
  ({ threshold, strength, radius }, step) => planBloom(threshold, strength, radius, step),
  { rank: 55, idle: ({ strength, radius }) => !(strength > 0 && radius > 0) },
);
