import { f32 } from '@tickwork/ecs-core';
import { colorField } from '../../color/color.ts';
import { readyEffect } from './screen-effect.ts';

/** A ring around `x`, `y` that pushes the picture outwards by `strength`. Grow its `radius`, and let `strength` fall. */
export const Shockwave = /* @__PURE__ */ readyEffect(
  'Shockwave',
  {
    /** The ring's middle, in the world or from its entity. */
    x: f32,
    /** The y of that middle. */
    y: f32,
    /** Of the ring. */
    radius: f32,
    /** How wide the ring is. */
    thickness: /* @__PURE__ */ f32(60),
    /** How far it pushes the picture. */
    strength: /* @__PURE__ */ f32(16),
  },
  `vec4 effect(vec2 uv) {
    vec2 away = (uv - origin) * size / zoom;
    float across = clamp((length(away) - radius) / thickness * 2., -1., 1.);
    float swell = (1. - across * across) * (1. - across * across);
    vec4 color = source(uv - away / max(length(away), 1.) * min(swell * strength, length(away)) * zoom / size);
    return vec4(color.rgb + swell * min(abs(strength) / 160., .12), color.a);
  }`,
  { rank: 10, idle: ({ strength, thickness }) => strength === 0 || thickness <= 0 },
);

/** Adjusts colours. `brightness`, `contrast` and `saturation` are factors, `hue` is a turn in degrees, and `tint` multiplies. */
export const ColorGrade = /* @__PURE__ */ readyEffect(
  'ColorGrade',
  {
    /** A factor: 0 is black. */
    brightness: /* @__PURE__ */ f32(1),
    /** A factor: 0 is an even grey. */
    contrast: /* @__PURE__ */ f32(1),
    /** A factor: 0 takes the colour out. */
    saturation: /* @__PURE__ */ f32(1),
    /** A turn, in degrees. */
    hue: f32,
    /** Multiplies the colours. */
    tint: /* @__PURE__ */ colorField('white'),
  },
  `vec4 effect(vec2 uv) {
    vec4 own = source(uv);
    // A hue is an angle about the line of greys.
    vec3 grey = vec3(.5773503), color = own.rgb;
    float turn = radians(hue);
    color = mix(grey * dot(grey, color), color, cos(turn)) + cross(grey, color) * sin(turn);
    color = mix(vec3(dot(color, vec3(.2126, .7152, .0722))), color, saturation);
    color = (color * brightness - .5) * contrast + .5;
    return vec4(color * mix(vec3(1.), tint.rgb, tint.a), own.a);
  }`,
  { rank: 65 },
);

/** Shows the picture in squares of `blockSize` view units. */
export const Pixelate = /* @__PURE__ */ readyEffect(
  'Pixelate',
  {
    /** The side of a square, in view units. */
    blockSize: /* @__PURE__ */ f32(8),
  },
  `vec4 effect(vec2 uv) {
    return source((floor(uv * size / blockSize) + .5) * blockSize / size);
  }`,
  { rank: 70, idle: ({ blockSize }) => !(blockSize > 0) },
);

/** Shades the corners with `color`, starting at `radius`: 0 is the middle, and 1 a corner. */
export const Vignette = /* @__PURE__ */ readyEffect(
  'Vignette',
  {
    /** How dark the corners get, from 0 to 1. */
    strength: /* @__PURE__ */ f32(0.7),
    /** Where the shade starts: 0 is the middle, and 1 a corner. */
    radius: /* @__PURE__ */ f32(0.4),
    /** Of the shade. */
    color: /* @__PURE__ */ colorField('black'),
  },
  `vec4 effect(vec2 uv) {
    vec4 own = source(uv);
    float shade = smoothstep(min(radius, .999), 1., length(uv - .5) * 1.4142136) * strength * color.a;
    return mix(own, vec4(color.rgb, 1.), min(shade, 1.));
  }`,
  { rank: 80, idle: ({ strength }) => strength <= 0 },
);

/** An old screen: curved glass, a dark line in every `lineHeight` view units, and colours that lie `fringe` units apart. */
export const Crt = /* @__PURE__ */ readyEffect(
  'Crt',
  {
    /** How far the glass bulges. At 0 it is flat. */
    curvature: /* @__PURE__ */ f32(0.08),
    /** How dark the lines are, from 0 to 1. */
    scanlines: /* @__PURE__ */ f32(0.35),
    /** From one line to the next, in view units. */
    lineHeight: /* @__PURE__ */ f32(4),
    /** How far red and blue lie from green, in view units. */
    fringe: /* @__PURE__ */ f32(1),
  },
  `vec4 effect(vec2 uv) {
    vec2 centred = uv * 2. - 1.;
    vec2 bent = centred * (1. + curvature * centred.yx * centred.yx);
    vec2 place = bent * .5 + .5, apart = vec2(fringe / size.x, 0.);
    vec4 own = source(place);
    vec3 color = vec3(source(place + apart).r, own.g, source(place - apart).b);
    // Lines under two pixels high would beat against the display's, so they fade out.
    float depth = scanlines * smoothstep(1.5, 3., lineHeight / size.y / pixel.y);
    color *= 1. + depth * (-.25 - .5 * cos(place.y * size.y / max(lineHeight, .01) * 6.2831853));
    vec2 inside = clamp((1. - abs(bent)) / pixel * .5 + .5, 0., 1.);
    return vec4(color * inside.x * inside.y, own.a);
  }`,
  { rank: 90 },
);
