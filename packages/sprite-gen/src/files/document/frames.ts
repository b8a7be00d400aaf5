import { checkWhole } from '../../image/image.ts';
import { checkFrame, mapCels, type PixelDocument, type Slice, type Tag } from './document.ts';

/** Each frame keeps the key that held for it. `sources` has the old number of each new frame. */
function followKeys(slice: Slice, sources: readonly number[]): Slice {
  const held = sources.map((source) => slice.keys.findLast((key) => key.frame <= source));
  return {
    ...slice,
    keys: held.flatMap((key, frame) => (key && key !== held[frame - 1] ? { ...key, frame } : [])),
  };
}

/**
 * A document with the frames `from` to `to` moved in front of the frame `before`, or to the end if that is their
 * count. A tag that lies within them goes along. Any other loses those that leave it, and gains those that land in it.
 */
export function moveFrames(document: PixelDocument, from: number, to: number, before: number): PixelDocument {
  const { frames } = document;
  checkFrame(document, to);
  checkWhole('The first frame', from, 0, to);
  checkWhole('The frame to move them before', before, 0, frames.length);
  if (before >= from && before <= to + 1) return document;
  const sources = [...frames.keys()];
  const moved = sources.splice(from, to - from + 1);
  sources.splice(before > to ? before - moved.length : before, 0, ...moved);

  const follow = (tag: Tag): Tag => {
    const goesAlong = tag.from >= from && tag.to <= to;
    const isReordered = from >= tag.from && to <= tag.to && before >= tag.from && before <= tag.to + 1;
    const stays = (source: number): boolean =>
      source >= tag.from && source <= tag.to && (goesAlong || isReordered || source < from || source > to);
    return { ...tag, from: sources.findIndex(stays), to: sources.findLastIndex(stays) };
  };
  return {
    ...document,
    frames: sources.map((source) => frames[source]),
    layers: mapCels(document.layers, (cels) => sources.map((source) => cels[source])),
    tags: document.tags.map(follow),
    slices: document.slices.map((slice) => followKeys(slice, sources)),
  };
}
