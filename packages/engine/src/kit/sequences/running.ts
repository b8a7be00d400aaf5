import { component, f32, f64, obj, str, u32 } from '@tickwork/ecs-core';
import type { Speech } from './speech.ts';
import { noProgress, type Progress } from './thread.ts';

export const SEQUENCES = { system: 'run sequences', plugin: 'sequences(…)' };

/** A sequence that is under way. */
export const Running = /* @__PURE__ */ component('Tickwork sequence', {
  name: str,
  values: /* @__PURE__ */ obj<readonly unknown[]>(() => []),
  progress: /* @__PURE__ */ obj<Progress>(noProgress),
  repeats: f64,
  /** The tick in which this time through began. */
  beganTick: f64,
  speech: /* @__PURE__ */ obj<Speech>(),
  /** How far it has faded the screen out, and to what packed colour. */
  cover: f32,
  coverColor: u32,
});
