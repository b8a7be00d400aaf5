import { startGame } from '@tickwork/engine';
import { render } from 'preact';
import game from './game.ts';
import { followAddress } from './panels/address.ts';
import { panelModel, type Send } from './panels/model.ts';
import { Panels } from './panels/panels.tsx';
import { Command } from './state.ts';

const running = await startGame(game, { parent: document.getElementById('stage') as HTMLElement });
const send: Send = (action) => running.send(Command, action);
Object.assign(running.renderer.canvas, {
  role: 'img',
  tabIndex: -1,
  ariaLabel: 'The diner: a chef, a ticket, a plate and customers',
});
const showInAddress = followAddress(send);
running.watch(panelModel, (model) => {
  render(<Panels model={model} send={send} />, document.getElementById('panels') as HTMLElement);
  showInAddress(model);
});
