import { launch } from '../game/launch.ts';
import { beginPlaying, differingParts, hashesOf, playTick } from './play.ts';
import type { Hashes, Recording } from './recording.ts';
import type { Timeline } from './timeline.ts';

const CHECKS = 300;
const PATIENCE_MS = 2000;
const SLICE_MS = 50;

/**
 * A timeline's recording. Live play can afford few hashes, so the run is played again to add more, for as long
 * as patience lasts; or, if the code has changed on the way, to the end, to replace them all. `faithful` is
 * false if that second run came out differently.
 */
export async function exportRecording(
  timeline: Timeline,
  error?: string,
): Promise<{ recording: Recording; faithful: boolean }> {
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

  for (let tick = 0; performance.now() < deadline; tick++) {
    const expected = live.get(tick);
    if (expected || tick % spacing === 0 || tick === ticks) {
      const hashes = hashesOf(session.world);
      if (expected && differingParts(expected, hashes).length > 0) faithful = false;
      if (!checks.has(tick)) checks.set(tick, hashes);
    }
    if (tick === ticks || (oneVersion && !faithful)) break;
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
  return { recording: { ...log, checks }, faithful };
}
