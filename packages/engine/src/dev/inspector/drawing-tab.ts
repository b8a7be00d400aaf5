import type { Frame } from '@tickwork/render';
import { element, setText } from '../dom.ts';
import type { LiveGame } from '../live-game.ts';
import type { Pane } from './pane.ts';

/** A copy of an atlas page, and a picture of the part of it that is in use. */
function atlasPage({ width, height }: Frame['pages'][number]) {
  const pixels = element('canvas', { width, height });
  const shown = element('canvas', {
    className: 'atlas',
    width: 64,
    height: 16,
    role: 'img',
    ariaLabel: 'An atlas page',
  });
  const used = { width: shown.width, height: shown.height };
  let changed = false;
  return {
    root: element(
      'div',
      {},
      element('p', { className: 'note' }, `The part in use of ${width} × ${height} pixels`),
      element('div', { className: 'scroller', tabIndex: 0 }, shown),
    ),
    add({ x, y, width, height, data }: Frame['uploads'][number]): void {
      pixels.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), x, y);
      used.width = Math.max(used.width, x + width);
      used.height = Math.max(used.height, y + height);
      changed = true;
    },
    refresh(): void {
      if (changed) Object.assign(shown, used).getContext('2d')?.drawImage(pixels, 0, 0);
      changed = false;
    },
  };
}

export function drawingTab({ stage: { renderer } }: LiveGame): Pane {
  const labels = {
    drawCalls: 'Draw calls',
    quads: 'Quads',
    atlasPages: 'Atlas pages',
    bakes: 'Subtrees cached so far',
  };
  const figures = Object.entries(labels).map(([key, label]) => ({
    key: key as keyof typeof labels,
    label,
    value: element('span'),
  }));
  const atlas = element('div');
  let source: Frame['pages'] | undefined;
  let pages: ReturnType<typeof atlasPage>[] = [];
  renderer.watchFrames((frame) => {
    if (frame.pages !== source) {
      [source, pages] = [frame.pages, []];
      atlas.replaceChildren();
    }
    for (const page of frame.pages.slice(pages.length).map(atlasPage)) {
      pages.push(page);
      atlas.append(page.root);
    }
    for (const upload of frame.uploads) pages[upload.page].add(upload);
  });
  const rows = figures.map(({ label, value }) => element('div', { className: 'timing' }, label, value));
  return {
    root: element('div', {}, element('h2', {}, 'The last frame'), ...rows, element('h2', {}, 'Atlas'), atlas),
    refresh() {
      for (const { key, value } of figures) setText(value, renderer.stats[key].toLocaleString('en'));
      for (const page of pages) page.refresh();
    },
    close: () => renderer.watchFrames(),
  };
}
