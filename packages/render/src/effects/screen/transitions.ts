import { f32 } from '@tickwork/ecs-core';
import { colorField } from '../../color/color.ts';
import { readyEffect } from './screen-effect.ts';

// Each covers the whole screen at a `progress` of 1, and so serves as the `transition` of `goToScene`.
const COVER = { rank: 85, includeUi: true, idle: ({ progress }: { progress: number }) => progress <= 0 };

/** Fades to `color` as `progress` goes from 0 to 1. */
export const Fade = /* @__PURE__ */ readyEffect(
  'Fade',
  {
    /** From 0, unseen, to 1, where it hides the picture. */
    progress: f32,
    /** What covers the picture. */
    color: /* @__PURE__ */ colorField('black'),
  },
  `vec4 effect(vec2 uv) {
    return mix(source(uv), vec4(color.rgb, 1.), min(progress, 1.) * color.a);
  }`,
  COVER,
);

/** Covers the screen with `color`, behind an edge that moves along `angle` and is `softness` view units wide. */
export const Wipe = /* @__PURE__ */ readyEffect(
  'Wipe',
  {
    /** From 0, unseen, to 1, where it hides the picture. */
    progress: f32,
    /** What covers the picture. */
    color: /* @__PURE__ */ colorField('black'),
    /** The way that the edge moves, in degrees clockwise from the right. */
    angle: f32,
    /** How wide the edge is, in view units. */
    softness: /* @__PURE__ */ f32(24),
  },
  `vec4 effect(vec2 uv) {
    vec2 way = vec2(cos(radians(angle)), sin(radians(angle))) * size;
    float span = abs(way.x) + abs(way.y), edge = max(softness, .5);
    float along = dot(uv - .5, way) + span / 2.;
    float cover = clamp((progress * (span + edge) - along) / edge, 0., 1.);
    return mix(source(uv), vec4(color.rgb, 1.), cover * color.a);
  }`,
  COVER,
);

/** Closes a circle on a point of the screen, which goes from 0 to 1 each way and is the middle by default. */
export const Iris = /* @__PURE__ */ readyEffect(
  'Iris',
  {
    /** From 0, open, to 1, closed. */
    progress: f32,
    /** What covers the picture. */
    color: /* @__PURE__ */ colorField('black'),
    /** From 0 at the left of the screen to 1 at its right. */
    centerX: /* @__PURE__ */ f32(0.5),
    /** From 0 at the top to 1 at the bottom. */
    centerY: /* @__PURE__ */ f32(0.5),
  },
  `vec4 effect(vec2 uv) {
    vec2 center = vec2(centerX, centerY);
    float farthest = length(max(center, 1. - center) * size), edge = size.x * pixel.x;
    float cover = clamp((length((uv - center) * size) - (1. - progress) * (farthest + edge)) / edge + 1., 0., 1.);
    return mix(source(uv), vec4(color.rgb, 1.), cover * color.a);
  }`,
  COVER,
);
