import type { Area, Point } from '../../image/image.ts';
import { type ByteReader, field, textField } from '../bytes.ts';
import type { Slice, Tag } from '../document/document.ts';
import { SLICE_FLAG, TAG_DIRECTIONS } from './format.ts';

export const MARK_COLORS_LOSS = 'The colours that mark layers, tags and slices are dropped.';

/** Reads a tags chunk. Frames beyond the last, which deleting frames can leave behind, are brought within it. */
export function readTags(chunk: ByteReader, frameCount: number, losses: Set<string>): Tag[] {
  const count = chunk.u16();
  chunk.take(8);
  return Array.from({ length: count }, () => {
    const [from, to] = [chunk.u16(), chunk.u16()].map((frame) => Math.min(frame, frameCount - 1));
    const direction = TAG_DIRECTIONS[chunk.u8()] ?? 'forward';
    const repeat = chunk.u16();
    if (chunk.take(10).subarray(6, 9).some(Boolean)) losses.add(MARK_COLORS_LOSS);
    return { name: chunk.text(), from, to, direction, repeat };
  });
}

/** The fields of a tags chunk. */
export function tagFields(tags: readonly Tag[]): Uint8Array[] {
  const fields = tags.flatMap(({ name, from, to, direction, repeat }) => [
    field(2, from),
    field(2, to),
    field(1, TAG_DIRECTIONS.indexOf(direction)),
    field(2, repeat),
    field(10),
    textField(name),
  ]);
  return [field(2, tags.length), field(8), ...fields];
}

/** Reads a slice chunk. */
export function readSlice(chunk: ByteReader): Slice {
  const [count, flags] = [chunk.u32(), chunk.u32(), chunk.u32()];
  const slice: Slice = { name: chunk.text(), keys: [] };
  const rect = (): Area => ({ x: chunk.i32(), y: chunk.i32(), width: chunk.u32(), height: chunk.u32() });
  for (let i = 0; i < count; i++) {
    const key: Slice['keys'][number] = { frame: chunk.u32(), bounds: rect() };
    if (flags & SLICE_FLAG.center) key.center = rect();
    if (flags & SLICE_FLAG.pivot) key.pivot = [chunk.i32(), chunk.i32()];
    slice.keys.push(key);
  }
  return slice;
}

/** The fields of a slice chunk. */
export function sliceFields({ name, keys }: Slice): Uint8Array[] {
  const hasCenter = keys.some((key) => key.center);
  const hasPivot = keys.some((key) => key.pivot);
  const flags = (hasCenter ? SLICE_FLAG.center : 0) | (hasPivot ? SLICE_FLAG.pivot : 0);
  const rect = (given?: Area): number[] =>
    given ? [given.x, given.y, given.width, given.height] : [0, 0, 0, 0];
  const numbers = keys.flatMap(({ frame, bounds, center, pivot = [0, 0] as Point }) => [
    frame,
    ...rect(bounds),
    ...(hasCenter ? rect(center) : []),
    ...(hasPivot ? pivot : []),
  ]);
  return [
    field(4, keys.length),
    field(4, flags),
    field(4),
    textField(name),
    ...numbers.map((value) => field(4, value)),
  ];
}
