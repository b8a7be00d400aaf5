import { render } from 'preact';
import { listenToPointer } from './canvas/pointer.ts';
import { readout } from './canvas/readout.ts';
import { listenToShortcuts } from './canvas/shortcuts.ts';
import { Stage } from './canvas/stage.ts';
import { releaseFocusAfterUse } from './panels/focus.ts';
import { Panels } from './panels/panels.tsx';
import { autosave } from './saves/autosave.ts';
import { resume } from './saves/resume.ts';
import { playNextFrame } from './timeline/playback.ts';
import { openTemplate } from './work/files.ts';
import { isBesideGame, openGameFile, rememberGameFiles } from './work/game-files.ts';
import { attempt, listeners, ui, update, work } from './work/studio.ts';
import { listenToTransfers } from './work/transfers.ts';

const parent = document.getElementById('stage') as HTMLElement;
const stage = new Stage(parent);
const line = document.getElementById('readout') as HTMLElement;
const due = { canvas: false, panels: false };
let frameDue = false;

/** Nothing is drawn until something changes, and a stroke draws only the canvas. */
function redraw(): void {
  if (due.canvas) return;
  due.canvas = true;
  requestAnimationFrame(() => {
    due.canvas = false;
    stage.draw();
    const text = readout(stage.zoom);
    if (line.textContent !== text) line.textContent = text;
    parent.dataset.tool = ui.tab === 'paint' ? ui.tool : '';
    if (due.panels) render(<Panels stage={stage} />, document.getElementById('panel') as HTMLElement);
    due.panels = false;
  });
}

function play(): void {
  frameDue = false;
  if (ui.playing) playNextFrame();
}

async function followLink(): Promise<void> {
  const link = new URLSearchParams(location.hash.slice(1));
  const [text, path] = [link.get('template'), link.get('file')];
  if (text === null && path === null) return;
  history.replaceState(null, '', location.pathname + location.search);
  if (text !== null) await attempt(() => openTemplate(text), "The link's template can't be read. ");
  else if (path && isBesideGame()) await attempt(() => openGameFile(path), `${path} can't be opened. `);
  else update({ tab: 'paint', dialog: 'new' });
}

await resume();
autosave();
if (isBesideGame()) rememberGameFiles();
listeners.add(() => {
  due.panels = true;
  redraw();
  if (!ui.playing || frameDue) return;
  frameDue = true;
  setTimeout(play, work.document.frames[ui.frame]?.durationMs);
});
listenToPointer(stage, redraw);
listenToShortcuts(stage);
listenToTransfers();
releaseFocusAfterUse();
new ResizeObserver(redraw).observe(parent);
stage.renderer.canvas.addEventListener('webglcontextrestored', redraw);
addEventListener('hashchange', followLink);
await followLink();
update();
