import type { Schema, Values } from '@tickwork/ecs-core';
import { type MaterialKind, paddingOf } from '../compose/look.ts';
import { defineEffect } from '../definition/define-effect.ts';
import type { EffectType } from '../definition/effect-type.ts';
import { describeShader } from '../definition/shader.ts';

/** What a material may have beside its shader. */
export interface MaterialOptions<S extends Schema> {
  /** How many of the image's pixels it may draw beyond each edge, as an outline or a glow does. */
  readonly padding?: number | ((values: Values<S>) => number);
}

/** What the engine's own materials can also say. */
interface Traits<S extends Schema> extends MaterialOptions<S> {
  readonly rank?: number;
  /** It only changes the colour at `uv`, so it needs no coordinates of a shape's own. */
  readonly recolors?: boolean;
  readonly dial?: keyof S & string;
}

export function readyMaterial<S extends Schema>(
  name: string,
  parameters: S,
  code: string,
  { padding = 0, rank, recolors = false, dial }: Traits<S>,
): EffectType<S> {
  const kind: MaterialKind = {
    shader: describeShader(name, parameters, code),
    recolors,
    padding: padding as MaterialKind['padding'],
  };
  return defineEffect(name, parameters, {
    rank,
    dial,
    material: kind,
    modify(values, look) {
      if (dial && (values[dial] as number) <= 0) return look;
      return look.withMaterial(kind, values, paddingOf(kind, values));
    },
  });
}

/** Defines a material: a fragment shader for sprites, shapes and text, whose `vec4 effect(vec2 uv)` reads the parameters by name. */
export function material<S extends Schema>(
  name: string,
  parameters: S,
  shader: string,
  { padding }: MaterialOptions<NoInfer<S>> = {},
): EffectType<S> {
  return readyMaterial(name, parameters, shader, { padding });
}
