import type { PathGrid } from './grid.ts';

/** Right, down, left and up, and then the diagonal that follows each of those clockwise. */
export const STEP_X = /* @__PURE__ */ new Int8Array([1, 0, -1, 0, 1, -1, -1, 1]);
export const STEP_Y = /* @__PURE__ */ new Int8Array([0, 1, 0, -1, 1, 1, -1, -1]);
/** In `came`, a cell that the search began from. */
export const SOURCE = 8;
/** Of the many equally good cells on open ground, this prefers those nearer the goal. No path grows by more. */
const TIE_BREAK = 1 + 1e-10;

/**
 * What a search knows of each cell: the cost of the best way there, and that way's last step. Both hold only where
 * `marks` is `stamp` (reached) or `stamp + 1` (settled), so that the arrays can be used again without clearing. The
 * frontier is a binary heap in `keys` and `cells`, in which a cell may stand more than once.
 */
export interface Workspace {
  readonly spent: Float64Array;
  readonly came: Uint8Array;
  readonly marks: Uint32Array;
  stamp: number;
  keys: Float64Array;
  cells: Int32Array;
  size: number;
}

/** A* towards `goal`, or with none Dijkstra's search outwards. It is plain data, so that a job can hold it. */
export interface Search {
  readonly grid: PathGrid;
  readonly space: Workspace;
  readonly diagonals: boolean;
  /** A column and a row, which may lie outside the grid. */
  goal: readonly number[] | undefined;
  readonly maxCost: number;
  settled: number;
  /** The settled cell that is nearest to the goal, and the square of its distance. */
  nearest: number;
  gap: number;
}

export const createWorkspace = (cells: number): Workspace => ({
  spent: new Float64Array(cells),
  came: new Uint8Array(cells),
  marks: new Uint32Array(cells),
  stamp: 1,
  keys: new Float64Array(256),
  cells: new Int32Array(256),
  size: 0,
});

let scratch: Workspace | undefined;

/** A workspace for a search that ends before the next begins. A short search on a large grid then costs little. */
export function scratchWorkspace(cells: number): Workspace {
  if (!scratch || scratch.marks.length < cells || scratch.stamp > 2 ** 30) scratch = createWorkspace(cells);
  scratch.stamp += 2;
  scratch.size = 0;
  return scratch;
}

function grow(space: Workspace): void {
  const { keys, cells } = space;
  space.keys = new Float64Array(keys.length * 2);
  space.cells = new Int32Array(cells.length * 2);
  space.keys.set(keys);
  space.cells.set(cells);
}

function push(space: Workspace, key: number, cell: number): void {
  if (space.size === space.keys.length) grow(space);
  const { keys, cells } = space;
  let at = space.size++;
  while (at > 0) {
    const parent = (at - 1) >> 1;
    if (keys[parent] < key) break;
    keys[at] = keys[parent];
    cells[at] = cells[parent];
    at = parent;
  }
  keys[at] = key;
  cells[at] = cell;
}

function pop(space: Workspace): number {
  const { keys, cells } = space;
  const first = cells[0];
  const size = --space.size;
  const key = keys[size];
  let at = 0;
  for (let child = 1; child < size; child = at * 2 + 1) {
    if (child + 1 < size && keys[child + 1] < keys[child]) child++;
    if (key <= keys[child]) break;
    keys[at] = keys[child];
    cells[at] = cells[child];
    at = child;
  }
  keys[at] = key;
  cells[at] = cells[size];
  return first;
}

export function addSource(space: Workspace, cell: number): void {
  space.spent[cell] = 0;
  space.came[cell] = SOURCE;
  space.marks[cell] = space.stamp;
  push(space, 0, cell);
}

/** Takes at most `steps` cells from the frontier. Returns true once the goal is settled, or all that can be is. */
export function advanceSearch(search: Search, steps: number): boolean {
  const { space, diagonals, goal, maxCost } = search;
  const { columns, rows, costs, cheapest } = search.grid;
  const { spent, came, marks, stamp } = space;
  const goalX = goal ? goal[0] : 0;
  const goalY = goal ? goal[1] : 0;
  const weight = goal ? cheapest * TIE_BREAK : 0;
  const saving = diagonals ? 2 - Math.SQRT2 : 0;
  const ways = diagonals ? 0xff : 0xf;
  for (let left = steps; left > 0 && space.size > 0; left--) {
    const cell = pop(space);
    if (marks[cell] !== stamp) continue;
    marks[cell] = stamp + 1;
    search.settled++;
    const y = (cell / columns) | 0;
    const x = cell - y * columns;
    const gap = (x - goalX) * (x - goalX) + (y - goalY) * (y - goalY);
    if (goal && gap < search.gap) {
      search.gap = gap;
      search.nearest = cell;
      if (gap === 0) return true;
    }

    // A bit for each open side, and the first again, so that each diagonal finds its two sides next to each other.
    let open = 0;
    if (x + 1 < columns && costs[cell + 1] < Infinity) open |= 0b10001;
    if (y + 1 < rows && costs[cell + columns] < Infinity) open |= 0b10;
    if (x > 0 && costs[cell - 1] < Infinity) open |= 0b100;
    if (y > 0 && costs[cell - columns] < Infinity) open |= 0b1000;
    for (let rest = ((open & 15) | ((open & (open >> 1)) << 4)) & ways; rest !== 0; rest &= rest - 1) {
      const way = 31 - Math.clz32(rest & -rest);
      const next = cell + STEP_X[way] + STEP_Y[way] * columns;
      const mark = marks[next];
      if (mark === stamp + 1) continue;
      // Half of a step lies in each cell.
      const total = spent[cell] + (costs[cell] + costs[next]) * (way < 4 ? 0.5 : Math.SQRT1_2);
      if (total === Infinity || total > maxCost || (mark === stamp && total >= spent[next])) continue;
      spent[next] = total;
      came[next] = way;
      marks[next] = stamp;
      const dx = Math.abs(x + STEP_X[way] - goalX);
      const dy = Math.abs(y + STEP_Y[way] - goalY);
      push(space, total + (dx + dy - saving * Math.min(dx, dy)) * weight, next);
    }
  }
  return space.size === 0;
}

/** In short runs, since a JavaScript engine makes better code for a function that it calls often than for one long loop. */
export function completeSearch(search: Search): void {
  while (!advanceSearch(search, 256));
}

/** The cell that a way comes from, which reached `cell` by this step. */
export const cellBefore = (cell: number, way: number, columns: number): number =>
  cell - STEP_X[way] - STEP_Y[way] * columns;
