import {
  added,
  type Component,
  component,
  type Entity,
  event,
  f64,
  obj,
  type Plugin,
  ref,
  type Schema,
  str,
  system,
  u32,
  type World,
  without,
} from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import { type Color, Drawing, packColor, Shape, Sprite, Text, Transform } from '@tickwork/render';
import { requirePlugin } from '../require-plugin.ts';
import { Paused } from '../scenes.ts';
import { type Easing, ease } from './easings.ts';
import { noteGlide } from './glides.ts';
import { flatGoals, type Goals, hexOf, holderOf, isColor } from './state-fields.ts';

/** One move of a tween. Without `to`, it waits. `Colors` are further fields that take any colour. */
export interface TweenStep<Field extends PropertyKey = string, Colors extends PropertyKey = never> {
  /** The values that the component's fields are to reach. */
  readonly to?: { readonly [Name in Field]?: Name extends 'color' | 'tint' | Colors ? Color : number };
  /** A step takes at least one tick. */
  readonly ticks: number;
  /** `quadInOut` by default. */
  readonly easing?: Easing;
}

/** The names of the fields that take any colour. */
type ColorFields<S extends Schema> = {
  [Name in keyof S]: Color extends Parameters<NonNullable<S[Name]['convert']>>[0] ? Name : never;
}[keyof S];

/** A step for a component with these fields. */
type StepOf<S extends Schema> = TweenStep<keyof S> | TweenStep<keyof S, ColorFields<S>>;

const Tween = /* @__PURE__ */ component('Tween', {
  target: ref,
  component: str,
  steps: /* @__PURE__ */ obj<readonly TweenStep[]>(() => []),
  from: /* @__PURE__ */ obj<Record<string, number>>(() => ({})),
  step: u32,
  elapsedTicks: u32,
  repeats: f64,
  /** In place of a target and a component. A snapshot keeps it the same object as the state's. */
  object: /* @__PURE__ */ added(/* @__PURE__ */ obj<object>()),
});

/** Carries the entity whose tween has played to its end, or for a plain object the tween itself. */
export const TweenEnded = /* @__PURE__ */ event<Entity>('TweenEnded');

const holdsColor = (target: Component, field: string): boolean =>
  isColor(field) || target.schema[field]?.convert === packColor;

function asNumbers(target: Component, to: TweenStep['to'] = {}): Record<string, number> {
  return Object.fromEntries(
    Object.entries(to).map(([field, value]) => {
      const number = holdsColor(target, field) ? packColor(value as Color) : value;
      if (Number.isFinite(number)) return [field, number as number];
      const remedy = /^(obj|str)$/.test(target.schema[field].kind)
        ? 'Only numbers and single colours can be tweened, so set it in a system.'
        : 'Give a number.';
      throw new Error(`A tween can't take ${field} to ${JSON.stringify(value)}. ${remedy}`);
    }),
  );
}

/** One move of a tween of a plain object. */
export interface StateTweenStep<Target> extends Omit<TweenStep, 'to'> {
  /** The values to reach. Without it, the step waits. */
  readonly to?: Goals<Target>;
}

/** How often a tween plays. */
interface TweenOptions {
  /** How many more times it plays after the first. `Infinity` never ends. */
  readonly repeat?: number;
}

function stepsOf(sequence: unknown): TweenStep[] {
  const steps = [sequence].flat() as TweenStep[];
  if (steps.length === 0 || steps.some((step) => !(step?.ticks >= 0)))
    throw new Error('A tween needs steps, each of 0 ticks or more: { to: { x: 100 }, ticks: 30 }.');
  return steps;
}

function tweenObject(
  world: World,
  object: object,
  sequence: unknown,
  { repeat = 0 }: TweenOptions = {},
): Entity {
  const steps = stepsOf(sequence).map((step) => ({
    ...step,
    to: Object.fromEntries(flatGoals(object, step.to ?? {})),
  }));
  return world.spawn(Tween({ object, steps, repeats: repeat }));
}

function tweenComponent(
  world: World,
  entity: Entity,
  target: Component,
  sequence: unknown,
  { repeat = 0 }: TweenOptions = {},
): Entity {
  if (!target?.schema)
    throw new Error('To tween an entity, name the component: tween(world, entity, Transform, steps).');
  const steps = stepsOf(sequence);
  const fields = Object.keys(target.schema);
  const unknown = steps.flatMap(({ to }) => Object.keys(to ?? {})).find((name) => !fields.includes(name));
  if (unknown) throw new Error(unknownName(`field of ${target.componentName}`, unknown, fields));
  return world.spawn(
    Tween({
      target: world.ref(entity),
      component: target.componentName,
      steps: steps.map((step) => ({ ...step, to: asNumbers(target, step.to) })),
      repeats: repeat,
    }),
  );
}

