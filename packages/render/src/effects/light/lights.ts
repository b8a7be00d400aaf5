import { bool, f32 } from '@tickwork/ecs-core';
import { colorField } from '../../color/color.ts';
import { cosine, sine } from '../../math/angles.ts';
import { defineEffect } from '../definition/define-effect.ts';
import { lightingOf } from './lighting.ts';

function channels(packed: number, intensity: number): number[] {
  const strength = (Math.max(intensity, 0) * (1 - (packed >>> 24) / 255)) / 255;
  return [16, 8, 0].map((shift) => ((packed >> shift) & 255) * strength);
}

/** The light that reaches everywhere, which is white without one. What is nearer than `maxZ` is left unlit. */
export const Ambient = /* @__PURE__ */ defineEffect(
  'Ambient',
  {
    color: /* @__PURE__ */ colorField('#30344a'),
    intensity: /* @__PURE__ */ f32(1),
    maxZ: /* @__PURE__ */ f32(1e9),
  },
  {
    emit({ color, intensity, maxZ }, { surface }) {
      lightingOf(surface).addAmbient(channels(color, intensity), maxZ);
    },
  },
);

/**
 * A light that fades out at `radius`. With a `cone` under 360 degrees, it shines along `angle`. Its shadows are as
 * soft as those of a lamp with a radius of `softness`.
 */
export const Light = /* @__PURE__ */ defineEffect(
  'Light',
  {
    x: f32,
    y: f32,
    radius: /* @__PURE__ */ f32(200),
    color: /* @__PURE__ */ colorField('white'),
    intensity: /* @__PURE__ */ f32(1),
    cone: /* @__PURE__ */ f32(360),
    angle: f32,
    softness: /* @__PURE__ */ f32(6),
    shadows: /* @__PURE__ */ bool(true),
  },
  {
    emit({ x, y, radius, color, intensity, cone, angle, softness, shadows }, { surface }, { at }) {
      const [cos, sin] = [cosine(angle), sine(angle)];
      lightingOf(surface).lamps.push({
        x: at.x(x, y),
        y: at.y(x, y),
        radius: radius * at.scale,
        color: channels(color, intensity * at.opacity),
        angle: Math.atan2(at.b * cos + at.d * sin, at.a * cos + at.c * sin),
        cone: (cone * Math.PI) / 180,
        size: Math.max(softness * at.scale, 0.5),
        shadows,
      });
    },
  },
);
