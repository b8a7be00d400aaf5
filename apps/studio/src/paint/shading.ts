import { autoshade, type ShadeStep } from '@tickwork/sprite-gen';
import { ui, update } from '../work/studio.ts';
import { wholeCanvas } from './area.ts';
import { beginEdit, open } from './edit.ts';

/** Shows the selection, or the layer, shaded. The preview lasts until it is settled. */
export function previewShade(steps: ShadeStep[]): void {
  const edit = (ui.shade && open.edit) || beginEdit();
  edit.rework(ui.selection ?? wholeCanvas(), (image) => autoshade(image, steps, { hueShift: 0.5 }));
  update({ shade: steps });
}
