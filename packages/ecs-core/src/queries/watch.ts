import { type Entity, type EntityTable, ID_LIMIT } from '../entities/entity-table.ts';

/** What one system saw of one query when it last looked, and how that differed from the look before. */
export class Watch {
  /** References, in ascending order of entity. Replaced, never changed, so snapshots can share it. */
  seen: Float64Array;
  entered: readonly Entity[] = [];
  exited: readonly Entity[] = [];
  private members: readonly Entity[] | undefined;
  private tick = -1;

  constructor(seen: Float64Array = new Float64Array()) {
    this.seen = seen;
  }

  /** Only the first look in a tick counts, so `entered` and `exited` agree with each other. */
  look(members: readonly Entity[], entities: EntityTable, tick: number): this {
    if (tick === this.tick) return this;
    this.tick = tick;
    const entered: Entity[] = [];
    const exited: Entity[] = [];
    this.entered = entered;
    this.exited = exited;
    if (members === this.members) return this;
    const before = this.seen;
    this.members = members;
    this.seen = new Float64Array(members.length);
    let old = 0;
    for (let i = 0; i < members.length; i++) {
      const entity = members[i];
      const ref = entities.ref(entity);
      this.seen[i] = ref;
      while (old < before.length && before[old] !== ref && before[old] % ID_LIMIT <= entity) {
        exited.push(before[old++] % ID_LIMIT);
      }
      if (before[old] === ref) old++;
      else entered.push(entity);
    }
    while (old < before.length) exited.push(before[old++] % ID_LIMIT);
    return this;
  }
}
