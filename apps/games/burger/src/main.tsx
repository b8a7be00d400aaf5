import { startGame } from '@tickwork/engine';
import { render } from 'preact';
import game from './game.ts';
import { App } from './panels/app.tsx';
import { panelModel, type Send } from './panels/model.ts';
import { Command } from './state.ts';

const running = await startGame(game, { parent: document.getElementById('stage') as HTMLElement });
const send: Send = (action) => {
  // Once the player leaves a shared puzzle, a reload shouldn't bring it back.
  if (location.hash && (action.type === 'map' || action.type === 'next'))
    history.replaceState(null, '', location.pathname + location.search);
  running.send(Command, action);
};
Object.assign(running.renderer.canvas, {
  role: 'img',
  tabIndex: -1,
  ariaLabel: 'The diner: a chef, a ticket, a plate and customers',
});
running.watch(panelModel, (model) => {
  render(<App model={model} send={send} />, document.getElementById('panels') as HTMLElement);
});

function followLink(): void {
  const code = /^#puzzle=(.*)/.exec(location.hash)?.[1];
  if (code !== undefined) send({ type: 'openLink', code });
}
addEventListener('hashchange', followLink);
followLink();
