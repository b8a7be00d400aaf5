import { type Example, fetchJson } from '../playing/example.ts';
import { byId, reveal } from './dom.ts';
import { Stage } from './stage.ts';
import { Workbench } from './workbench.ts';

/** The examples page, which shows the example that the address names, or else the first. */
export function openGallery(): void {
  const links = [...byId('list').querySelectorAll('a')];
  const stage = new Stage(byId('stage'), { waitsForClick: false });
  let shown: HTMLAnchorElement | undefined;
  let workbench: Workbench | undefined;

  async function show(): Promise<void> {
    // An address without a name shows the first, and one that names a part of the page changes nothing.
    const link =
      links.find(({ hash }) => hash === location.hash) ?? (location.hash ? shown : undefined) ?? links[0];
    if (link === shown) return;
    shown = link;
    for (const other of links) other.ariaCurrent = other === link ? 'page' : null;
    reveal(link, byId('list'));
    byId('title').textContent = link.textContent;
    byId('summary').textContent = link.dataset.summary ?? '';
    document.title = `${link.textContent} · Examples · Tickwork`;
    scrollTo(0, 0);
    workbench?.close();
    workbench = undefined;
    try {
      const example = await fetchJson<Example>(`examples/${link.hash.slice(1)}.json`);
      if (link !== shown || workbench) return;
      workbench = new Workbench(example, stage, byId('source'));
      workbench.resume();
      await workbench.openEditor();
    } catch (error) {
      stage.stop(`The example didn't load. ${(error as Error).message}`);
    }
  }

  addEventListener('hashchange', show);
  addEventListener('keydown', ({ code, repeat }) => code === 'F2' && !repeat && stage.toggleInspector());
  byId('restart').onclick = () => workbench?.play();
  byId('inspect').onclick = () => stage.toggleInspector();
  void show();
}
