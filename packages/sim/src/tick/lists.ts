/** A growing list of integers, which keeps its memory when emptied. */
export class IntList {
  values = new Int32Array(8);
  length = 0;

  push(value: number): void {
    if (this.length === this.values.length) this.values = grown(this.values, this.length * 2);
    this.values[this.length++] = value;
  }
}

export function grown(values: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const longer = new Int32Array(length);
  longer.set(values);
  return longer;
}

export const WHEEL_TICKS = 1024;

/** The mark of whatever is scheduled for a tick: never 0. An entry counts only while its owner bears it. */
export const stampOf = (tick: number): number => (tick & (WHEEL_TICKS - 1)) + 1;

/** A list for each of the coming ticks, by stamp. */
export class Wheel {
  private readonly lists: (IntList | undefined)[] = new Array(WHEEL_TICKS + 1).fill(undefined);
  private readonly spare: IntList[] = [];

  add(stamp: number, value: number): void {
    this.lists[stamp] ??= this.spare.pop() ?? new IntList();
    this.lists[stamp].push(value);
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
}
