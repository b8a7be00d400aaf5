import type { Entity } from '../entities/entity-table.ts';

const WORDS_PER_BLOCK = 32;

/** The index of the lowest bit that is set. */
const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

/** A set of entities as one bit for each id. A count for each block of 1,024 ids lets a reader skip ahead. */
export class EntitySet {
  size = 0;
  private words = new Int32Array(0);
  private counts = new Int32Array(0);

  /** Makes room for the ids below `limit`. */
  reserve(limit: number): void {
    if (limit <= this.words.length * 32) return;
    const { words, counts } = this;
    this.counts = new Int32Array((limit >> 9) + 1);
    this.counts.set(counts);
    this.words = new Int32Array(this.counts.length * WORDS_PER_BLOCK);
    this.words.set(words);
  }

  has(entity: Entity): boolean {
    return (this.words[entity >> 5] & (1 << entity)) !== 0;
  }

  /** Adds the entity if it is absent, and removes it if it is present. */
  flip(entity: Entity): void {
    const change = this.has(entity) ? -1 : 1;
    this.words[entity >> 5] ^= 1 << entity;
    this.counts[entity >> 10] += change;
    this.size += change;
  }

  /** The entity that has `index` lower ones in the set. */
  at(index: number): Entity {
    let block = 0;
    let left = index;
    while (left >= this.counts[block]) left -= this.counts[block++];
    for (let i = block * WORDS_PER_BLOCK; ; i++) {
      for (let rest = this.words[i]; rest !== 0; rest &= rest - 1) {
        if (left-- === 0) return i * 32 + lowestBit(rest);
      }
    }
  }

  /** Fills `list` with the entities in ascending order, and returns it. */
  writeTo<List extends Entity[] | Uint32Array>(list: List): List {
    const { words, counts } = this;
    let next = 0;
    for (let block = 0; block < counts.length; block++) {
      if (counts[block] === 0) continue;
      for (let i = block * WORDS_PER_BLOCK; i < (block + 1) * WORDS_PER_BLOCK; i++) {
        const first = i << 5;
        let rest = words[i];
        if (rest === -1) for (let bit = 0; bit < 32; bit++) list[next++] = first + bit;
        else for (; rest !== 0; rest &= rest - 1) list[next++] = first + lowestBit(rest);
      }
    }
    return list;
  }

  copy(): EntitySet {
    const copy = new EntitySet();
    copy.size = this.size;
    copy.words = this.words.slice();
    copy.counts = this.counts.slice();
    return copy;
  }
}
