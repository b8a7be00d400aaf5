import { Camera, View, worldToScreen } from '@tickwork/engine';
import { headless } from '@tickwork/engine/testing';
import { factoryOf, footprintOf } from '@tickwork/sim';
import { catalogue } from '../src/data/structures.ts';
import game from '../src/game.ts';
import { Command } from '../src/play/commands.ts';
import { shownFactory } from '../src/play/draft.ts';
import { Draft, Progress, Tools } from '../src/play/state.ts';

/** Plays with the mouse, the keys and the panels' commands. It reads the world, and never writes to it. */
export async function newPlayer(seed = 1) {
  const run = await headless(game, { seed });
  const { world } = run;
  const order = (...command) => run.send(Command, command).tick();
  const onScreen = (x, y) => worldToScreen(world.resource(Camera), world.resource(View), [x, y]);
  const drag = (from, to, button = 'Left') =>
    run
      .moveMouse(onScreen(...from))
      .mouseDown(button)
      .moveMouse(onScreen(...to))
      .mouseUp(button)
      .tick();

  function placeHeld(x, y) {
    const { width, height } = footprintOf(world.resource(Tools).held[0], catalogue);
    const middle = { x: x + width / 2, y: y + height / 2 };
    order('look', middle);
    run.click(onScreen(middle.x, middle.y)).tick();
    if (!shownFactory(world).at(x, y))
      throw new Error(`Nothing was built at ${x}/${y}: ${world.resource(Tools).notice.text}`);
    order('mode', 'hand');
  }

  function place(type, x, y, turns = 0) {
    order('hold', type);
    if (world.resource(Tools).held.length === 0) throw new Error(world.resource(Tools).notice.text);
    for (let i = 0; i < turns; i++) run.tap('R').tick();
    placeHeld(x, y);
  }

  return {
    run,
    world,
    order,
    onScreen,
    drag,
    place,
    placeHeld,
    factory: factoryOf(world),
    progress: () => world.resource(Progress),
    draft: () => world.resource(Draft),
    notice: () => world.resource(Tools).notice.text,
    layout: () =>
      shownFactory(world)
        .structuresIn()
        .map((entity) => shownFactory(world).placement(entity))
        .filter(({ type }) => type !== 'hub')
        .map(({ type, x, y, rotation }) => `${type} ${x}/${y} ${rotation}`)
        .sort(),
  };
}
