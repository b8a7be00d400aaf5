import { f32 } from '@tickwork/ecs-core';
import { colorField } from '../../color/color.ts';
import { colorsField, MAX_COLORS } from '../definition/fields.ts';
import { readyMaterial } from './material.ts';

/** Replaces each colour in `from` with the one at the same place in `to`. */
export const PaletteSwap = /* @__PURE__ */ readyMaterial(
  'PaletteSwap',
  {
    /** Up to 256 exact colours. */
    from: /* @__PURE__ */ colorsField(),
    /** What each becomes. */
    to: /* @__PURE__ */ colorsField(),
  },
  `vec4 effect(vec2 uv) {
    vec4 own = source(uv);
    // The atlas holds colours multiplied by alpha, so faint ones come back less exact.
    float tolerance = 1.5 / 255. / max(own.a, .05);
    for (int i = 0; i < ${MAX_COLORS}; i++) {
      if (i >= fromCount || i >= toCount) break;
      if (all(lessThan(abs(own.rgb - from(i).rgb), vec3(tolerance)))) return to(i) * vec4(1., 1., 1., own.a);
    }
    return own;
  }`,
  { rank: 20, recolors: true },
);

/** Takes the colour out, wholly at an `amount` of 1. */
export const Greyscale = /* @__PURE__ */ readyMaterial(
  'Greyscale',
  {
    /** From 0 to 1. */
    amount: /* @__PURE__ */ f32(1),
  },
  `vec4 effect(vec2 uv) {
    vec4 own = source(uv);
    return vec4(mix(own.rgb, vec3(dot(own.rgb, vec3(.2126, .7152, .0722))), amount), own.a);
  }`,
  { rank: 30, recolors: true, dial: 'amount' },
);

/** Fills with a colour, wholly at an `amount` of 1. At 0 or less it costs nothing to draw. */
export const Flash = /* @__PURE__ */ readyMaterial(
  'Flash',
  {
    /** What it is filled with. */
    color: /* @__PURE__ */ colorField('white'),
    /** From 0 to 1. */
    amount: /* @__PURE__ */ f32(1),
  },
  `vec4 effect(vec2 uv) {
    vec4 own = source(uv);
    return vec4(mix(own.rgb, color.rgb, min(amount, 1.) * color.a), own.a);
  }`,
  { rank: 60, recolors: true, dial: 'amount' },
);

/** Draws a line around what is solid, `thickness` of the image's pixels wide. */
export const Outline = /* @__PURE__ */ readyMaterial(
  'Outline',
  {
    /** Of the line. */
    color: /* @__PURE__ */ colorField('white'),
    /** In the image's pixels, or in units for a shape or a text. Above 16, fine details leave gaps in it. */
    thickness: /* @__PURE__ */ f32(1),
  },
  `vec4 effect(vec2 uv) {
    vec4 own = source(uv);
    // Four neighbours give pixel art its usual outline. A thicker one reads rings, from the outermost in.
    bool thin = thickness <= 1.;
    float gap = thickness / (thin ? 1. : clamp(ceil(thickness / 2.), 2., 8.)), radius = thickness;
    float steps = thin ? 4. : 8. * clamp(ceil(radius / 2.), 2., 12.), taken = 0., near = own.a;
    for (int i = 0; i < 384; i++) {
      if (near >= 1. || radius < gap / 2.) break;
      float angle = 6.2831853 * taken / steps;
      near = max(near, source(uv + vec2(cos(angle), sin(angle)) * radius * pixel).a);
      taken++;
      if (taken >= steps) {
        radius -= gap;
        steps = 8. * min(ceil(radius / 3.), 5.);
        taken = 0.;
      }
    }
    float line = (near - own.a) * color.a;
    float alpha = own.a + line;
    return vec4((own.rgb * own.a + color.rgb * line) / max(alpha, .0001), alpha);
  }`,
  { rank: 70, padding: ({ thickness }) => thickness, dial: 'thickness' },
);

/** Burns away as `amount` goes from 0 to 1, in patches of about `grain` pixels, with an `edge` of `color`. */
export const Dissolve = /* @__PURE__ */ readyMaterial(
  'Dissolve',
  {
    /** From 0, whole, to 1, gone. */
    amount: /* @__PURE__ */ f32(0.5),
    /** Of the burning edge. */
    color: /* @__PURE__ */ colorField('orange'),
    /** How wide that is, from 0 to 1. */
    edge: /* @__PURE__ */ f32(0.1),
    /** The size of the patches, in the image's pixels. */
    grain: /* @__PURE__ */ f32(4),
    /** Each gives another pattern. */
    seed: f32,
  },
  `float scatter(vec2 cell) {
    vec2 bits = fract((cell + mod(seed, 97.) * 7.3) * vec2(.3183099, .3678794) + .71) * 23.;
    return fract(bits.x * bits.y * (bits.x + bits.y));
  }
  vec4 effect(vec2 uv) {
    vec4 own = source(uv);
    vec2 place = (floor(uv / pixel) + .5) / max(grain, 1.);
    vec2 cell = floor(place), share = smoothstep(0., 1., fract(place));
    float top = mix(scatter(cell), scatter(cell + vec2(1., 0.)), share.x);
    float bottom = mix(scatter(cell + vec2(0., 1.)), scatter(cell + 1.), share.x);
    float left = mix(top, bottom, share.y) + edge - amount * (1. + edge);
    if (left <= 0.) return vec4(0.);
    return vec4(mix(own.rgb, color.rgb, left < edge ? color.a : 0.), own.a);
  }`,
  { rank: 80, dial: 'amount' },
);
