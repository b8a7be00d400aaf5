import type { IntList } from './lists.ts';

/** Records begin at multiples of 16 integers. */
const RECORD_BITS = 4;

export const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);

/** A set of records, by their offsets, which it lists in the order of memory. */
export class Marks {
  /** A bit for each record. */
  private words = new Int32Array(32);
  /** A bit for each word that may have one set. */
  private summary = new Int32Array(1);

  /** Makes room for the records of an array with this length. */
  reserve(length: number): void {
    const groups = (length >> (RECORD_BITS + 10)) + 1;
    if (groups <= this.summary.length) return;
    const { words, summary } = this;
    this.words = new Int32Array(groups * 32);
    this.summary = new Int32Array(groups);
    this.words.set(words);
    this.summary.set(summary);
  }

  add(offset: number): void {
    const { words } = this;
    const index = offset >> RECORD_BITS;
    const bits = words[index >> 5];
    words[index >> 5] = bits | (1 << index);
    if (bits === 0) this.summary[index >> 10] |= 1 << (index >> 5);
  }

  delete(offset: number): void {
    const index = offset >> RECORD_BITS;
    this.words[index >> 5] &= ~(1 << index);
  }

  /** Lists those of the set that are also in another with as much room, in place of what the list held. */
  copyTo(list: IntList, within: Marks = this): void {
    const { words, summary } = this;
    let count = 0;
    for (let group = 0; group < summary.length; group++) {
      for (let filled = summary[group]; filled !== 0; filled &= filled - 1) {
        const word = (group << 5) | lowestBit(filled);
        if (words[word] === 0) summary[group] &= ~(1 << word);
        const values = list.reserve(count + 32);
        for (let bits = words[word] & within.words[word]; bits !== 0; bits &= bits - 1)
          values[count++] = ((word << 5) | lowestBit(bits)) << RECORD_BITS;
      }
    }
    list.length = count;
  }
}
