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
    /** Of the light. */
    color: /* @__PURE__ */ colorField('#30344a'),
    /** Multiplies the colour. */
    intensity: /* @__PURE__ */ f32(1),
    /** The depth above which things stay unlit. */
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
    /** Its place, from its entity or group. */
    x: f32,
    /** The y of that place. */
    y: f32,
    /** Where it has faded out. */
    radius: /* @__PURE__ */ f32(200),
    /** Of the light. */
    color: /* @__PURE__ */ colorField('white'),
    /** Multiplies the colour. */
    intensity: /* @__PURE__ */ f32(1),
    /** How wide it shines, in degrees. */
    cone: /* @__PURE__ */ f32(360),
    /** The way that a cone points, in degrees clockwise from the right. */
    angle: f32,
    /** The radius of the lamp. At 0, shadows are sharp. */
    softness: /* @__PURE__ */ f32(6),
    /** Whether what has `CastsShadow` blocks it. */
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
