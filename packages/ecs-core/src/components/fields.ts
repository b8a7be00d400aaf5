import type { Ref } from '../entities/entity-table.ts';

export const numberArrays = {
  f32: Float32Array,
  f64: Float64Array,
  i8: Int8Array,
  i16: Int16Array,
  i32: Int32Array,
  u8: Uint8Array,
  u16: Uint16Array,
  u32: Uint32Array,
  bool: Uint8Array,
  ref: Float64Array,
};

/** How a field is stored. */
export type FieldKind = keyof typeof numberArrays | 'str' | 'obj';
/** @hidden */
export type NumberArray = InstanceType<(typeof numberArrays)[keyof typeof numberArrays]>;
/** @hidden */
export type Column = NumberArray | unknown[];

/** A component's field: it is given as `Input`, read back as `Value` and stored in a `Column`. */
export interface Field<Value = unknown, Column = unknown, Input = Value> {
  /** How it is stored. */
  readonly kind: FieldKind;
  /** Makes the default value. */
  readonly initial: () => Value;
  /** Turns what `spawn`, `add` and `set` are given into what is stored. */
  convert?(input: Input): Value;
  /** Whether `added` has marked the field. */
  readonly added?: boolean;
  /** Whether `followed` has marked the field. */
  readonly followed?: boolean;
  /** Carries the column's type; absent at run time. */
  readonly column?: Column;
}

/** A field as it stands, or called with a default: `{ x: f32, scale: f32(1) }`. */
type FieldType<Value, Column> = Field<Value, Column> & ((initial: Value) => Field<Value, Column>);

function fieldType<Value, Column>(kind: FieldKind, zero: Value): FieldType<Value, Column> {
  const withDefault = (value: Value): Field<Value, Column> => ({ kind, initial: () => value });
  return Object.assign(withDefault, withDefault(zero));
}

/** A 32-bit float. */
export const f32 = /* @__PURE__ */ fieldType<number, Float32Array>('f32', 0);
/** A 64-bit float. */
export const f64 = /* @__PURE__ */ fieldType<number, Float64Array>('f64', 0);
/** A signed 8-bit integer. */
export const i8 = /* @__PURE__ */ fieldType<number, Int8Array>('i8', 0);
/** A signed 16-bit integer. */
export const i16 = /* @__PURE__ */ fieldType<number, Int16Array>('i16', 0);
/** A signed 32-bit integer. */
export const i32 = /* @__PURE__ */ fieldType<number, Int32Array>('i32', 0);
/** An unsigned 8-bit integer. */
export const u8 = /* @__PURE__ */ fieldType<number, Uint8Array>('u8', 0);
/** An unsigned 16-bit integer. */
export const u16 = /* @__PURE__ */ fieldType<number, Uint16Array>('u16', 0);
/** An unsigned 32-bit integer. */
export const u32 = /* @__PURE__ */ fieldType<number, Uint32Array>('u32', 0);
/** A boolean; its column holds 0 and 1. */
export const bool = /* @__PURE__ */ fieldType<boolean, Uint8Array>('bool', false);
/** A string. */
export const str = /* @__PURE__ */ fieldType<string, string[]>('str', '');
/** A reference from `world.ref`. By default it points at nothing. */
export const ref: Field<Ref, { [entity: number]: Ref }> = { kind: 'ref', initial: () => 0 as Ref };

/** Any plain data. `initial` makes each entity's own default; without it the default is `undefined`. */
export function obj<Value>(): Field<Value | undefined, (Value | undefined)[]>;
export function obj<Value>(initial: () => Value): Field<Value, Value[]>;
export function obj(initial: () => unknown = () => undefined): Field {
  return { kind: 'obj', initial };
}

/**
 * Marks a field that a component has gained since replays or hashes of it were stored, so that they still match:
 * `drag: added(f32(0))`. Hashes leave it out while all have its default, and replays from before it always do.
 */
export function added<Marked extends Field<unknown, unknown, never>>(
  field: Marked,
): Pick<Marked, keyof Field & keyof Marked> {
  return { ...field, added: true };
}
