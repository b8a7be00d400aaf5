/** In integers: a page of memory, which is a multiple of every ring. */
const PAGE = 1024;

interface Shelf {
  /** Where its next block begins, unless that is the end of a page. */
  next: number;
  readonly spare: number[];
}

/**
 * Shares out the offsets of a pool, in blocks whose lengths are powers of two. Each shelf has pages of its own, so
 * that blocks of one sort lie close together, and begin at multiples of their length or of a page.
 */
export class Shelves {
  /** The end of the last page. The first is left empty, so that no block has the offset 0. */
  used = PAGE;
  private readonly shelves: (Shelf | undefined)[] = [];

  /** All blocks of a shelf have one length. */
  take(index: number, length: number): number {
    this.shelves[index] ??= { next: 0, spare: [] };
    const shelf = this.shelves[index];
    const spare = shelf.spare.pop();
    if (spare) return spare;
    if (shelf.next % PAGE === 0) {
      shelf.next = this.used;
      this.used += Math.max(PAGE, length);
    }
    shelf.next += length;
    return shelf.next - length;
  }

  giveBack(index: number, block: number): void {
    this.shelves[index]?.spare.push(block);
  }
}
