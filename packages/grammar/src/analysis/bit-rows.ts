import { components } from './graph.ts';

/** Many sets of small integers in one array: a row of bits for each. */
export class BitRows {
  private readonly width: number;
  private readonly words: Int32Array;

  constructor(rows: number, bits: number) {
    this.width = (bits + 31) >> 5;
    this.words = new Int32Array(rows * this.width);
  }

  has(row: number, bit: number): boolean {
    return (this.words[row * this.width + (bit >> 5)] & (1 << bit)) !== 0;
  }

  add(row: number, bit: number): void {
    this.words[row * this.width + (bit >> 5)] |= 1 << bit;
  }

  clear(row: number): void {
    this.words.fill(0, row * this.width, (row + 1) * this.width);
  }

  /** Adds a row of `source`, which has the same width, to `row`. */
  merge(row: number, source: BitRows, sourceRow: number): void {
    const { width, words } = this;
    for (let i = 0; i < width; i++) words[row * width + i] |= source.words[sourceRow * width + i];
  }

  list(row: number): number[] {
    const bits: number[] = [];
    for (let i = 0; i < this.width; i++) {
      for (let word = this.words[row * this.width + i]; word !== 0; word &= word - 1) {
        bits.push(i * 32 + 31 - Math.clz32(word & -word));
      }
    }
    return bits;
  }

  /** Gives each row the bits of every row that it can reach, in one pass over the edges. */
  close(edges: readonly (readonly number[])[]): void {
    for (const members of components(edges)) {
      for (const member of members) {
        this.merge(members[0], this, member);
        for (const target of edges[member]) this.merge(members[0], this, target);
      }
      for (const member of members) this.merge(member, this, members[0]);
    }
  }
}
