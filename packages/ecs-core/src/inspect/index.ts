// What development tools need of a world, beyond what a game does.
export { Follower, followed, queryIds, readStore } from '../components/followed.ts';
export { copyDeep, isShared } from '../snapshots/copy.ts';
export { disposeResources } from '../snapshots/resource-slots.ts';
export { copyWorld } from '../snapshots/restore.ts';
export { hashKnownParts } from '../snapshots/world-hash.ts';
export {
  addedFields,
  applyEdit,
  componentsOf,
  type Edit,
  keptComponentsOf,
  missingPlugins,
  resourcesOf,
  runningSystem,
  timeSystems,
  watchWrites,
} from './contents.ts';
export { firstDifference } from './difference.ts';
export { migrate } from './migrate.ts';
export { tolerateOlderDefinitions } from './older-definitions.ts';
export { bytesOf } from './size.ts';
