import { f32 } from '@tickwork/ecs-core';
import type { Step } from '../compose/steps.ts';
import { vectorField } from '../definition/fields.ts';
import { storedShader as pass, type Shader } from '../definition/shader.ts';
import { plannedEffect } from './screen-effect.ts';

function createShaders(): Record<'shrink' | 'gauss' | 'bright' | 'smallBright' | 'widen' | 'glow', Shader> {
  const fourAround = (read: string): string =>
    `(${read}(uv + pixel) + ${read}(uv - pixel) + ${read}(uv + pixel * vec2(1., -1.)) + ${read}(uv + pixel * vec2(-1., 1.))) / 4.`;
  const highlight = `vec4 highlight(vec2 uv) {
    vec3 color = stored(uv).rgb;
    float peak = max(color.r, max(color.g, color.b));
    return vec4(color * clamp((peak - threshold) / max(1. - threshold, .001), 0., 1.), 0.);
  }`;
  return {
    shrink: pass('Shrink', {}, `vec4 effect(vec2 uv) { return ${fourAround('stored')}; }`),
    gauss: pass(
      'Blur',
      { stride: vectorField([0, 0]) },
      `vec4 effect(vec2 uv) {
        vec4 sum = vec4(0.);
        for (float i = -4.; i <= 4.; i++) sum += stored(uv + stride * pixel * i) * exp(-i * i / 8.);
        return sum / 4.898;
      }`,
    ),
    bright: pass(
      'Highlights',
      { threshold: f32 },
      `${highlight} vec4 effect(vec2 uv) { return highlight(uv); }`,
    ),
    // What `bright` and then `shrink` give, in one pass.
    smallBright: pass(
      'Highlights',
      { threshold: f32 },
      `${highlight}
      vec4 effect(vec2 uv) {
        vec4 sum = vec4(0.);
        for (float y = -3.; y <= 3.; y += 2.)
          for (float x = -3.; x <= 3.; x += 2.) sum += highlight(uv + vec2(x, y) * pixel);
        return sum / 16.;
      }`,
    ),
    widen: pass(
      'Widen',
      { share: f32 },
      `vec4 effect(vec2 uv) { return mix(second(uv), ${fourAround('stored')}, share); }`,
    ),
    glow: pass(
      'Bloom',
      { strength: f32 },
      // What is bright already takes less of the glow, and so keeps its colour.
      `vec4 effect(vec2 uv) {
        vec4 own = stored(uv);
        return own + second(uv) * strength * (1. - .7 * max(own.r, max(own.g, own.b)));
      }`,
    ),
  };
}

const shaders = /* @__PURE__ */ createShaders();

function planBlur(radius: number, step: Step): void {
  // Nine taps span two deviations each way, and leave no gaps while a deviation is within two pixels.
  let deviation = (radius * step.pixelsPerUnit) / 2;
  let picture = step.input;
  for (; deviation > 2 && picture.width > 2; deviation /= 2)
    picture = step.draw(shaders.shrink, {}, [picture], step.halfOf(picture));
  const across = step.draw(shaders.gauss, { stride: [deviation / 2, 0] }, [picture], step.like(picture));
  step.draw(shaders.gauss, { stride: [0, deviation / 2] }, [across]);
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
  const halvings = Math.min(Math.max(Math.log2(radius * step.pixelsPerUnit) - 1, 2), 9);
  // The finest levels of a large picture add little to a glow, and cost the most.
  const finest = Math.max(
    Math.min(Math.round(Math.log2(step.pixelsPerUnit)) + 1, Math.ceil(halvings) - 2),
    0,
  );
  const half = step.halfOf(step.input);
  const levels = [half];
  if (finest === 0) step.draw(shaders.bright, { threshold }, [step.input], half);
  else levels.push(step.draw(shaders.smallBright, { threshold }, [step.input], step.halfOf(half)));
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
  step.draw(shaders.glow, { strength }, [step.input, glow]);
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
