import { button, element } from '../dom.ts';
import type { LiveGame } from '../live-game.ts';
import { artTab, studioAddress } from './art-tab.ts';
import { drawingTab } from './drawing-tab.ts';
import { entitiesTab } from './entities-tab.ts';
import { createMarks } from './marks.ts';
import type { Pane } from './pane.ts';
import { resourcesTab } from './resources-tab.ts';
import { PAGE_STYLE, STYLE } from './style.ts';
import { systemsTab } from './systems-tab.ts';
import { transport } from './transport.ts';

const REFRESH_MS = 100;

/** Docks the inspector at the right of the page. Returns a way to take it off. */
export function openInspector(live: LiveGame, onClose: () => void): () => void {
  const marks = createMarks(live);
  const controls = transport(live);
  const studio = studioAddress();
  const tabs: Record<string, () => Pane> = {
    Entities: () => entitiesTab(live, marks),
    Resources: () => resourcesTab(live),
    Systems: () => systemsTab(live),
    Drawing: () => drawingTab(live),
    ...(studio && { Art: () => artTab(studio) }),
  };
  const body = element('div', { className: 'body', tabIndex: 0 });
  const tabButtons = Object.keys(tabs).map((name) => button(name, () => show(name)));
  let pane: Pane | undefined;
  function show(name: string): void {
    pane?.close?.();
    pane = tabs[name]();
    pane.refresh();
    body.replaceChildren(pane.root);
    for (const tab of tabButtons) tab.ariaPressed = String(tab.textContent === name);
  }
  // A game without entities keeps everything in its state.
  show(live.world.entityCount > 0 ? 'Entities' : 'Resources');
  controls.refresh();

  const host = document.createElement('tickwork-inspector');
  const panel = element(
    'aside',
    { ariaLabel: 'Inspector' },
    element(
      'header',
      {},
      element('b', {}, 'Inspector'),
      button('Save replay', () => live.saveReplay()),
      button('Close', onClose, 'F2'),
    ),
    controls.root,
    element('div', { className: 'tabs' }, ...tabButtons),
    body,
  );
  host.attachShadow({ mode: 'open' }).append(element('style', {}, STYLE), marks.root, panel);
  // Keys pressed here are not the game's.
  host.addEventListener('keydown', (event) => event.stopPropagation());
  host.append(element('style', {}, PAGE_STYLE));
  document.documentElement.append(host);

  let refreshedAt = -Infinity;
  let request = requestAnimationFrame(function frame(time) {
    request = requestAnimationFrame(frame);
    marks.refresh();
    controls.refresh();
    if (time - refreshedAt < REFRESH_MS) return;
    refreshedAt = time;
    pane?.refresh();
  });
  return () => {
    cancelAnimationFrame(request);
    pane?.close?.();
    host.remove();
  };
}