/**
 * Moves the numbers of a component, or of an object in the state or a resource, through one step or several, and then
 * `repeat` more times. Despawn the result to stop it.
 */
export function tween<S extends Schema>(
  world: World,
  entity: Entity,
  target: Component<S>,
  sequence: StepOf<NoInfer<S>> | readonly StepOf<NoInfer<S>>[],
  options?: TweenOptions,
): Entity;
export function tween<Target extends object>(
  world: World,
  target: Target,
  sequence: StateTweenStep<NoInfer<Target>> | readonly StateTweenStep<NoInfer<Target>>[],
  options?: TweenOptions,
): Entity;
export function tween(world: World, subject: Entity | object, ...rest: unknown[]): Entity {
  requirePlugin(world, { system: 'tweens', plugin: 'tweens()' });
  return subject instanceof Object
    ? tweenObject(world, subject, ...(rest as [unknown, TweenOptions?]))
    : tweenComponent(world, subject, ...(rest as [Component, unknown, TweenOptions?]));
}

function moveObject(
  object: object,
  field: string,
  from: Record<string, number>,
  end: number,
  eased: number,
): void {
  const [holder, key] = holderOf(object, field);
  if (!holder) return;
  const now = holder[key];
  const isText = typeof now === 'string';
  from[field] ??= isText ? packColor(now) : (now as number);
  const mixed = (isText || isColor(field) ? mixColors : mixNumbers)(from[field], end, eased);
  holder[key] = isText ? hexOf(mixed) : mixed;
}

function advance(world: World): void {
  const known = tweenable.get(world);
  const state = world.store(Tween);
  for (const id of world.query(Tween, without(Paused))) {
    const name = state.component[id];
    const object = state.object[id];
    const target = known?.get(name);
    if (!target && !object) throw new Error(`To tween ${name}, list it in the plugin: tweens(${name}).`);
    const entity = object ? id : world.deref(state.target[id]);
    if (!entity || (target && !world.has(entity, target))) {
      world.despawn(id);
      continue;
    }
    const columns = (target && world.store(target)) as Record<string, number[]>;
    const { to = {}, ticks, easing = 'quadInOut' } = state.steps[id][state.step[id]];
    if (name === Transform.componentName && ticks > 1) noteGlide(world, entity);
    const elapsed = ++state.elapsedTicks[id];
    const eased = ease(easing, elapsed / ticks);
    if (object && elapsed === 1) state.from[id] = {};
    for (const [field, end = 0] of Object.entries(to)) {
      if (object) {
        moveObject(object, field, state.from[id], end, eased);
        continue;
      }
      if (elapsed === 1) state.from[id][field] = columns[field][entity];
      const start = state.from[id][field];
      const mix = holdsColor(target as Component, field) ? mixColors : mixNumbers;
      columns[field][entity] = mix(start, end, eased);
    }
    if (elapsed < ticks) continue;
    state.elapsedTicks[id] = 0;
    state.step[id] = (state.step[id] + 1) % state.steps[id].length;
    if (state.step[id] > 0 || state.repeats[id]-- > 0) continue;
    world.emit(TweenEnded, entity);
    world.despawn(id);
  }
}

export const mixNumbers = (from: number, to: number, t: number): number => from * (1 - t) + to * t;

/** Mixes two packed colours, channel by channel. */
export function mixColors(from: number, to: number, t: number): number {
  let mixed = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const channel = Math.round(mixNumbers((from >>> shift) & 255, (to >>> shift) & 255, t));
    mixed |= Math.min(Math.max(channel, 0), 255) << shift;
  }
  return mixed >>> 0;
}

/** The components that a world can tween, by name. They are code, not state. */
const tweenable = /* @__PURE__ */ new WeakMap<World, Map<string, Component>>();

const advanceTweens = /* @__PURE__ */ system('tweens', advance, { stage: 'preUpdate' });

/**
 * Runs tweens of plain objects, and of Transform, Sprite, Shape, Text, Drawing, and the components that it is given.
 * If a game and its plugins list several of these, their components add up.
 */
export function tweens(...own: { readonly componentName: string }[]): Plugin {
  return {
    name: ['tweens', ...own.map((it) => it.componentName)].join(' '),
    systems: [advanceTweens],
    setup(world) {
      const known = tweenable.get(world) ?? new Map<string, Component>();
      for (const it of [Transform, Sprite, Shape, Text, Drawing, ...own])
        known.set(it.componentName, it as Component);
      tweenable.set(world, known);
    },
  };
}
