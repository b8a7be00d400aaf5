import type { Snapshot } from '@tickwork/ecs-core';
import { bytesOf } from '@tickwork/ecs-core/inspect';

const MAX_KEYFRAMES = 1000;

export interface Keyframe {
  readonly state: Snapshot;
  /** The world that the code of the time started with. */
  readonly baseline: Snapshot;
}

/** Snapshots in order of time, within a budget of memory. The first always stays. */
export class Keyframes {
  readonly budgetBytes: number;
  private list: (Keyframe & { readonly bytes: number })[] = [];

  constructor(budgetBytes: number) {
    this.budgetBytes = budgetBytes;
  }

  get bytes(): number {
    return this.list.reduce((sum, { bytes }) => sum + bytes, 0);
  }

  get states(): Snapshot[] {
    return this.list.map(({ state }) => state);
  }

  get ticks(): number[] {
    return this.list.map(({ state }) => state.ticks);
  }

  /** The last one at or before `tick`. */
  before(tick: number): Keyframe {
    return this.list.findLast(({ state }) => state.ticks <= tick) as Keyframe;
  }

  /** Adds the newest, in place of any from its tick on. */
  add(keyframe: Keyframe): void {
    this.dropAfter(keyframe.state.ticks - 1);
    this.list.push({ ...keyframe, bytes: bytesOf(keyframe.state) });
    while (this.list.length > MAX_KEYFRAMES || (this.list.length > 1 && this.bytes > this.budgetBytes))
      this.list.splice(this.leastMissed(), 1);
  }

  dropAfter(tick: number): void {
    this.list.length = this.list.findLastIndex(({ state }) => state.ticks <= tick) + 1;
  }

  /** The one that leaves the smallest gap for its age, so that steps grow coarser towards the past. */
  private leastMissed(): number {
    const { ticks } = this;
    const last = ticks.length - 1;
    let [best, least] = [last, Infinity];
    for (let i = 1; i < last; i++) {
      const loss = (ticks[i + 1] - ticks[i - 1]) / Math.sqrt(ticks[last] - ticks[i]);
      if (loss < least) [best, least] = [i, loss];
    }
    return best;
  }
}
