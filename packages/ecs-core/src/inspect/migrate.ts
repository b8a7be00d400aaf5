import { convertible } from '../components/component-table.ts';
import { isShared } from '../snapshots/copy.ts';
import type { SavedComponent, SavedResource, Snapshot } from '../snapshots/format.ts';
import { withOwnObjects } from '../snapshots/snapshot.ts';
import { hashValue } from '../snapshots/value-hash.ts';

const same = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (typeof a === 'object' && typeof b === 'object' && hashValue(a) === hashValue(b));

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' &&
  value !== null &&
  Object.getPrototypeOf(value) === Object.prototype &&
  !isShared(value);

const typeOf = (value: unknown): string => (Array.isArray(value) ? 'list' : typeof value);

/** A value that play has left as it began follows the new code; one that play has changed stays. */
function merge(now: unknown, before: unknown, after: unknown, place: string): unknown {
  if (same(before, after)) return now;
  if (isRecord(now) && isRecord(before) && isRecord(after)) {
    for (const key of Object.keys(after)) {
      if (key in now && key in before) now[key] = merge(now[key], before[key], after[key], `${place}.${key}`);
      else if (!(key in now || key in before)) now[key] = after[key];
    }
    return now;
  }
  if (same(now, before)) return after;
  if (before != null && after != null && typeOf(before) !== typeOf(after))
    throw new Error(`${place} changed from ${typeOf(before)} to ${typeOf(after)}`);
  return now;
}

function mergeResource(
  name: string,
  now: SavedResource | undefined,
  before: SavedResource | undefined,
  after: SavedResource,
): SavedResource {
  if (!now) return after;
  const { initialHash } = after;
  if (!now.savedHash !== !after.savedHash) throw new Error(`${name} has gained or lost its codec`);
  // Only its library knows what a saved value means, so it is kept or replaced whole.
  if (now.savedHash) return same(now.value, before?.value) ? after : { ...now, initialHash };
  return { value: before ? merge(now.value, before.value, after.value, name) : now.value, initialHash };
}

function mergeComponent(
  name: string,
  [now, before, after]: SavedComponent[],
  isOriginal: (entity: number) => boolean,
): void {
  const rows = new Map<number, number>();
  now.entities.forEach((entity, row) => void (isOriginal(entity) && rows.set(entity, row)));
  // Columns of numbers and strings still belong to the snapshot that was given.
  for (const [key, field] of Object.entries(now.fields))
    now.fields[key] = { ...field, values: field.values.slice() };
  for (const [key, { values }] of Object.entries(now.fields)) {
    if (!before.fields[key] || !after.fields[key]) continue;
    before.entities.forEach((entity, i) => {
      const row = rows.get(entity);
      const [was, is] = [before.fields[key].values[i], after.fields[key].values[i]];
      if (row === undefined || same(was, is)) return;
      values[row] = merge(values[row], was, is, `${name}.${key}`);
      // A job whose input has changed, such as a sprite's template, is done again.
      if (key === 'input' && now.fields.stepsPerTick && now.fields.status && now.fields.state) {
        now.fields.status.values[row] = 'running';
        now.fields.state.values[row] = undefined;
      }
    });
  }
}

/**
 * Carries a snapshot over to changed code, given the worlds that the code started with `before` and `after`
 * the change. It throws, naming the place, for a change of type.
 */
export function migrate(snapshot: Snapshot, before: Snapshot, after: Snapshot): Snapshot {
  const now = withOwnObjects(snapshot);
  const fresh = withOwnObjects(after);
  for (const [name, next] of Object.entries(fresh.resources))
    now.resources[name] = mergeResource(name, now.resources[name], before.resources[name], next);
  const sameEntities = same(before.life, after.life);
  const isOriginal = (entity: number): boolean => now.generations[entity] === before.generations[entity];
  for (const [name, mine] of Object.entries(now.components)) {
    const [old, next] = [before.components[name], fresh.components[name]];
    for (const [key, { kind }] of Object.entries(next?.fields ?? {})) {
      const was = mine.fields[key]?.kind ?? kind;
      if (!convertible(was, kind)) throw new Error(`${name}.${key} changed from ${was} to ${kind}`);
    }
    if (old && next && sameEntities && same(old.entities, next.entities) && !same(old, next))
      mergeComponent(name, [mine, old, next], isOriginal);
  }
  return now;
}
