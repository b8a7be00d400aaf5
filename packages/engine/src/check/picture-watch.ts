import { copyDeep } from '@tickwork/ecs-core/inspect';
import type { RenderNode } from '@tickwork/render';
import type { Session } from '../game/session.ts';
import { sameData } from '../saves/same-data.ts';
import { frozenInTime } from './clocks.ts';
import { attempt, Fault, OUTSIDE } from './faults.ts';

// A draw may count its own frames, or ease towards something, and so change by itself. It is at fault only if it
// has changed this many times, and then stays the same for this many frames in which nothing else runs.
const CHANGES = 3;
const STILL_FRAMES = 600;

/** Finds state that ticks keep outside the world and that only `draw` reads, so that no hash shows it. */
export class PictureWatch {
  private readonly session: Session<unknown>;
  private changes = 0;

  constructor(session: Session<unknown>) {
    this.session = session;
  }

  /** Runs ticks of another world, which must leave this one's picture as it is. */
  during(otherTicks: () => void): void {
    const { session } = this;
    if (this.changes === CHANGES) {
      otherTicks();
      return;
    }
    const { ticks } = session.world;
    const draw = frozenInTime((): readonly RenderNode[] =>
      attempt(`while drawing tick ${ticks}`, () => session.draw(0.5).nodes),
    );
    const before = copyDeep(draw());
    otherTicks();
    const after = copyDeep(draw());
    if (sameData(before, after)) return;
    this.changes++;
    if (this.changes < CHANGES) return;
    for (let frame = 0; frame < STILL_FRAMES; frame++) if (!sameData(after, draw())) return;
    const { kind } = after.find((node, i) => !sameData(node, before[i])) ?? before[after.length];
    throw new Fault(
      `At tick ${ticks}, draw shows state that is outside the world, in a ${kind}: a second run changed the picture of the first. ${OUTSIDE}.`,
    );
  }
}
