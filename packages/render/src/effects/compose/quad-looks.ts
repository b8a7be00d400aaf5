import { Queue } from '../../queue/queue.ts';
import type { Look } from './look.ts';

/** The look of a quad that is not drawn. */
const DROPPED = -1;

/** A short loop that is called often is optimised sooner and better than one long one. */
const RUN = 1024;

function lookUpOwners(
  ids: Int32Array,
  owners: Int32Array,
  affected: Uint8Array,
  ofEntities: Int32Array,
  start: number,
  end: number,
): void {
  for (let quad = start; quad < end; quad++) {
    const owner = owners[quad];
    if (owner < affected.length && affected[owner] > 0) ids[quad] = ofEntities[owner];
  }
}

/** Notes the look of each quad in the queue, without the painters knowing: a look holds until the next is entered. */
export class QuadLooks {
  /** By quad, the place of its look in `list`. Only quads before the last `settle` have one. */
  ids = new Int32Array(0);
  readonly list: Look[] = [];
  current!: Look;
  /** Whether any look of this frame hides its quads. */
  dropsAny = false;
  /** Pairs of a first quad and its look's id, since the last `settle`. */
  private readonly changes: number[] = [];
  /** By quad, the sprite entity that it shows, in a frame where that matters. */
  owners = new Int32Array(0);
  private readonly queue: Queue;

  constructor(queue: Queue) {
    this.queue = queue;
  }

  reset(): void {
    this.list.length = 0;
    this.dropsAny = false;
    this.changes.length = 0;
    this.queue.owners = undefined;
  }

  idOf(look: Look): number {
    if (!look.shown) {
      this.dropsAny = true;
      return DROPPED;
    }
    if (look.id < 0) look.id = this.list.push(look) - 1;
    return look.id;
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

  /** Has sprite entities sign their quads, from now until the next `settle`. */
  collectOwners(): void {
    const { queue } = this;
    if (!Object.hasOwn(queue, 'reserve')) {
      queue.reserve = (more): void => {
        Queue.prototype.reserve.call(queue, more);
        if (queue.owners) this.fitOwners();
      };
    }
    this.fitOwners();
    this.owners.fill(0, this.changes[0]);
  }

  /** Gives looks to the quads since the last call. `ofEntities` has a look's id for each entity that is `affected`. */
  settle(affected: Uint8Array | undefined, ofEntities: Int32Array): void {
    const { queue, changes } = this;
    const { count, owners } = queue;
    if (this.ids.length < count) {
      const old = this.ids;
      this.ids = new Int32Array(queue.depths.length);
      this.ids.set(old);
    }
    const { ids } = this;
    for (let i = 0; i < changes.length; i += 2) ids.fill(changes[i + 1], changes[i], changes[i + 2] ?? count);
    if (owners && affected) {
      for (let start = changes[0]; start < count; start += RUN)
        lookUpOwners(ids, owners, affected, ofEntities, start, Math.min(start + RUN, count));
    }
    changes.length = 0;
    queue.owners = undefined;
  }

  private fitOwners(): void {
    const { length } = this.queue.depths;
    if (this.owners.length < length) {
      const old = this.owners;
      this.owners = new Int32Array(length);
      this.owners.set(old);
    }
    this.queue.owners = this.owners;
  }
}
