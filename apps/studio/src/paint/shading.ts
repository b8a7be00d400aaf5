import { autoshade, type ShadeStep } from '@tickwork/sprite-gen';
import { ui, update, work } from '../work/studio.ts';
import { wholeCanvas } from './area.ts';
import { beginEdit, open } from './edit.ts';
import { opaqueEntries } from './ink.ts';
import { onlySelected } from './stencil.ts';

/** Shows the selection, or the layer, shaded. The preview lasts until it is settled. */
export function previewShade(steps: ShadeStep[]): void {
  const edit = (ui.shade && open.edit) || beginEdit();
  const area = ui.selection ?? wholeCanvas();
  const palette = ui.shadesInPalette || work.document.indexed ? opaqueEntries(work.document) : undefined;
  edit.rework(area, (image) => {
    image.data.set(onlySelected(image, area).data);
    autoshade(image, steps, { hueShift: 0.5, fromBase: true, palette });
  });
  update({ shade: steps });
}
