import type { Entity } from '@tickwork/ecs-core';
import type { Queue } from '../../queue/queue.ts';
import type { Look } from './look.ts';
import { grown } from './number-lists.ts';

/** The look of a quad that is not drawn. */
const DROPPED = -1;

/** Notes the look of each quad in the queue, without the painters knowing: a look holds until the next is entered. */
export class QuadLooks {
  /** By quad, the place of its look in `list`. Only quads before the last `settle` have one. */
  ids = new Int32Array(0);
  list: Look[] = [];
  current!: Look;
  /** Whether any look of this frame hides its quads. */
  dropsAny = false;
  /** The quads that need a record, up to `recordedEnd`: pairs of a quad and the entity whose columns it reads, or 0. */
  recorded = new Int32Array(0);
  recordedEnd = 0;
  /** Pairs of a first quad and its look's id, since the last `settle`. */
  private changes: number[] = [];
  private readonly queue: Queue;

  constructor(queue: Queue) {
    this.queue = queue;
  }

  reset(): void {
    this.list = [];
    this.dropsAny = false;
    this.changes = [];
    this.recordedEnd = 0;
  }

  enter(look: Look): void {
    this.current = look;
    this.changes.push(this.queue.count, this.idOf(look));
  }

  /** Paints with another look for a while. */
  within(look: Look, paint: () => void): void {
    const { current } = this;
    this.enter(look);
    paint();
    this.enter(current);
  }

  /** Gives looks to the quads since the last call. */
  settle(): void {
    const { changes, list } = this;
    const { count } = this.queue;
    this.ids = grown(this.ids, count);
    this.recorded = grown(this.recorded, count * 2);
    for (let i = 0; i < changes.length; i += 2) {
      const id = changes[i + 1];
      const end = changes[i + 2] ?? count;
      this.ids.fill(id, changes[i], end);
      if (id !== DROPPED && list[id].needsRecord)
        for (let quad = changes[i]; quad < end; quad++) this.record(quad, 0);
    }
    this.changes = [];
  }

  /** Gives another look to a quad that was settled with its camera's. In a shared look, it shows the values of `source`. */
  assign(quad: number, look: Look, source: Entity): void {
    const id = this.idOf(look);
    this.ids[quad] = id;
    if (id !== DROPPED && look.needsRecord) this.record(quad, source);
  }

  private record(quad: number, source: Entity): void {
    this.recorded[this.recordedEnd++] = quad;
    this.recorded[this.recordedEnd++] = source;
  }

  private idOf(look: Look): number {
    if (!look.shown) {
      this.dropsAny = true;
      return DROPPED;
    }
    if (look.id < 0) look.id = this.list.push(look) - 1;
    return look.id;
  }
}
