import type { RgbaImage } from '@tickwork/sprite-gen';
import { type Home, type Tab, ui, update, type Work, work } from './studio.ts';

/** The pixels that an edit changed, and what they were on the other side of it: eight bytes for each. */
export interface Patch {
  readonly image: RgbaImage;
  readonly places: Uint32Array;
  readonly others: Uint32Array;
}

/** Where the artist is in the document. */
export type Place = Pick<typeof ui, 'layer' | 'frame' | 'selection'>;

export const currentPlace = (): Place => ({ layer: ui.layer, frame: ui.frame, selection: ui.selection });

/** Undoing and redoing both swap a step's contents with the work's. */
interface Step {
  parts: Partial<Work>;
  readonly patch?: Patch;
  readonly place?: Place;
  /** Steps in a row with the same gesture are one. */
  gesture?: unknown;
}

const histories: Record<Tab, { undo: Step[]; redo: Step[] }> = {
  generate: { undo: [], redo: [] },
  paint: { undo: [], redo: [] },
};

/** Each goes up with every change that is worth saving. */
export const changeCounts: Record<Tab, number> = { generate: 0, paint: 0 };

/** Called while the work is still as it was, before another document takes its place. */
export const beforeLeaving = new Set<() => void>();

export const wordsOf = ({ data }: RgbaImage): Uint32Array =>
  new Uint32Array(data.buffer, data.byteOffset, data.length / 4);

export function patchBetween(before: RgbaImage, image: RgbaImage): Patch {
  const [old, now] = [wordsOf(before), wordsOf(image)];
  const changed: number[] = [];
  for (let i = 0; i < now.length; i++) if (old[i] !== now[i]) changed.push(i);
  const places = new Uint32Array(changed);
  return { image, places, others: places.map((place) => old[place]) };
}

function swap(parts: Partial<Work>): Partial<Work> {
  if (parts.paintHome || parts.generateHome) for (const listener of beforeLeaving) listener();
  const before = Object.fromEntries(Object.keys(parts).map((key) => [key, work[key as keyof Work]]));
  Object.assign(work, parts);
  return before;
}

/** Notes an edit that has been made. `parts` is what it replaced. */
export function record(step: Step): void {
  const tab = step.place ? 'paint' : 'generate';
  const { undo, redo } = histories[tab];
  if (!step.gesture || undo.at(-1)?.gesture !== step.gesture) undo.push(step);
  redo.length = 0;
  // A step without parts changes only the selection, which isn't saved.
  if (Object.keys(step.parts).length > 0) changeCounts[tab]++;
  update();
}

export const replace = (parts: Partial<Work>, gesture?: unknown): void =>
  record({ parts: swap(parts), gesture, ...(parts.document && { place: currentPlace() }) });

/** The name isn't part of the picture: as a step it would undo nothing visible, and cost the steps to redo. */
export function rename(name: string): void {
  work.name = name;
  changeCounts.paint++;
  update();
}

/**
 * A home for the blank picture or the preset that the next change brings. One that was never touched hands on its
 * own, so that trying the presets doesn't fill Recent.
 */
export function starterHome(tab: Tab): Home {
  const home = work[`${tab}Home`];
  const isUntouched = home.untouchedAt === changeCounts[tab];
  return Object.assign(isUntouched ? home : {}, { untouchedAt: changeCounts[tab] + 1 });
}

/** Makes the next change a step of its own. */
export function endGesture(): void {
  const last = histories[ui.tab].undo.at(-1);
  if (last) last.gesture = undefined;
}

export const canTravel = (direction: 'undo' | 'redo'): boolean => histories[ui.tab][direction].length > 0;

export function travel(direction: 'undo' | 'redo'): void {
  const history = histories[ui.tab];
  const step = history[direction].pop();
  if (!step) return;
  step.parts = swap(step.parts);
  if (step.patch) {
    const { image, places, others } = step.patch;
    const words = wordsOf(image);
    for (let i = 0; i < places.length; i++) {
      const other = others[i];
      others[i] = words[places[i]];
      words[places[i]] = other;
    }
  }
  // Pixels change in the same cel both ways, and that is the one to show.
  const place = step.place && (step.patch ? { ...step.place, selection: ui.selection } : currentPlace());
  history[direction === 'undo' ? 'redo' : 'undo'].push({ ...step, place, gesture: undefined });
  changeCounts[ui.tab]++;
  // A new object tells the canvas that its picture is out of date.
  work.document = { ...work.document };
  update({ ...step.place, range: undefined });
}
