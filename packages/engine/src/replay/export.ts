import { disposeResources } from '@tickwork/ecs-core/inspect';
import { launch } from '../game/launch.ts';
import { describeDifference, differingParts, hashesOf, knownTo, stateOf } from './compare.ts';
import { beginPlaying, playTick } from './play.ts';
import type { Hashes, Recording } from './recording.ts';
import type { Timeline } from './timeline.ts';

const CHECKS = 300;
const PATIENCE_MS = 2000;
const SLICE_MS = 50;

/**
 * A timeline's recording. Live play can afford few hashes, so the run is played again to add more, for as long
 * as patience lasts; or, if the code has changed on the way, to the end, to replace them all. `faithful` is
 * false if that second run came out differently, and `difference` then says how, if a snapshot of the first is near.
 */
export async function exportRecording(
  timeline: Timeline,
  error?: string,
): Promise<{ recording: Recording; faithful: boolean; difference?: string }> {
  const { game, start, length: ticks, oneVersion } = timeline;
  const log = {
    game: game.name,
    start,
    ticks,
    error,
    input: new Map(timeline.input),
    edits: new Map(timeline.edits),
  };
  const live = new Map<number, Hashes>(oneVersion ? timeline.checks : []);
  // A run that can't be rewound stays where an error left it, in the middle of a tick.
  if (timeline.rewinds || error === undefined) live.set(timeline.world.ticks, hashesOf(timeline.world));
  const checks = new Map(oneVersion ? live : []);
  const session = beginPlaying(await launch(game, start.seed), log);
  const spacing = Math.ceil(ticks / CHECKS);
  const deadline = oneVersion ? performance.now() + PATIENCE_MS : Infinity;
  let sliceEnd = 0;
  let faithful = true;
  let differing: string[] = [];
  let difference: string | undefined;
  // The first run's state is known at the present tick, and where there is a keyframe.
  const states = new Map(oneVersion ? timeline.keyframes.states.map((state) => [state.ticks, state]) : []);
  if (oneVersion && live.has(timeline.world.ticks)) states.set(timeline.world.ticks, stateOf(timeline.world));

  for (let tick = 0; performance.now() < deadline; tick++) {
    const expected = live.get(tick);
    if (expected || tick % spacing === 0 || tick === ticks) {
      const hashes = hashesOf(session.world);
      if (expected && faithful) differing = differingParts(expected, hashes);
      faithful &&= differing.length === 0;
      if (!checks.has(tick) && (faithful || !oneVersion)) checks.set(tick, hashes);
    }
    const first = differing.length > 0 && states.get(tick);
    if (first)
      difference = `At tick ${tick} it differs ${describeDifference(differing, first, stateOf(session.world))}.`;
    if (tick === ticks || difference) break;
    try {
      playTick(session, log);
    } catch {
      // The replay will throw here too, as it should if this is the tick that ended the run.
      faithful &&= tick === ticks - 1;
      break;
    }
    if (performance.now() < sliceEnd) continue;
    await new Promise((resolve) => setTimeout(resolve));
    sliceEnd = performance.now() + SLICE_MS;
  }
  const recording = { ...log, ...knownTo(timeline.world, session.world), checks };
  disposeResources(session.world);
  return { recording, faithful, difference };
}
