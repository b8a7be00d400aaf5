import { brushes } from '@tickwork/sprite-gen';
import { BRUSH_KEYS, chooseBrush } from '../generate/painting.ts';
import { wholeCanvas } from '../paint/area.ts';
import { isEditing, settle } from '../paint/edit.ts';
import { copy, erase, flip, floatTo, select } from '../paint/selection.ts';
import { addFrame, addLayer, deleteFrame, goToFrame, stepLayer, togglePlaying } from '../paint/structure.ts';
import { isForControl } from '../panel/focus.ts';
import { backOut, chooseTool, showDialog, step } from '../work/commands.ts';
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
  outline: 'Shift+o',
  picker: 'i',
  select: 'm',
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
  const colors = [...new Set(work.document.palette)];
  const index = colors.indexOf(ui.color);
  update({ color: colors.at(index < 0 ? 0 : (index + by) % colors.length) ?? ui.color });
};

const PAINT: Record<string, () => unknown> = {
  ...Object.fromEntries(
    Object.entries(TOOL_KEYS).map(([tool, key]) => [key, () => chooseTool(tool as Tool)]),
  ),
  'Control+a': () => select(wholeCanvas()),
  'Control+d': () => select(undefined),
  'Control+c': copy,
  'Control+x': () => [copy(), erase()],
  'Control+s': () => showDialog('export'),
  "Control+'": () => update({ grid: !ui.grid }),
  'Shift+h': () => flip('horizontal'),
  'Shift+v': () => flip('vertical'),
  'Shift+n': () => addLayer(),
  'Alt+n': () => addFrame('copy'),
  'Alt+b': () => addFrame('empty'),
  'Alt+c': deleteFrame,
  c: () => showDialog('resize'),
  escape: backOut,
  enter: () => (isEditing() ? settle(true) : togglePlaying()),
  delete: () => ui.selection && erase(),
  backspace: () => ui.selection && erase(),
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
const GENERATE = Object.fromEntries(
  brushes.map(({ symbol }, i) => [BRUSH_KEYS[i], () => chooseBrush(symbol)]),
);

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
