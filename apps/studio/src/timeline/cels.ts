import { cloneImage } from '@tickwork/sprite-gen';
import { allLayers, type ImageLayer, type Layer } from '@tickwork/sprite-gen/files';
import { settle } from '../paint/edit.ts';
import { isBackground } from '../paint/ink.ts';
import { checkUnlocked, currentLayer, listOrder, lockedBy, withCels } from '../paint/layers.ts';
import { changeDocument } from '../paint/structure.ts';
import { ui, update, work } from '../work/studio.ts';
import { copyCels } from './frames.ts';
import { isLayerInRange, isWithin, type Span, selectedCels } from './range.ts';

type Cels = ImageLayer['cels'];

/** The other frames that painting here changes. */
export function linkedFrames(): number[] {
  const layer = currentLayer();
  const cels = layer.kind === 'image' ? layer.cels : [];
  const image = cels[ui.frame]?.image;
  return [...cels.keys()].filter((frame) => image && frame !== ui.frame && cels[frame]?.image === image);
}

/** Changes the selected cels of each layer. Among several layers, the locked ones are left out. */
function changeCels(change: (selected: Cels, all: Cels) => Cels): void {
  settle();
  const layers = allLayers(work.document.layers).filter((it) => it.kind === 'image' && isLayerInRange(it));
  const unlocked = layers.filter((layer) => !lockedBy(layer));
  if (unlocked.length === 0) checkUnlocked(layers);
  const [from, to] = selectedCels().frames;
  changeDocument((document) => ({
    layers: withCels(document.layers, (cels, layer) =>
      unlocked.includes(layer)
        ? cels.toSpliced(from, to - from + 1, ...change(cels.slice(from, to + 1), cels))
        : cels,
    ),
  }));
}

/** The selected cels of a layer all become the first of them that isn't empty. */
export const linkCels = (): void => changeCels((cels) => cels.map(() => cels.find(Boolean)));

export const unlinkCels = (): void =>
  changeCels((cels, all) =>
    cels.map((cel) =>
      cel && all.filter((other) => other?.image === cel.image).length > 1
        ? { ...cel, image: cloneImage(cel.image) }
        : cel,
    ),
  );

export const clearCels = (): void => changeCels((cels) => cels.map(() => undefined));

/** The nearest offset to this one that keeps the selected cels on the timeline. */
export function limitOffset(frames: number, rows: number): { frames: number; rows: number } {
  const selected = selectedCels();
  const limit = (by: number, [from, to]: Span, count: number): number =>
    Math.min(Math.max(by, -from), count - 1 - to);
  return {
    frames: limit(frames, selected.frames, work.document.frames.length),
    rows: limit(rows, selected.rows, listOrder().length),
  };
}

/** Moves the selected cels over those that are so many frames later and rows lower. */
export function moveCels(laterFrames: number, lowerRows: number): void {
  settle();
  const by = limitOffset(laterFrames, lowerRows);
  if (by.frames === 0 && by.rows === 0) return;
  const { frames, rows } = selectedCels();
  const order = listOrder();
  const all = allLayers(work.document.layers);
  /** For each layer that gets cels, the one that they come from. */
  const sources = new Map<Layer, ImageLayer>();
  for (let row = rows[0]; row <= rows[1]; row++) {
    const [source, target] = [all[order[row]], all[order[row + by.rows]]];
    if (source.kind === 'group') continue;
    if (target.kind === 'group' || isBackground(target) !== isBackground(source))
      throw new Error(`"${target.name}" can't take the cels of "${source.name}".`);
    checkUnlocked([source, target]);
    sources.set(target, source);
  }
  changeDocument(({ layers }) => ({
    layers: withCels(layers, (cels, layer) => {
      const isLeft = [...sources.values()].includes(layer);
      const left = cels.map((cel, frame) => (isLeft && isWithin(frames, frame) ? undefined : cel));
      const source = sources.get(layer);
      if (!source) return left;
      const moved = Array.from({ length: frames[1] - frames[0] + 1 }, (_, i) => source.cels[frames[0] + i]);
      // Cels are linked only within a layer.
      return left.toSpliced(
        frames[0] + by.frames,
        moved.length,
        ...(source === layer ? moved : copyCels(moved)),
      );
    }),
  }));
  const follow = ({ frame, layer }: { frame: number; layer: number }): { frame: number; layer: number } => ({
    frame: frame + by.frames,
    layer: order[order.indexOf(layer) + by.rows],
  });
  update({ ...follow(ui), range: ui.range && { ...ui.range, ...follow(ui.range) } });
}
