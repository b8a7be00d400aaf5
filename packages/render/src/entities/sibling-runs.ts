/** A world's children in the order of their ids, cut wherever the parent changes. What siblings share is then done once. */
export class SiblingRuns {
  count = 0;
  /** By run: its parent, and where it starts among the children. One more start marks the end. */
  parents = new Int32Array(0);
  starts = new Int32Array(0);
  children: Uint32Array = new Uint32Array(0);

  cut(children: Uint32Array, parentOf: Uint32Array): void {
    if (this.starts.length <= children.length) {
      this.parents = new Int32Array(children.length * 2 + 1);
      this.starts = new Int32Array(this.parents.length);
    }
    const { parents, starts } = this;
    let count = 0;
    for (let i = 0, last = 0; i < children.length; i++) {
      const parent = parentOf[children[i]] | 0;
      // Without a branch, since runs may have any length.
      parents[count] = parent;
      starts[count] = i;
      count = (count + +(parent !== last)) | 0;
      last = parent;
    }
    starts[count] = children.length;
    this.count = count;
    this.children = children;
  }
}
