import { bool, type Schema, type Values } from '@tickwork/ecs-core';
import type { Step } from '../compose/steps.ts';
import { defineEffect } from '../definition/define-effect.ts';
import { type EffectType, USUAL_RANK } from '../definition/effect-type.ts';
import { describeShader } from '../definition/shader.ts';

/** With `includeUi`, an effect also covers what is drawn in screen space. */
type ScreenSchema<S extends Schema> = S & {
  /** Whether it covers what is drawn in screen space too. By default only `Fade`, `Wipe` and `Iris` do. */
  includeUi: typeof bool;
};

interface Traits<S extends Schema> {
  readonly rank?: number;
  readonly includeUi?: boolean;
  /** Whether these values leave the picture as it is. */
  idle?(values: Values<S>): boolean;
}

/** An effect that takes any number of passes to get from its step's input to its output. */
export function plannedEffect<S extends Schema>(
  name: string,
  parameters: S,
  plan: (values: Values<S>, step: Step) => void,
  { rank, includeUi = false, idle }: Traits<S>,
): EffectType<ScreenSchema<S>> {
  const schema: Schema = { ...parameters, includeUi: bool(includeUi) };
  const type = defineEffect(name, schema, {
    rank,
    emit(values, look, { at, entity }) {
      const own = values as Values<S>;
      // An effect over everything is applied once, and not again by each camera.
      if (idle?.(own) || (values.includeUi && look.surface.secondary)) return;
      const { x = 0, y = 0 } = values as { x?: number; y?: number };
      look.surface.effects.push({
        z: at.z,
        rank: entity ? (rank ?? USUAL_RANK) : Number.MAX_SAFE_INTEGER,
        includeUi: values.includeUi as boolean,
        origin: [at.x(x, y), at.y(x, y)],
        scale: at.scale,
        plan: (step) => plan(own, step),
      });
    },
  });
  return type as unknown as EffectType<ScreenSchema<S>>;
}

export function readyEffect<S extends Schema>(
  name: string,
  parameters: S,
  code: string,
  traits: Traits<S>,
): EffectType<ScreenSchema<S>> {
  const shader = describeShader(name, parameters, code);
  return plannedEffect(name, parameters, (values, step) => step.draw(shader, values, [step.input]), traits);
}

/** Defines an effect on the whole picture: a fragment shader whose `vec4 effect(vec2 uv)` reads the parameters by name. */
export function screenEffect<S extends Schema>(
  name: string,
  parameters: S,
  shader: string,
): EffectType<ScreenSchema<S>> {
  return readyEffect(name, parameters, shader, {});
}
