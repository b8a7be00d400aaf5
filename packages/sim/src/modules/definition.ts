import { shared } from '@tickwork/ecs-core';
import type { Placement } from '../actions/placement.ts';
import { byRows, type Rotation, type Tile } from '../map/geometry.ts';
import type { ModuleError } from './errors.ts';
import type { Plan } from './plan.ts';

/** A Source or Sink of a module, on a tile counted from the module's top-left when it faces east. */
export interface ModulePort extends Tile {
  /** What passes through it. */
  readonly item: string;
  /** How many it gave or took in `durationTicks`. */
  readonly count: number;
  /** How many it gives or takes in a minute, once the flow is steady and with all ports free. */
  readonly perMinute: number;
  /** The direction that leads out of the module. */
  readonly facing: Rotation;
}

/** A Sink of a module. */
export interface ModuleOutput extends ModulePort {
  /** How long the first item takes to reach it. */
  readonly delayTicks: number;
  /** @deprecated No longer set: items come evenly. */
  readonly burst?: number;
}

/** A measured blueprint. It never changes, and equal definitions have equal ids. */
export interface ModuleDefinition {
  readonly id: string;
  readonly name: string;
  readonly width: number;
  readonly height: number;
  /** How long its ports were counted for. */
  readonly durationTicks: number;
  /** Its Sources, row by row. */
  readonly inputs: readonly ModulePort[];
  /** Those of its Sinks that can take anything, row by row. */
  readonly outputs: readonly ModuleOutput[];
  /** In a folded module, the size of its blueprint. Its `structures` fill that, so draw them at half scale. */
  readonly unfolded?: { readonly width: number; readonly height: number };
  /** What stands inside, counted from its top-left. */
  readonly structures: readonly Placement[];
  /** How many of each type stand inside. */
  readonly counts: Readonly<Record<string, number>>;
  /** The same, with each nested module replaced by what is in it. */
  readonly totals: Readonly<Record<string, number>>;
  /** 1 without nested modules. */
  readonly depth: number;
  /** Why `modularise` would refuse it, in one that was stored or read from text. It stops where its parts would. */
  readonly fault?: ModuleError;
  /** @internal */
  readonly plan: Plan;
}

/** What the rest of a definition follows from. */
export type Measurement = Omit<ModuleDefinition, 'id' | 'counts' | 'totals' | 'depth'>;

export function digest(text: string): string {
  let [low, high] = [0x811c9dc5, 0x2545f491];
  for (let i = 0; i < text.length; i++) {
    low = Math.imul(low ^ text.charCodeAt(i), 0x01000193);
    high = Math.imul(high + low, 0x85ebca6b) ^ (high >>> 15);
  }
  return [high, low].map((lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('');
}

/** A measurement as plain data in a fixed order, with ids for its nested modules. */
export function flatten(measurement: Measurement) {
  const { name, width, height, durationTicks, inputs, outputs, structures, plan, fault, unfolded } =
    measurement;
  const port = ({ x, y, item, count, facing, perMinute }: ModulePort): ModulePort => ({
    x,
    y,
    item,
    count,
    facing,
    perMinute,
  });
  return {
    name,
    width,
    height,
    durationTicks,
    inputs: inputs.map(port),
    outputs: outputs.map((output) => ({ ...port(output), delayTicks: output.delayTicks })),
    plan,
    ...(fault && { fault }),
    ...(unfolded && { unfolded: { width: unfolded.width, height: unfolded.height } }),
    structures: structures.map(({ type, x, y, rotation, item, limit, recipe, filter, exit, module }) => ({
      type,
      x,
      y,
      rotation,
      item,
      limit,
      recipe,
      filter,
      exit,
      module: module?.id,
    })),
  };
}

function frozen<Value>(value: Value): Value {
  if (typeof value !== 'object' || Object.isFrozen(value)) return value;
  for (const inner of Object.values(Object.freeze(value) as object)) frozen(inner);
  return value;
}

/** A definition that was stored keeps its `id`. */
export function defineModule(measurement: Measurement, id?: string): ModuleDefinition {
  const counts: Record<string, number> = {};
  const totals: Record<string, number> = {};
  let depth = 1;
  for (const { type, module } of measurement.structures) {
    counts[type] = (counts[type] ?? 0) + 1;
    for (const [inner, count] of Object.entries(module?.totals ?? { [type]: 1 })) {
      totals[inner] = (totals[inner] ?? 0) + count;
    }
    depth = Math.max(depth, 1 + (module?.depth ?? 0));
  }
  const flat = flatten(measurement);
  const { structures } = measurement;
  return shared(
    frozen({ id: id ?? digest(JSON.stringify(flat)), ...flat, structures, counts, totals, depth }),
  );
}

/** The definitions, and all that are nested in them, each once and after those that it contains. */
export function withNested(roots: Iterable<ModuleDefinition | undefined>): ModuleDefinition[] {
  const found = new Map<string, ModuleDefinition>();
  const visit = (definition: ModuleDefinition | undefined): void => {
    if (!definition || found.has(definition.id)) return;
    for (const { module } of definition.structures) visit(module);
    found.set(definition.id, definition);
  };
  for (const root of roots) visit(root);
  return [...found.values()];
}

/** The index of the port on a tile, or -1. */
export function portIndex(ports: readonly Tile[], tile: Tile): number {
  for (let low = 0, high = ports.length - 1; low <= high; ) {
    const middle = (low + high) >> 1;
    const order = byRows(ports[middle], tile);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
