import type { Component, Part, Schema } from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import type { Effect, Style } from '../../nodes/node.ts';
import type { Look, MaterialKind } from '../compose/look.ts';
import type { Site } from '../compose/site.ts';

/** @hidden */
type Inputs<S extends Schema> = Parameters<Component<S>>[0];

/** A kind of effect. It is a component, and what calling it gives also serves as a node's `effect`. */
export type EffectType<S extends Schema = Schema> = ((values?: Inputs<S>) => Effect & Part) & Component<S>;

export type Fields = Readonly<Record<string, unknown>>;

/** What an effect does where it is found. On one node or entity, each step runs for all effects before the next. */
export interface Behaviour<Given = Fields> {
  /** Its place among the effects of an entity, which have no order of their own. */
  readonly rank?: number;
  /** A field that turns it off at 0 or less, which spares entities that hold it in reserve nearly all of its cost. */
  readonly dial?: string;
  readonly material?: MaterialKind;
  /** Sends what is drawn somewhere else. It may change the site's placement. */
  redirect?(values: Given, look: Look, site: Site): Look;
  /** Changes how the node or entity, and all below it, is drawn. */
  modify?(values: Given, look: Look, site: Site): Look;
  /** Adds something of its own to the frame. */
  emit?(values: Given, look: Look, site: Site): void;
}

export interface Definition extends Behaviour {
  readonly rank: number;
  readonly type: EffectType;
}

/** An effect that is ready to be applied. */
export interface Use {
  readonly definition: Definition;
  readonly values: Fields;
}

/** Where effects without a rank go: after those that choose a sprite's pixels, and before those that finish it. */
export const USUAL_RANK = 50;

const byType = /* @__PURE__ */ new WeakMap<object, Definition>();
/** For effects that were copied, as by a snapshot. The latest definition of a name wins, so a code reload replaces it. */
const byName = /* @__PURE__ */ new Map<string, Definition>();

export function complete(name: string, schema: Schema, given: Fields): Fields {
  for (const key in given)
    if (!Object.hasOwn(schema, key)) throw new Error(unknownName(`${name} field`, key, Object.keys(schema)));
  const values: Record<string, unknown> = {};
  for (const key in schema) {
    const field = schema[key];
    const input = given[key];
    if (input === undefined) {
      values[key] = field.initial();
      continue;
    }
    const value = field.convert ? field.convert(input as never) : input;
    const wanted = field.kind === 'str' ? 'string' : field.kind === 'bool' ? 'boolean' : 'number';
    if (field.kind !== 'obj' && typeof value !== wanted)
      throw new Error(`${name}.${key} takes a ${wanted}, not the ${typeof input} ${String(input)}.`);
    values[key] = value;
  }
  return values;
}

export function register(definition: Definition): void {
  byType.set(definition.type, definition);
  byName.set(definition.type.componentName, definition);
}

/** The effect that a component is, if any. One that a world knows only from a snapshot goes by its name. */
export function definitionOf(type: object | undefined, name: string): Definition | undefined {
  return type ? byType.get(type) : byName.get(name);
}

/** Values that were stored under an older definition, as they are under this one. */
export function updated({ type }: Definition, values: Fields): Fields {
  const kept = Object.entries(values).filter(([key]) => Object.hasOwn(type.schema, key));
  return complete(type.componentName, type.schema, Object.fromEntries(kept));
}

function useOf(effect: Effect): Use {
  const type = (effect as Partial<Part>).component;
  const definition = definitionOf(type, effect.name);
  if (definition) return { definition, values: type ? effect.values : updated(definition, effect.values) };
  const uncalled = byType.get(effect)?.type.componentName;
  if (uncalled) throw new Error(`Call ${uncalled} to make an effect of it: ${uncalled}().`);
  if (typeof effect.name === 'string') throw new Error(unknownName('effect', effect.name, byName.keys()));
  throw new Error(`${type?.componentName ?? JSON.stringify(effect)} is not an effect.`);
}

export function usesOf(effect: Style['effect']): Use[] {
  if (!Array.isArray(effect)) return effect ? [useOf(effect as Effect)] : [];
  return effect.flatMap((each) => (each ? useOf(each) : []));
}
