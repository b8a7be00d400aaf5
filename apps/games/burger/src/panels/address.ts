import type { Model, Send } from './model.ts';

/**
 * Opens what the page's address names, now and whenever it changes. It returns a function that keeps the address
 * on the open level, so that a reload comes back to it and Back leaves it.
 */
export function followAddress(send: Send): (model: Model) => void {
  const follow = (): void => {
    const [, kind, value] = /^#(puzzle|level)=(.*)/.exec(location.hash) ?? [];
    send(
      kind === 'puzzle'
        ? { type: 'openLink', code: value }
        : kind
          ? { type: 'open', id: value }
          : { type: 'map' },
    );
  };
  addEventListener('hashchange', follow);
  if (location.hash) follow();

  let shown = '';
  return ({ screen, puzzle }) => {
    const hash = screen === 'kitchen' ? `#level=${puzzle.id}` : '';
    if (hash === shown) return;
    shown = hash;
    scrollTo(0, 0);
    if (hash === location.hash || (hash && puzzle.kind === 'shared')) return;
    const address = location.pathname + location.search + hash;
    if (location.hash) history.replaceState(null, '', address);
    else history.pushState(null, '', address);
  };
}
