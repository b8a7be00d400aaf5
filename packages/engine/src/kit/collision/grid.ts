/**
 * The broad phase: boxes, counting-sorted into a grid that wraps around, so that it covers any world.
 * `bounds` has left, top, right and bottom for each box; bucket `b` is `items[starts[b]..starts[b + 1]]`.
 */
export class Grid {
  bounds = new Float64Array(0);
  private count = 0;
  private starts = new Int32Array(0);
  private items = new Int32Array(0);
  /** The first column and row of each box, and how many of each it covers. */
  private cells = new Int32Array(0);
  /** Powers of two. */
  private columns = 1;
  private rows = 1;
  private perUnit = 1;

  reset(count: number): void {
    this.count = count;
    if (this.bounds.length < count * 4) this.bounds = new Float64Array(count * 8);
  }

  place(
    index: number,
    x: number,
    y: number,
    halfWidth: number,
    halfHeight: number,
    dx: number,
    dy: number,
  ): void {
    const { bounds } = this;
    bounds[index * 4] = x - halfWidth + Math.min(dx, 0);
    bounds[index * 4 + 1] = y - halfHeight + Math.min(dy, 0);
    bounds[index * 4 + 2] = x + halfWidth + Math.max(dx, 0);
    bounds[index * 4 + 3] = y + halfHeight + Math.max(dy, 0);
  }

  sort(): void {
    const { bounds, count } = this;
    let sizes = 0;
    for (let i = 0; i < count * 4; i += 4)
      sizes += bounds[i + 2] - bounds[i] + bounds[i + 3] - bounds[i + 1] || 0;
    this.perUnit = sizes > 0 ? count / sizes / 1.5 : 1;
    this.shape();
    this.cover();
    const buckets = this.columns * this.rows;
    if (this.starts.length !== buckets + 1) this.starts = new Int32Array(buckets + 1);
    const starts = this.starts.fill(0);
    this.scatter(false);
    for (let b = 1; b <= buckets; b++) starts[b] += starts[b - 1];
    if (this.items.length < starts[buckets]) this.items = new Int32Array(starts[buckets] * 2);
    this.scatter(true);
  }

  get cellSize(): number {
    return 1 / this.perUnit;
  }

  /** Calls back once for each two boxes that touch, the lower index first. */
  pairs(found: (a: number, b: number) => void): void {
    const { bounds, starts, items, columns, rows, perUnit } = this;
    for (let bucket = 0; bucket < columns * rows; bucket++) {
      const end = starts[bucket + 1];
      for (let i = starts[bucket]; i < end - 1; i++) {
        const a = items[i] * 4;
        const left = bounds[a];
        const top = bounds[a + 1];
        const right = bounds[a + 2];
        const bottom = bounds[a + 3];
        for (let j = i + 1; j < end; j++) {
          const b = items[j] * 4;
          if (
            !(
              +(bounds[b] <= right) &
              +(bounds[b + 2] >= left) &
              +(bounds[b + 1] <= bottom) &
              +(bounds[b + 3] >= top)
            )
          )
            continue;
          // They may share many buckets, but only one holds the corner of their overlap.
          const column = Math.floor(Math.max(left, bounds[b]) * perUnit) & (columns - 1);
          const row = Math.floor(Math.max(top, bounds[b + 1]) * perUnit) & (rows - 1);
          if (row * columns + column === bucket) found(a >> 2, b >> 2);
        }
      }
    }
  }

  /** Calls back, perhaps more than once, for each box that touches an area. */
  near(left: number, top: number, right: number, bottom: number, found: (index: number) => void): void {
    const { bounds, starts, items, columns, rows, perUnit } = this;
    const firstColumn = Math.floor(left * perUnit);
    const firstRow = Math.floor(top * perUnit);
    const width = Math.min(Math.floor(right * perUnit) - firstColumn + 1, columns) | 0;
    const height = Math.min(Math.floor(bottom * perUnit) - firstRow + 1, rows) | 0;
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        const bucket =
          (((firstRow | 0) + row) & (rows - 1)) * columns + (((firstColumn | 0) + column) & (columns - 1));
        for (let i = starts[bucket]; i < starts[bucket + 1]; i++) {
          const at = items[i] * 4;
          if (
            +(bounds[at] <= right) &
            +(bounds[at + 2] >= left) &
            +(bounds[at + 1] <= bottom) &
            +(bounds[at + 3] >= top)
          )
            found(items[i]);
        }
      }
    }
  }

  /** Makes about a bucket for each box, in the proportions of where they are, so that a long level doesn't pile up. */
  private shape(): void {
    const { bounds, count } = this;
    let [across, down] = [0, 0];
    const step = 4 * Math.ceil(count / 64);
    for (let i = 0; i < count * 4; i += step) {
      across += Math.abs(bounds[i] - bounds[0]) || 0;
      down += Math.abs(bounds[i + 1] - bounds[1]) || 0;
    }
    this.columns = this.rows = 1;
    while (this.columns * this.rows < count * 2) {
      if (across / this.columns >= down / this.rows) this.columns *= 2;
      else this.rows *= 2;
    }
  }

  /** Works out the cells that each box covers. */
  private cover(): void {
    const { bounds, count, columns, rows, perUnit } = this;
    if (this.cells.length < count * 4) this.cells = new Int32Array(count * 8);
    const { cells } = this;
    for (let i = 0; i < count * 4; i += 4) {
      const left = Math.floor(bounds[i] * perUnit);
      const top = Math.floor(bounds[i + 1] * perUnit);
      cells[i] = left & (columns - 1);
      cells[i + 1] = top & (rows - 1);
      cells[i + 2] = Math.min(Math.floor(bounds[i + 2] * perUnit) - left + 1, columns);
      cells[i + 3] = Math.min(Math.floor(bounds[i + 3] * perUnit) - top + 1, rows);
    }
  }

  /** Counts each bucket's boxes, or fills the buckets from their ends. */
  private scatter(fill: boolean): void {
    const { cells, starts, items, columns, rows } = this;
    for (let i = this.count - 1; i >= 0; i--) {
      const left = cells[i * 4];
      const top = cells[i * 4 + 1];
      const right = left + cells[i * 4 + 2];
      const bottom = top + cells[i * 4 + 3];
      for (let y = top; y < bottom; y++) {
        for (let x = left; x < right; x++) {
          const bucket = (y & (rows - 1)) * columns + (x & (columns - 1));
          if (fill) items[--starts[bucket]] = i;
          else starts[bucket]++;
        }
      }
    }
  }
}
