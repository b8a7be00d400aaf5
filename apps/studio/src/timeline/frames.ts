import { cloneImage, type RgbaImage } from '@tickwork/sprite-gen';
import { type ImageLayer, moveFrames, type PixelDocument } from '@tickwork/sprite-gen/files';
import { settle } from '../paint/edit.ts';
import { withCels } from '../paint/layers.ts';
import { changeDocument } from '../paint/structure.ts';
import { update, work } from '../work/studio.ts';
import { isWithin, selectedFrames, selectFrames } from './range.ts';

/** Keeps tags and slices on their frames, given where each frame's start and end go. */
function shiftMarkers(
  { tags, slices }: PixelDocument,
  startOf: (frame: number) => number,
  endOf: (frame: number) => number,
): Partial<PixelDocument> {
  return {
    tags: tags
      .map((tag) => ({ ...tag, from: startOf(tag.from), to: endOf(tag.to) }))
      .filter(({ from, to }) => from <= to),
    slices: slices.map((slice) => ({
      ...slice,
      keys: slice.keys.map((key) => ({ ...key, frame: startOf(key.frame) })),
    })),
  };
}

/** Cels with pixels of their own. Those that were linked to each other still are. */
export function copyCels(cels: ImageLayer['cels']): ImageLayer['cels'] {
  const copies = new Map<RgbaImage, RgbaImage>();
  return cels.map((cel) => {
    if (!cel) return undefined;
    const image = copies.get(cel.image) ?? cloneImage(cel.image);
    copies.set(cel.image, image);
    return { ...cel, image };
  });
}

/** Adds one empty frame after the selected ones, or a copy of them. A continuous layer's cels are always linked. */
export function addFrame(content: 'copy' | 'linked' | 'empty'): void {
  const [first, to] = selectedFrames();
  const from = content === 'empty' ? to : first;
  const count = to - from + 1;
  changeDocument((document) => ({
    ...shiftMarkers(
      document,
      (frame) => (frame > to ? frame + count : frame),
      (frame) => (frame >= to ? frame + count : frame),
    ),
    layers: withCels(document.layers, (cels, { continuous }) => {
      const originals = content === 'empty' ? [undefined] : cels.slice(from, to + 1);
      return cels.toSpliced(
        to + 1,
        0,
        ...(content === 'linked' || continuous ? originals : copyCels(originals)),
      );
    }),
    frames: document.frames.toSpliced(to + 1, 0, ...document.frames.slice(from, to + 1)),
  }));
  selectFrames([to + 1, to + count]);
}

export function deleteFrames(): void {
  const [from, to] = selectedFrames();
  const count = to - from + 1;
  if (work.document.frames.length === count) throw new Error('A document needs a frame.');
  changeDocument((document) => ({
    ...shiftMarkers(
      document,
      (frame) => (frame > from ? Math.max(frame - count, from) : frame),
      (frame) => (frame >= from ? Math.max(frame - count, from - 1) : frame),
    ),
    layers: withCels(document.layers, (cels) => cels.toSpliced(from, count)),
    frames: document.frames.toSpliced(from, count),
  }));
  selectFrames([from, from]);
}

/** Moves the selected frames in front of another, or to the end. */
export function placeFrames(before: number): void {
  const [from, to] = selectedFrames();
  if (before < 0 || before > work.document.frames.length || isWithin([from, to + 1], before)) return;
  changeDocument((document) => moveFrames(document, from, to, before));
  const first = before > to ? before - (to - from + 1) : before;
  selectFrames([first, first + to - from]);
}

/** Moves the selected frames one place earlier (−1) or later (1). */
export const nudgeFrames = (by: number): void =>
  placeFrames(by < 0 ? selectedFrames()[0] - 1 : selectedFrames()[1] + 2);

export function reverseFrames(): void {
  const [from, to] = selectedFrames();
  const reversed = <Item>(list: Item[]): Item[] =>
    list.map((item, frame) => (isWithin([from, to], frame) ? list[from + to - frame] : item));
  changeDocument(({ layers, frames }) => ({ layers: withCels(layers, reversed), frames: reversed(frames) }));
}

export function setDuration(durationMs: number): void {
  const selected = selectedFrames();
  changeDocument(({ frames }) => ({
    frames: frames.map((each, frame) => (isWithin(selected, frame) ? { durationMs } : each)),
  }));
}

export function goToFrame(frame: number): void {
  settle();
  const { length } = work.document.frames;
  update({ frame: (frame + length) % length, range: undefined });
}
