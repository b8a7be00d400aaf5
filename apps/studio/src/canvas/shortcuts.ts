import { BRUSHES, chooseBrush } from '../generate/painting.ts';
import { wholeCanvas } from '../paint/area.ts';
import { isEditing, settle } from '../paint/edit.ts';
import { flip, floatTo, turn } from '../paint/floating.ts';
import { opaqueEntries } from '../paint/ink.ts';
import { copy, erase, invertSelection, select } from '../paint/selection.ts';
import { isForControl } from '../panels/focus.ts';
import { clearCels } from '../timeline/cels.ts';
import { addFrame, deleteFrames, goToFrame, nudgeFrames, reverseFrames } from '../timeline/frames.ts';
import { addLayer, groupLayers, stepLayer } from '../timeline/layer-tree.ts';
import { togglePlaying } from '../timeline/playback.ts';
import { backOut, chooseTool, editTag, showDialog, step, swapColors } from '../work/commands.ts';
import { isBesideGame, saveToGame } from '../work/game-files.ts';
import { act, MAX_BRUSH_SIZE, type Tab, type Tool, ui, update, work } from '../work/studio.ts';
import type { Stage } from './stage.ts';

/** As in Aseprite. */
export const TOOL_KEYS: Record<Tool, string> = {
  pencil: 'b',
  eraser: 'e',
  line: 'l',
  curve: 'Shift+l',
  rectangle: 'u',
  ellipse: 'Shift+u',
  fill: 'g',
  gradient: 'Shift+g',
  outline: 'Shift+o',
  picker: 'i',
  select: 'm',
  lasso: 'q',
  wand: 'w',
  move: 'v',
  hand: 'h',
};

const arrow = (dx: number, dy: number) => (): void => {
  if (ui.selection) floatTo(ui.selection.x + dx, ui.selection.y + dy);
  else if (dx) goToFrame(ui.frame + dx);
  else stepLayer(dy);
};

const growBrush = (by: number) => (): void =>
  update({ size: Math.min(Math.max(ui.size + by, 1), MAX_BRUSH_SIZE) });

const stepColor = (by: number) => (): void => {
  const colors = [...new Set(opaqueEntries(work.document))];
  const index = colors.indexOf(ui.color);
  update({ color: colors.at(index < 0 ? 0 : (index + by) % colors.length) ?? ui.color });
};

function remove(): void {
  if (ui.selection) erase();
  else if (ui.range) clearCels();
}

const PAINT: Record<string, () => unknown> = {
  ...Object.fromEntries(
    Object.entries(TOOL_KEYS).map(([tool, key]) => [key, () => chooseTool(tool as Tool)]),
  ),
  'Control+a': () => select(wholeCanvas()),
  'Control+d': () => select(undefined),
  'Control+i': invertSelection,
  'Control+g': groupLayers,
  'Control+c': copy,
  'Control+x': () => [copy(), erase()],
  'Control+s': () => showDialog('export'),
  "Control+'": () => update({ grid: !ui.grid }),
  'Shift+h': () => flip('horizontal'),
  'Shift+v': () => flip('vertical'),
  'Shift+n': () => addLayer(),
  'Alt+n': () => addFrame('copy'),
  'Alt+b': () => addFrame('empty'),
  'Alt+m': () => addFrame('linked'),
  'Alt+c': deleteFrames,
  'Alt+i': reverseFrames,
  'Shift+arrowleft': () => ui.selection ?? nudgeFrames(-1),
  'Shift+arrowright': () => ui.selection ?? nudgeFrames(1),
  'Shift+r': () => showDialog('replace'),
  'Shift+t': () => update({ tiled: !ui.tiled }),
  r: () => ui.selection && turn(1),
  x: swapColors,
  f2: () => editTag(undefined),
  c: () => showDialog('resize'),
  escape: backOut,
  enter: () => (isEditing() ? settle(true) : togglePlaying()),
  delete: remove,
  backspace: remove,
  f3: () => update({ onionSkin: !ui.onionSkin }),
  '+': growBrush(1),
  '=': growBrush(1),
  '-': growBrush(-1),
  '[': stepColor(-1),
  ']': stepColor(1),
  ',': () => goToFrame(ui.frame - 1),
  '.': () => goToFrame(ui.frame + 1),
  home: () => goToFrame(0),
  end: () => goToFrame(-1),
  arrowleft: arrow(-1, 0),
  arrowright: arrow(1, 0),
  arrowup: arrow(0, -1),
  arrowdown: arrow(0, 1),
};
const GENERATE = Object.fromEntries(BRUSHES.map(({ symbol, key }) => [key, () => chooseBrush(symbol)]));

type Keystroke = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

/** A keystroke as the tables here spell it. */
export function chordOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: Keystroke): string {
  // On a layout without Latin letters, and with Alt on a Mac, a letter is known by its place.
  const letter = /^[ -~]+$/.test(key) && key !== 'Dead' ? key : code.replace('Key', '');
  const isSign = !/^[a-z]/i.test(letter);
  // Which digits and signs need Shift, or Alt as brackets do on a German Mac, depends on the layout.
  return [
    (ctrlKey || metaKey) && 'Control',
    altKey && !/[[\]]/.test(letter) && 'Alt',
    shiftKey && !isSign && 'Shift',
    letter.toLowerCase(),
  ]
    .filter(Boolean)
    .join('+');
}

export function listenToShortcuts(stage: Stage): void {
  const everywhere: Record<string, () => unknown> = {
    'Control+z': () => step('undo'),
    'Control+y': () => step('redo'),
    'Control+Shift+z': () => step('redo'),
    'Control+o': () => document.querySelector<HTMLElement>('nav [type=file]')?.click(),
    'Control++': () => stage.stepZoom(1),
    'Control+=': () => stage.stepZoom(1),
    'Control+-': () => stage.stepZoom(-1),
    'Control+0': () => stage.fit(),
    ...(isBesideGame() && { 'Control+s': saveToGame }),
  };
  const zooms = Object.fromEntries(
    [1, 2, 4, 8, 16, 32].map((zoom, i) => [i + 1, () => stage.zoomBy(zoom / stage.zoom)]),
  );
  const byTab: Record<Tab, typeof everywhere> = { paint: { ...PAINT, ...zooms }, generate: GENERATE };
  addEventListener('keydown', (event) => {
    if (ui.dialog || isForControl(event)) return;
    const keys = chordOf(event);
    const action = everywhere[keys] ?? byTab[ui.tab][keys];
    if (!action) return;
    event.preventDefault();
    act(action);
  });
}
