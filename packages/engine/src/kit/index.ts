export type { MapLayer, MapLevel, MapObject, MapTile, TiledMap, TileShape } from '../assets/tiled-map.ts';
export { Body, Collider, Gravity, Solid, SolidTiles, Velocity } from './collision/components.ts';
export {
  CollisionEnter,
  CollisionExit,
  CollisionStay,
  Crushed,
  collisions,
  SolidHit,
} from './collision/events.ts';
export { physics } from './collision/physics.ts';
export { type Area, overlapping, pick } from './collision/queries/areas.ts';
export type { SearchOptions } from './collision/queries/probe.ts';
export { type RayHit, raycast } from './collision/queries/rays.ts';
export { depthAt, tileAt, tileToWorld, worldToTile } from './maps/cells.ts';
export type { MapOptions } from './maps/choose-map.ts';
export { spawnMap, tiledMaps } from './maps/spawn-map.ts';
export { clips, playClip } from './motion/clips.ts';
export { type Easing, ease } from './motion/easings.ts';
export { after, every, Lifetime, timers } from './motion/timers.ts';
export { type StateTweenStep, TweenEnded, type TweenStep, tween, tweens } from './motion/tweens.ts';
export type { MoveOptions } from './paths/clearance.ts';
export { findPath, type PathOptions, type PathRequest, PathSearch } from './paths/find-path.ts';
export { type FlowField, type FlowRequest, FlowSearch, flowAt, flowField } from './paths/flow-field.ts';
export { FollowPath, PathEnded, pathFollowing } from './paths/follow-path.ts';
export {
  cellAt,
  cellMiddle,
  type Ground,
  type PathGrid,
  type PathGridOptions,
  pathGrid,
  setCells,
} from './paths/grid.ts';
export { mapGrid } from './paths/map-grid.ts';
export { fieldOfView, lineOfSight, type SightOptions } from './paths/sight.ts';
export { positionOf } from './pose.ts';
export {
  currentScene,
  goToScene,
  Paused,
  Persistent,
  popScene,
  pushScene,
  type SceneHooks,
  sceneChange,
  scenes,
} from './scenes.ts';
export {
  runningSequences,
  type Sequence,
  SequenceEnded,
  type SequenceOptions,
  sequence,
  sequences,
  startSequence,
} from './sequences/sequences.ts';
export { answer, currentSpeech, type SayOptions, type Speech, say } from './sequences/speech.ts';
export type { Step, Steps } from './sequences/step.ts';
export { act, fadeIn, fadeOut, perform, together, wait, waitUntil, walk } from './sequences/steps.ts';
export type { SceneChangeOptions } from './transitions/transition.ts';
export { CameraTarget, cameraRig, Parallax } from './view/camera.ts';
export { namedFrame } from './view/named-frame.ts';
export { nineSlice } from './view/nine-slice.ts';
export { burst, Emitter, type ParticleEffect, particles } from './view/particles.ts';
export { shake } from './view/shake.ts';
