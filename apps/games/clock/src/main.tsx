import { startGame } from '@tickwork/engine';
import { render } from 'preact';
import game from './game.ts';
import { panelModel } from './panels/model.ts';
import { Panels } from './panels/panels.tsx';

const running = await startGame(game, {
  parent: document.getElementById('stage') as HTMLElement,
  pageKeys: true,
});
Object.assign(running.renderer.canvas, { role: 'img', ariaLabel: 'A clock face' });
// A button that was clicked would keep the focus, and take Space from the stopwatch.
addEventListener('click', ({ detail, target }) => {
  if (detail > 0 && target instanceof HTMLButtonElement) target.blur();
});
running.watch(panelModel, (model) => {
  render(<Panels model={model} send={running.send} />, document.getElementById('panel') as HTMLElement);
});
