import { contains, wholeCanvas } from '../paint/area.ts';
import { ui } from '../work/studio.ts';

/** The canvas's size and zoom, the selection's size and the pixel under the pointer, in a line. */
export function readout(zoom: number): string {
  if (ui.tab !== 'paint') return '';
  const canvas = wholeCanvas();
  return [
    `${canvas.width}×${canvas.height}`,
    `${Math.round(zoom * 100)}%`,
    ui.selection && `selected ${ui.selection.width}×${ui.selection.height}`,
    ui.hover && contains(canvas, ui.hover) && ui.hover.join(', '),
  ]
    .filter(Boolean)
    .join(' · ');
}
