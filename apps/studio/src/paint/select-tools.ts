import {
  combineSelections,
  isSelected,
  type Point,
  type Selection,
  selectColor,
  selectPolygon,
  type WandOptions,
} from '@tickwork/sprite-gen';
import { currentPlace, record } from '../work/history.ts';
import { type SelectMode, ui, update } from '../work/studio.ts';
import { around, clipSelection, wrapped } from './area.ts';
import { settle } from './edit.ts';
import { floatTo } from './floating.ts';
import { layerPixels } from './selection.ts';
import { shiftCel } from './structure.ts';
import type { Gesture } from './tools.ts';

export const SELECT_TOOLS = ['select', 'lasso', 'wand'] as const;

/** How far the wand and the fills follow a colour. */
export const wandOptions = (): WandOptions => ({
  contiguous: ui.contiguous,
  connectivity: ui.eightWay ? 8 : 4,
  tiling: ui.tiled,
});

/** Drags the selection's pixels, or without one the whole cel. */
export function carry(start: Point): Gesture {
  const selected = ui.selection !== undefined;
  // Playback would hand each move to another frame.
  ui.playing = false;
  let last = start;
  const gesture = {
    move(point: Point): void {
      const [dx, dy] = [point[0] - last[0], point[1] - last[1]];
      last = point;
      if (!selected) shiftCel([dx, dy], gesture);
      else if (ui.selection && (dx || dy)) floatTo(ui.selection.x + dx, ui.selection.y + dy);
    },
  };
  return gesture;
}

const pixelAt = ([x, y]: Point): Selection => ({ x, y, width: 1, height: 1 });

export function startSelecting(tool: (typeof SELECT_TOOLS)[number], start: Point, mode: SelectMode): Gesture {
  if (mode === 'replace' && ui.selection && isSelected(ui.selection, start)) return carry(start);
  settle();
  const place = currentPlace();
  const path = [start];
  const show = (shape: Selection | undefined): void => {
    const selection = mode === 'replace' ? shape : combineSelections(place.selection, shape, mode);
    update({ selection: selection && clipSelection(selection), selecting: true });
  };
  if (tool === 'wand') show(selectColor(layerPixels(), wrapped(start), wandOptions()));
  // A click deselects, unless it adds or subtracts its pixel.
  else show(mode === 'replace' ? undefined : pixelAt(start));
  return {
    move(point) {
      if (tool === 'wand' || `${point}` === `${path.at(-1)}`) return;
      path.push(point);
      show(tool === 'lasso' ? selectPolygon(path) : around(pixelAt(start), pixelAt(point)));
    },
    end() {
      update({ selecting: false });
      if (ui.selection !== place.selection) record({ parts: {}, place });
    },
    cancel: () => update({ selection: place.selection, selecting: false }),
  };
}
