import { records } from './lists.ts';
import { FLOATS, NODE, SHORTS } from './nodes.ts';

export interface Places {
  readonly x: Int32Array;
  readonly y: Int32Array;
  readonly type: Uint16Array;
  readonly rotation: Uint8Array;
}

/** All that is kept for each entity. */
interface Store {
  readonly nodes: Int32Array;
  readonly shorts: Uint16Array;
  readonly floats: Float64Array;
  readonly structures: Places;
}

/** The integers that hold a structure's place. */
const PLACE = 3;

/** One buffer holds it all, since the system takes a large one back once it is outgrown, and may not a small one. */
export function storeFor(capacity: number, earlier?: Store): Store {
  const { buffer, byteOffset } = records(capacity * (NODE + PLACE));
  const after = (bytes: number): number => byteOffset + capacity * (NODE * 4 + bytes);
  const nodes = new Int32Array(buffer, byteOffset, capacity * NODE);
  const structures = {
    x: new Int32Array(buffer, after(0), capacity),
    y: new Int32Array(buffer, after(4), capacity),
    type: new Uint16Array(buffer, after(8), capacity),
    rotation: new Uint8Array(buffer, after(10), capacity),
  };
  if (earlier) {
    nodes.set(earlier.nodes);
    for (const name of ['x', 'y', 'type', 'rotation'] as const)
      structures[name].set(earlier.structures[name]);
  }
  const shorts = new Uint16Array(buffer, byteOffset, capacity * SHORTS);
  return { nodes, shorts, floats: new Float64Array(buffer, byteOffset, capacity * FLOATS), structures };
}
