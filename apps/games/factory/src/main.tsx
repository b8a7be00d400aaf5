import { startGame } from '@tickwork/engine';
import { render } from 'preact';
import game from './game.ts';
import { panelModel } from './panels/model.ts';
import { Panels } from './panels/panels.tsx';
import { Command, type Order } from './play/commands.ts';
import { Autosave } from './saves/autosave.ts';

const running = await startGame(game, {
  parent: document.getElementById('stage') as HTMLElement,
  pageKeys: true,
});
Object.assign(running.renderer.canvas, { role: 'application', ariaLabel: 'The factory' });
const order = (...command: Order): void => running.send(Command, command);
const stillness = matchMedia('(prefers-reduced-motion: reduce)');
stillness.addEventListener('change', () => order('reduceMotion', stillness.matches));
if (stillness.matches) order('reduceMotion', true);
const autosave = new Autosave(running);
running.watch(panelModel, (model) => {
  render(
    <Panels model={model} order={order} running={running} autosave={autosave} />,
    document.getElementById('panel') as HTMLElement,
  );
});
void autosave.start();
