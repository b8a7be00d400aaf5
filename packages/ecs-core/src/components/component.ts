import { Membership } from '../entities/membership.ts';
import { ComponentTable } from './component-table.ts';
import type { Field } from './fields.ts';

/** A component's fields, by name. */
export type Schema = Record<string, Field<unknown, unknown, never>>;

/** One entity's values of a component, as a plain object. */
export type Values<S extends Schema> = { [Name in keyof S]: ReturnType<S[Name]['initial']> };

/** The values that a component can be given. Those that are left out take their defaults. */
export type Inputs<S extends Schema> = {
  [Name in keyof S]?: Parameters<NonNullable<S[Name]['convert']>>[0];
};

/** A component's columns in one world, each indexed by entity. */
export type Store<S extends Schema> = { readonly [Name in keyof S]: NonNullable<S[Name]['column']> };

/** A component with values, ready to be put on an entity. */
export interface Part {
  /** Which component it is. */
  readonly component: AnyComponent;
  /** The fields that were given. */
  readonly values: object | undefined;
}

/** The system that gives a component its effect, and the code that makes that system's plugin. */
export interface Needs {
  /** The system's name. */
  readonly system: string;
  /** What to write among the plugins, such as `physics()`. */
  readonly plugin: string;
}

/** A component or a tag, whatever its fields: the type of a parameter that takes either. */
export interface AnyComponent {
  /** The name that snapshots and the inspector know it by. */
  readonly componentName: string;
  /** Its fields. */
  readonly schema: Schema;
  /** The plugin without which it does nothing, for a warning in development. */
  readonly needs?: Needs;
  /** @internal They come with each component, so that a game without one ships neither them nor bitecs. */
  readonly storage: { Membership: typeof Membership; ComponentTable: typeof ComponentTable };
}

/** The definition of a component. It holds no data: each world has its own store for it. */
export interface Component<S extends Schema = Schema> extends AnyComponent {
  (values?: Inputs<S>): Part;
  /** Its fields. */
  readonly schema: S;
}

/** Defines a component. Snapshots key it by `name`, which must be unique within a world. */
export function component<S extends Schema>(name: string, schema: S, needs?: Needs): Component<S> {
  for (const [fieldName, field] of Object.entries(schema)) {
    if (!field?.kind) {
      throw new Error(`${name}.${fieldName} needs a field type, such as f32, f32(1), str or obj().`);
    }
  }
  const definition: Component<S> = Object.assign(
    (values?: Inputs<S>): Part => ({ component: definition, values }),
    { componentName: name, schema, needs, storage: { Membership, ComponentTable } },
  );
  return definition;
}

/** Defines a component without fields. */
export function tag(name: string): Component<Record<never, never>> {
  return component(name, {});
}
