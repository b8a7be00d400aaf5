/** A growing list of integers, which keeps its memory when emptied. */
export class IntList {
  values = new Int32Array(8);
  length = 0;

  push(value: number): void {
    if (this.length === this.values.length) this.reserve(this.length + 1);
    this.values[this.length++] = value;
  }

  /** Empties it, and frees what a large batch has left. */
  release(): void {
    this.length = 0;
    if (this.values.length > 4096) this.values = new Int32Array(8);
  }

  /** Its values, with room for so many. */
  reserve(length: number): Int32Array {
    const { values } = this;
    if (length <= values.length) return values;
    this.values = new Int32Array(Math.max(length, values.length * 2));
    this.values.set(values);
    return this.values;
  }
}

/** A large buffer begins 16 bytes into a page, so this many more bring its records in line with pairs of cache lines. */
const PADDING_BYTES = 112;

/** An array for records, which begins with the `earlier` ones. */
export function records(length: number, earlier?: Int32Array): Int32Array<ArrayBuffer> {
  const values = new Int32Array(new ArrayBuffer(PADDING_BYTES + length * 4), PADDING_BYTES);
  if (earlier) values.set(earlier);
  return values;
}

/** In integers. The system may keep the memory of a smaller array after it is outgrown, so those grow in longer strides. */
const LARGE_ARRAY = 2 ** 22;

/** The length to which a full array of records grows. */
export const longer = (length: number): number => length * (length < LARGE_ARRAY ? 4 : 2);

/** The first multiple of `ticks` from `tick` on. */
export const nextMultiple = (tick: number, ticks: number): number =>
  tick + ticks - 1 - ((tick + ticks - 1) % ticks);

export const WHEEL_TICKS = 1024;

/** The mark of whatever is scheduled for a tick: never 0. An entry counts only while its owner bears it. */
export const stampOf = (tick: number): number => (tick & (WHEEL_TICKS - 1)) + 1;

/** A list for each of the coming ticks, by stamp. */
export class Wheel {
  private readonly lists: (IntList | undefined)[] = new Array(WHEEL_TICKS + 1).fill(undefined);
  private readonly spare: IntList[] = [];

  add(stamp: number, value: number): void {
    (this.lists[stamp] ?? this.begin(stamp)).push(value);
  }

  /** Takes out a tick's list, to be given back with `recycle`. */
  take(stamp: number): IntList | undefined {
    const list = this.lists[stamp];
    this.lists[stamp] = undefined;
    return list;
  }

  recycle(list: IntList): void {
    list.length = 0;
    this.spare.push(list);
  }

  private begin(stamp: number): IntList {
    const list = this.spare.pop() ?? new IntList();
    this.lists[stamp] = list;
    return list;
  }
}
