import { element } from '../dom.ts';
import type { Pane } from './pane.ts';

const RELIST_MS = 2000;

/** Where `tickwork dev` serves the studio. Other pages have none. */
export const studioAddress = (): string | undefined =>
  document.querySelector<HTMLMetaElement>('meta[name=tickwork-studio]')?.content;

/** The pictures and templates of the static folder, each a link to the studio. */
export function artTab(studio: string): Pane {
  const link = (label: string, path: string): HTMLElement =>
    element('a', { href: `${studio}#${new URLSearchParams({ file: path })}`, target: '_blank' }, label);
  const list = element('div', { className: 'files' });
  const root = element(
    'div',
    {},
    element(
      'p',
      { className: 'note' },
      'A file opens in the studio. Saving it there changes the running game.',
    ),
    list,
    element('div', { className: 'files' }, link('+ Draw something new', '')),
  );
  let listedAt = -Infinity;
  let listed = '';

  async function relist(): Promise<void> {
    const response = await fetch(`${studio}files`);
    const text = await response.text();
    if (text === listed) return;
    listed = text;
    if (response.ok) list.replaceChildren(...JSON.parse(text).map((path: string) => link(path, path)));
    else list.replaceChildren(text);
  }

  return {
    root,
    refresh() {
      if (performance.now() - listedAt < RELIST_MS) return;
      listedAt = performance.now();
      // While the server is down, the last list stays.
      relist().catch(() => {});
    },
  };
}
