import { brushes } from '@tickwork/sprite-gen';
import { readImage } from '@tickwork/sprite-gen/files';
import { BRUSH_KEYS } from '../generate/sheet.ts';
import { isEditing, settle, wholeCanvas } from '../paint/edit.ts';
import { copy, erase, floatTo, paste } from '../paint/selection.ts';
import { addFrame, addLayer, goToFrame } from '../paint/structure.ts';
import { openFile, withFile } from '../work/files.ts';
import { travel } from '../work/history.ts';
import { attempt, type Tool, ui, update } from '../work/studio.ts';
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
  hand: 'h',
};

export function chooseTool(tool: Tool): void {
  settle();
  update({ tool });
}

export function step(direction: 'undo' | 'redo'): void {
  settle();
  travel(direction);
}

function select(selection: typeof ui.selection, keep?: boolean): void {
  settle(keep);
  update({ selection });
}

const nudge = (dx: number, dy: number) => (): void =>
  ui.selection ? floatTo(ui.selection.x + dx, ui.selection.y + dy) : goToFrame(ui.frame + dx);

const PAINT: Record<string, () => unknown> = {
  ...Object.fromEntries(
    Object.entries(TOOL_KEYS).map(([tool, key]) => [key, () => chooseTool(tool as Tool)]),
  ),
  'Control+a': () => select(wholeCanvas()),
  'Control+d': () => select(undefined),
  'Control+c': copy,
  'Control+x': () => [copy(), erase()],
  "Control+'": () => update({ grid: !ui.grid }),
  'Shift+n': () => addLayer(),
  'Alt+n': addFrame,
  escape: () => select(undefined, false),
  enter: () => (isEditing() ? settle(true) : update({ playing: !ui.playing })),
  delete: () => ui.selection && erase(),
  f3: () => update({ onionSkin: !ui.onionSkin }),
  ',': () => goToFrame(ui.frame - 1),
  '.': () => goToFrame(ui.frame + 1),
  arrowleft: nudge(-1, 0),
  arrowright: nudge(1, 0),
  arrowup: nudge(0, -1),
  arrowdown: nudge(0, 1),
};
const GENERATE = Object.fromEntries(
  brushes.map(({ symbol }, i) => [BRUSH_KEYS[i], () => update({ brush: symbol })]),
);

const isTyping = ({ target }: Event): boolean =>
  Boolean(
    (target as Element).closest?.(
      'input:not([type=checkbox],[type=file],[type=color]),textarea,select,dialog',
    ),
  );

export function listenToShortcuts(stage: Stage): void {
  const everywhere: Record<string, () => unknown> = {
    'Control+z': () => step('undo'),
    'Control+y': () => step('redo'),
    'Control+Shift+z': () => step('redo'),
    '=': () => stage.zoomBy(2),
    '-': () => stage.zoomBy(0.5),
    '0': () => stage.fit(),
  };
  addEventListener('keydown', (event) => {
    if (isTyping(event) || (event.key === 'Enter' && (event.target as Element).closest('button,summary')))
      return;
    // On a layout without Latin letters, and with Alt on a Mac, a letter is known by its place.
    const letter = /^[ -~]+$/.test(event.key) ? event.key : event.code.replace('Key', '');
    const keys = [
      (event.ctrlKey || event.metaKey) && 'Control',
      event.altKey && 'Alt',
      event.shiftKey && 'Shift',
      letter.toLowerCase(),
    ]
      .filter(Boolean)
      .join('+');
    const action = everywhere[keys] ?? (ui.tab === 'paint' ? PAINT : GENERATE)[keys];
    if (!action) return;
    event.preventDefault();
    // What is copied here must win over an older image on the system's clipboard.
    if (/^Control\+[cx]$/.test(keys)) navigator.clipboard?.writeText('').catch(() => {});
    void attempt(action);
    update();
  });
  addEventListener('paste', (event) => {
    const [file] = event.clipboardData?.files ?? [];
    if (isTyping(event)) return;
    if (!file) void attempt(() => ui.tab === 'paint' && paste());
    else if (ui.tab === 'paint' && ui.selection) void withFile(file, (bytes) => paste(readImage(bytes)));
    else void openFile(file);
  });
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    event.preventDefault();
    for (const file of event.dataTransfer?.files ?? []) void openFile(file);
  });
}
