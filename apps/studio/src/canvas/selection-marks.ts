import type { Gfx } from '@tickwork/engine';
import { type Area, type Selection, selectionEdges } from '@tickwork/sprite-gen';
import { selectionHandles } from '../paint/handles.ts';
import { ui } from '../work/studio.ts';

export const ACCENT = '#ffd35c';

/** Each mark is drawn in black, and then a pixel thinner in the accent. */
const COATS = [
  { color: 'black', extraPx: 1 },
  { color: ACCENT, extraPx: 0 },
];

const knownEdges = new WeakMap<Selection, Area[]>();

/** The selection's outline and its handles. */
export function drawSelection(gfx: Gfx, zoom: number): void {
  if (!ui.selection) return;
  const edges = knownEdges.get(ui.selection) ?? selectionEdges(ui.selection);
  knownEdges.set(ui.selection, edges);
  for (const { color, extraPx } of COATS) {
    const drawAround = ({ x, y, width, height }: Area, reachPx: number): void => {
      const reach = (reachPx + extraPx) / zoom;
      gfx.rect([x - reach, y - reach, width + 2 * reach, height + 2 * reach], { color });
    };
    for (const edge of edges) drawAround(edge, 1);
    for (const { at, corner } of selectionHandles(zoom)) {
      if (corner) drawAround({ x: at[0], y: at[1], width: 0, height: 0 }, 4);
      else {
        drawAround({ x: at[0], y: at[1], width: 0, height: ui.selection.y - at[1] }, 0.5);
        gfx.circle([...at], (5 + extraPx) / zoom, { color });
      }
    }
  }
}
