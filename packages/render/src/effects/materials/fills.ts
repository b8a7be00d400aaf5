import { bool, f32 } from '@tickwork/ecs-core';
import { colorsField } from '../definition/fields.ts';
import { readyMaterial } from './material.ts';

/**
 * Colours a shape, text or sprite with evenly spaced `colors`: along `angle` (90 is downwards), or from the middle
 * outwards if `radial`.
 */
export const Gradient = /* @__PURE__ */ readyMaterial(
  'Gradient',
  {
    /** From its start to its end. */
    colors: /* @__PURE__ */ colorsField(['white', 'black']),
    /** Degrees clockwise from the right. */
    angle: /* @__PURE__ */ f32(90),
    /** Whether it spreads from the middle. */
    radial: bool,
  },
  `vec4 effect(vec2 uv) {
    if (colorsCount == 0) return source(uv);
    vec2 way = vec2(cos(radians(angle)), sin(radians(angle))) * size;
    float along = radial ? length(uv - .5) * 2. : dot(uv - .5, way) / (abs(way.x) + abs(way.y)) + .5;
    float place = clamp(along, 0., 1.) * float(colorsCount - 1);
    vec4 from = colors(int(place)), to = colors(int(ceil(place)));
    // Mixed by their alphas, so that "transparent" doesn't darken its neighbour.
    float alpha = mix(from.a, to.a, fract(place));
    vec3 color = mix(from.rgb * from.a, to.rgb * to.a, fract(place)) / max(alpha, .0001);
    return vec4(color, alpha * source(uv).a);
  }`,
  { rank: 15 },
);

/**
 * Repeats a stretched sprite's image, `scale` units to a pixel. It is shifted by `offsetX` and `offsetY`, and scrolls
 * at `speedX` and `speedY` units a second. With `mirror` every other copy is flipped, which hides the seams of any image.
 */
export const Repeat = /* @__PURE__ */ readyMaterial(
  'Repeat',
  {
    /** Units to a pixel of the image. */
    scale: /* @__PURE__ */ f32(1),
    /** Shifts the pattern across. */
    offsetX: f32,
    /** Shifts it down. */
    offsetY: f32,
    /** Scrolls it across, in units a second. */
    speedX: f32,
    /** Scrolls it down. */
    speedY: f32,
    /** Flips every other copy. */
    mirror: bool,
  },
  `vec4 effect(vec2 uv) {
    vec2 tile = scale / pixel;
    vec2 shift = mod(vec2(offsetX, offsetY) + vec2(speedX, speedY) * time, tile * 2.);
    vec2 place = (uv * size - shift) / tile;
    return source(mirror ? 1. - abs(mod(place, 2.) - 1.) : fract(place));
  }`,
  { rank: 10 },
);
