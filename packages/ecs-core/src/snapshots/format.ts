import { type Column, type FieldKind, numberArrays } from '../components/fields.ts';
import { ALIVE } from '../entities/entity-table.ts';
import type { EventRun } from '../state/events.ts';

export const SNAPSHOT_VERSION = 1;

export interface SavedField {
  readonly kind: FieldKind;
  readonly values: Column;
  /** For a field marked with `added`, a column of its default alone. */
  readonly addedDefault?: Column;
}

/** @hidden */
export interface SavedResource {
  readonly value: unknown;
  readonly initialHash: string;
  /** Where `value` is what a codec saved, the hash of the value that it stands for. */
  readonly savedHash?: string;
}

/** The entities that have a component, in ascending order, and each field's values in that order. @hidden */
export interface SavedComponent {
  readonly entities: Uint32Array;
  readonly fields: Record<string, SavedField>;
}

/** A world's whole state, keyed by name. It survives `structuredClone`, and so IndexedDB and `postMessage`. */
export interface Snapshot {
  /** Of the format. */
  readonly version: number;
  /** How many ticks the world had run. */
  readonly ticks: number;
  /** The state of `world.random`. */
  readonly random: Int32Array;
  /** For each id: 0 free, 1 alive, 2 and 3 despawned and not yet free. */
  readonly life: Uint8Array;
  /** For each id, a count that tells its uses apart. */
  readonly generations: Uint32Array;
  /** The entities and values of each component. */
  readonly components: Record<string, SavedComponent>;
  /** The value of each resource. */
  readonly resources: Record<string, SavedResource>;
  /** The events that systems may still read. */
  readonly events: Record<string, EventRun[]>;
  /** What each system last saw of each query that it follows with `entered` or `exited`. */
  readonly watches: Record<string, Float64Array>;
}

const isRecord = (value: unknown): boolean => typeof value === 'object' && value !== null;

function componentIsWhole(saved: SavedComponent, life: Uint8Array): boolean {
  if (!(saved?.entities instanceof Uint32Array && isRecord(saved.fields))) return false;
  const { entities, fields } = saved;
  for (let i = 0; i < entities.length; i++) {
    if (life[entities[i]] !== ALIVE || (i > 0 && entities[i] <= entities[i - 1])) return false;
  }
  return Object.values(fields).every(
    (field) =>
      field?.values?.length === entities.length &&
      (field.kind === 'str' || field.kind === 'obj' || Object.hasOwn(numberArrays, field.kind)),
  );
}

/** Throws, naming the damaged part, unless `saved` can be restored. */
export function validateSnapshot(saved: Snapshot): void {
  if (!Number.isInteger(saved?.version))
    throw new Error('This is not a Tickwork snapshot: it has no version.');
  if (saved.version !== SNAPSHOT_VERSION) {
    throw new Error(
      `This snapshot has version ${saved.version}, and Tickwork reads ${SNAPSHOT_VERSION}. Upgrade it.`,
    );
  }
  const require = (whole: boolean, part: string): void => {
    if (!whole) throw new Error(`The snapshot is damaged, in its ${part}.`);
  };
  const { life, generations, components, resources, events, watches } = saved;
  require(Number.isInteger(saved.ticks) && saved.ticks >= 0, 'tick count');
  require(saved.random instanceof Int32Array && saved.random.length === 4, 'random numbers');
  require(life instanceof Uint8Array && life[0] === 0 && generations?.length === life.length, 'entities');
  require(isRecord(components), 'components');
  for (const name in components) require(componentIsWhole(components[name], life), `component "${name}"`);
  require(isRecord(resources) && Object.values(resources).every(isRecord), 'resources');
  require(isRecord(events) && Object.values(events).every(Array.isArray), 'events');
  require(isRecord(watches) &&
    Object.values(watches).every((seen) => seen instanceof Float64Array), 'queries');
}
