import { bezierPoints, type Point } from '@tickwork/sprite-gen';
import { changeCounts } from '../work/history.ts';
import { listeners, ui, update } from '../work/studio.ts';
import { beginEdit, open, settle } from './edit.ts';
import type { Gesture } from './tools.ts';

/** Whether the open curve has the second colour, and what it was last drawn from. */
const state = { secondary: false, drawnFrom: '' };

/** Draws the open curve with the colour, size and symmetry of the moment. It says whether that was news. */
function drawCurve(): boolean {
  const color = state.secondary ? ui.secondColor : ui.color;
  const inputs = JSON.stringify([ui.handles, color, ui.size, ui.symmetry, ui.coverage, ui.tiled]);
  if (inputs === state.drawnFrom) return false;
  state.drawnFrom = inputs;
  open.edit?.plot([], bezierPoints(ui.handles), color);
  changeCounts.paint++;
  return true;
}

function followCurve(): void {
  if (ui.handles.length === 0) listeners.delete(followCurve);
  // Autosave's listener has had its turn, and must hear of the new pixels.
  else if (drawCurve()) update();
}

/** A first drag lays the curve, and its four handles can then be dragged until something else is done. */
export function curve(start: Point, secondary: boolean, reach: number): Gesture {
  const distances = ui.handles.map(([x, y]) => Math.hypot(x - start[0], y - start[1]));
  const nearest = Math.min(...distances);
  const grabbed = nearest <= reach ? distances.indexOf(nearest) : -1;
  const edit = (grabbed >= 0 && open.edit) || beginEdit();
  if (grabbed < 0) Object.assign(state, { secondary, drawnFrom: '' });
  listeners.add(followCurve);
  const move = (point: Point): void => {
    if (open.edit !== edit) return;
    const along = (share: number): Point => [
      Math.round(start[0] + (point[0] - start[0]) * share),
      Math.round(start[1] + (point[1] - start[1]) * share),
    ];
    ui.handles = grabbed < 0 ? [0, 1 / 3, 2 / 3, 1].map(along) : ui.handles.with(grabbed, point);
    drawCurve();
  };
  move(start);
  const end = (): void => update();
  return { move, end, cancel: grabbed < 0 ? () => settle(false) : end };
}
