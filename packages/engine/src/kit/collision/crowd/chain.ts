/** How far a member can be changed, if it is asked for `wanted`, which may be negative. */
export type Room = (member: number, wanted: number) => number;

/** Passes of pooling. Each reaches along a whole chain, and what they leave is settled by a last, one-sided one. */
const MAX_PASSES = 8;

/**
 * Solves pushes along one axis, for positions or for velocities. Each tie says that the change of one member must exceed
 * that of another by so much. The work grows only with the number of ties, and their order doesn't matter.
 *
 * First each member's limits are found, and passed along the ties: that is how a floor bears a tower. Then members that
 * still press on each other are pooled, and move as one with their momentum kept.
 */
export class Chain {
  /** By member: the result, and by how much the limits on its two sides conflict. */
  change = new Float64Array(0);
  squeeze = new Float64Array(0);
  /** By member: how much less range the solids have left it than it might have needed. */
  held = new Float64Array(0);
  mass = new Float64Array(0);
  private low = new Float64Array(0);
  private high = new Float64Array(0);
  private ownHigh = new Float64Array(0);
  /** Pools are trees. A member's change is the sum of `change` on the way to its root, which has the pool's mass and limits. */
  private parent = new Int32Array(0);
  private size = new Int32Array(0);
  /** While sorting: the ties that still lead into each member, and the first that leads out. */
  private waiting = new Int32Array(0);
  private firstOut = new Int32Array(0);
  private count = 0;
  // The ties, and their indexes in an order in which those into a member come before those out of it.
  private readonly from: number[] = [];
  private readonly to: number[] = [];
  private readonly need: number[] = [];
  private readonly nextOut: number[] = [];
  private readonly order: number[] = [];
  private ties = 0;
  private ordered = 0;
  private mostNeeded = 0;

  /** Then fill in `mass`, and add the ties. */
  reset(count: number): void {
    this.count = count;
    this.ties = this.mostNeeded = 0;
    if (this.change.length < count) {
      for (const name of ['change', 'squeeze', 'held', 'mass', 'low', 'high', 'ownHigh'] as const)
        this[name] = new Float64Array(count * 2);
      for (const name of ['parent', 'size', 'waiting', 'firstOut'] as const)
        this[name] = new Int32Array(count * 2);
    }
    for (let i = 0; i < count; i++) {
      this.waiting[i] = 0;
      this.firstOut[i] = -1;
    }
  }

  tie(from: number, to: number, need: number): void {
    const tie = this.ties++;
    this.from[tie] = from;
    this.to[tie] = to;
    this.need[tie] = need;
    this.nextOut[tie] = this.firstOut[from];
    this.firstOut[from] = tie;
    this.waiting[to]++;
    this.mostNeeded = Math.max(this.mostNeeded, need);
  }

  /** Sets `change` and `squeeze`, and returns true, if any tie needs more than `tolerance`. */
  solve(room: Room, tolerance: number): boolean {
    if (this.mostNeeded <= tolerance) return false;
    const { count, low, high, change } = this;
    this.sort();
    // No member need go further than if all the pushing went its way.
    for (let i = 0; i < count; i++) low[i] = high[i] = 0;
    this.raise(high);
    this.lower(low);
    for (let i = 0; i < count; i++) {
      this.held[i] = high[i] - low[i];
      if (high[i] > 0) high[i] = room(i, high[i]);
      if (low[i] < 0) low[i] = room(i, low[i]);
    }
    this.lower(high);
    this.raise(low);
    for (let i = 0; i < count; i++) {
      this.held[i] -= high[i] - low[i];
      this.squeeze[i] = Math.max(low[i] - high[i], 0);
      if (low[i] > high[i]) low[i] = high[i] = (low[i] + high[i]) / 2;
      change[i] = Math.min(Math.max(0, low[i]), high[i]);
    }
    this.poolAll();
    return true;
  }

  /** Ties in a ring, which only deep overlaps make, are left out. */
  private sort(): void {
    const { order, waiting, to } = this;
    this.ordered = 0;
    for (let i = 0; i < this.count; i++) if (waiting[i] === 0) this.release(i);
    for (let i = 0; i < this.ordered; i++) if (--waiting[to[order[i]]] === 0) this.release(to[order[i]]);
  }

  private release(member: number): void {
    for (let tie = this.firstOut[member]; tie >= 0; tie = this.nextOut[tie]) this.order[this.ordered++] = tie;
  }

  /** Meets every tie by raising the values ahead. */
  private raise(values: Float64Array, limits?: Float64Array): void {
    const { order, from, to, need } = this;
    for (let i = 0; i < this.ordered; i++) {
      const tie = order[i];
      const least = Math.min(values[from[tie]] + need[tie], limits ? limits[to[tie]] : Infinity);
      if (least > values[to[tie]]) values[to[tie]] = least;
    }
  }

  /** Meets every tie by lowering the values behind. */
  private lower(values: Float64Array): void {
    const { order, from, to, need } = this;
    for (let i = this.ordered - 1; i >= 0; i--) {
      const tie = order[i];
      values[from[tie]] = Math.min(values[from[tie]], values[to[tie]] - need[tie]);
    }
  }

  private poolAll(): void {
    const { count, order, ordered, change, low, high, ownHigh, parent, size } = this;
    for (let i = 0; i < count; i++) {
      parent[i] = i;
      size[i] = 1;
      ownHigh[i] = high[i];
    }
    let pooled = 0;
    for (let pass = 0, before = -1; pass < MAX_PASSES && pooled > before; pass++) {
      before = pooled;
      for (let i = 0; i < ordered; i++) if (this.pool(order[pass % 2 ? ordered - 1 - i : i])) pooled++;
    }
    if (pooled === 0) return;
    // The limits have served, so `low` can hold the sums for a moment.
    for (let i = 0; i < count; i++) low[i] = this.total(i);
    for (let i = 0; i < count; i++) change[i] = low[i];
    this.raise(change, ownHigh);
  }

  private root(member: number): number {
    let at = member;
    while (this.parent[at] !== at) at = this.parent[at];
    return at;
  }

  private total(member: number): number {
    let sum = this.change[member];
    for (let at = member; this.parent[at] !== at; at = this.parent[at]) sum += this.change[this.parent[at]];
    return sum;
  }

  /** Joins the pools at the two ends of a tie that isn't met, and tells whether it has. */
  private pool(tie: number): boolean {
    const { change, mass, low, high, size } = this;
    const lack = this.need[tie] - this.total(this.to[tie]) + this.total(this.from[tie]);
    if (lack <= 1e-9) return false;
    const behind = this.root(this.from[tie]);
    const ahead = this.root(this.to[tie]);
    if (behind === ahead) return false;
    const fairShare = (lack * mass[behind]) / (mass[behind] + mass[ahead]);
    const forward = Math.min(
      Math.max(fairShare, lack - change[behind] + low[behind]),
      high[ahead] - change[ahead],
    );
    change[ahead] += forward;
    change[behind] = Math.max(change[behind] + forward - lack, low[behind]);
    const root = size[behind] < size[ahead] ? ahead : behind;
    const branch = behind + ahead - root;
    change[branch] -= change[root];
    low[root] = Math.max(low[root], low[branch] - change[branch]);
    high[root] = Math.min(high[root], high[branch] - change[branch]);
    mass[root] += mass[branch];
    size[root] += size[branch];
    this.parent[branch] = root;
    return true;
  }
}
