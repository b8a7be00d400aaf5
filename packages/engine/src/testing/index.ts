export { type CheckError, type CheckOptions, check } from './check.ts';
export { checkAssets } from './check-files.ts';
export type { Draw } from './draws.ts';
export { type HeadlessOptions, type HeadlessRun, headless } from './headless.ts';
export { type ReplayOptions, replay } from './replay.ts';
export type { ShownWidget } from './widgets.ts';
