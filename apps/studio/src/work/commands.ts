// What both a key and a button can ask for.
import { isEditing, open, settle } from '../paint/edit.ts';
import { select } from '../paint/selection.ts';
import { centreSymmetry } from '../paint/structure.ts';
import { cancelTexture } from '../paint/texture.ts';
import { travel } from './history.ts';
import { type DialogName, type Tool, ui, update, work } from './studio.ts';

export function chooseTool(tool: Tool): void {
  settle();
  update({ tool });
}

export function step(direction: 'undo' | 'redo'): void {
  // A preview is not in the history, and dropping it is the whole of the undo.
  const previewing = ui.shade !== undefined;
  const { width, height } = work.document;
  settle();
  if (!previewing) travel(direction);
  if (work.document.width !== width || work.document.height !== height) centreSymmetry();
}

/** Escape. As in Aseprite, floating pixels are put down where they are: dropping them could not be undone. */
export function backOut(): void {
  if (open.floating) select(undefined, true);
  else if (isEditing()) settle(false);
  else if (ui.textureProgress !== undefined) cancelTexture();
  else if (ui.selection) select(undefined);
  else update({ range: undefined });
}

export function showDialog(dialog: DialogName): void {
  settle();
  update({ dialog, playing: false });
}

export function editTag(index: number | undefined): void {
  ui.editedTag = index;
  showDialog('tag');
}

export const swapColors = (): void => update({ color: ui.secondColor, secondColor: ui.color });
