export {
  type AnyComponent,
  type Component,
  component,
  type Needs,
  type Part,
  type Schema,
  type Store,
  tag,
  type Values,
} from './components/component.ts';
export {
  added,
  bool,
  type Field,
  f32,
  f64,
  i8,
  i16,
  i32,
  obj,
  ref,
  str,
  u8,
  u16,
  u32,
} from './components/fields.ts';
export { Picture, type RgbaImage } from './components/picture.ts';
export type { Entity, Ref } from './entities/entity-table.ts';
export { ChildOf } from './entities/family.ts';
export { type Job, type JobStatus, type JobSteps, job } from './jobs/job.ts';
export { type QueryTerm, without } from './queries/query-terms.ts';
export { type Plugin, type Stage, type System, type SystemOptions, system } from './schedule/system.ts';
export { shared } from './snapshots/copy.ts';
export type { Snapshot } from './snapshots/format.ts';
export { type Keeper, keepComponents } from './snapshots/keepers.ts';
export { restore } from './snapshots/restore.ts';
export { snapshot } from './snapshots/snapshot.ts';
export { hash, hashParts } from './snapshots/world-hash.ts';
export { type EventType, event } from './state/events.ts';
export { createRandom, type Random, resumeRandom } from './state/random.ts';
export { type Derived, derived, type Resource, type ResourceCodec, resource } from './state/resources.ts';
export { createWorld, type World, type WorldOptions } from './world.ts';
