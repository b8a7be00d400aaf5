import { shared } from '@tickwork/ecs-core';
import type { Placement } from '../actions/placement.ts';
import { byRows, type Rotation, type Tile } from '../map/geometry.ts';

/** A Source or Sink of a module, on a tile counted from the module's top-left when it faces east. */
export interface ModulePort extends Tile {
  readonly item: string;
  /** How many it gave or took in `durationTicks`. */
  readonly count: number;
  /** The direction that leads out of the module. */
  readonly facing: Rotation;
}

/** A Sink of a module. */
export interface ModuleOutput extends ModulePort {
  /** How long it gives nothing at the start of each cycle, which keeps it from outrunning its parts. */
  readonly delayTicks: number;
  /** How many of its `count` come together on the last tick of each cycle, if any do. */
  readonly burst?: number;
}

/** A measured blueprint. It never changes, and equal definitions have equal ids. */
export interface ModuleDefinition {
  readonly id: string;
  readonly name: string;
  readonly width: number;
  readonly height: number;
  readonly durationTicks: number;
  /** Its Sources, and those of its Sinks that took anything, row by row. */
  readonly inputs: readonly ModulePort[];
  readonly outputs: readonly ModuleOutput[];
  /** What stands inside, counted from its top-left. */
  readonly structures: readonly Placement[];
  /** How many of each type stand inside. */
  readonly counts: Readonly<Record<string, number>>;
  /** The same, with each nested module replaced by what is in it. */
  readonly totals: Readonly<Record<string, number>>;
  /** 1 without nested modules. */
  readonly depth: number;
}

/** What the rest of a definition follows from. */
export type Measurement = Omit<ModuleDefinition, 'id' | 'counts' | 'totals' | 'depth'>;

function digest(text: string): string {
  let [low, high] = [0x811c9dc5, 0x2545f491];
  for (let i = 0; i < text.length; i++) {
    low = Math.imul(low ^ text.charCodeAt(i), 0x01000193);
    high = Math.imul(high + low, 0x85ebca6b) ^ (high >>> 15);
  }
  return [high, low].map((lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('');
}

/** A measurement as plain data in a fixed order, with ids for its nested modules. */
export function flatten({ name, width, height, durationTicks, inputs, outputs, structures }: Measurement) {
  const port = ({ x, y, item, count, facing }: ModulePort): ModulePort => ({ x, y, item, count, facing });
  return {
    name,
    width,
    height,
    durationTicks,
    inputs: inputs.map(port),
    outputs: outputs.map((output) => ({
      ...port(output),
      delayTicks: output.delayTicks,
      burst: output.burst,
    })),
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

const frozen = <Value>(values: readonly Value[]): readonly Value[] =>
  Object.freeze(values.map((value) => Object.freeze(value)));

export function defineModule(measurement: Measurement): ModuleDefinition {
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
  return shared(
    Object.freeze({
      id: digest(JSON.stringify(flat)),
      ...flat,
      inputs: frozen(flat.inputs),
      outputs: frozen(flat.outputs),
      structures: frozen(measurement.structures),
      counts: Object.freeze(counts),
      totals: Object.freeze(totals),
      depth,
    }),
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
export function portIndex(ports: readonly ModulePort[], tile: Tile): number {
  for (let low = 0, high = ports.length - 1; low <= high; ) {
    const middle = (low + high) >> 1;
    const order = byRows(ports[middle], tile);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
