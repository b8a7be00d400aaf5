import { expect, test } from 'vitest';
import { EXAMPLE_BLUEPRINT } from '../src/data/demos.ts';
import { panelModel } from '../src/panels/model.ts';
import { tileAhead } from '../src/play/connections.ts';
import { Tools } from '../src/play/state.ts';
import { newPlayer } from './player.ts';

async function builder(sandbox = true) {
  const player = await newPlayer();
  const { run, order, drag, onScreen } = player;
  order('newGame', 5, sandbox);
  return {
    ...player,
    /** Drags a belt from one tile to another. */
    lay([x, y], [toX, toY]) {
      order('mode', 'hand');
      order('hold', 'belt');
      drag([x + 0.5, y + 0.5], [toX + 0.5, toY + 0.5]);
    },
    tooltipAt: (x, y) =>
      panelModel(
        run
          .feed({ type: 'mouseEntered' })
          .moveMouse(onScreen(x + 0.5, y + 0.5))
          .tick().world,
      ).tooltip,
  };
}

const LINE = ['belt -7/2 0', 'belt -8/2 0', 'belt -9/2 0'];

test.each([
  ['onto a line feeds it', [-8, 0], [-8, 2], ['belt -8/0 1', 'belt -8/1 1']],
  ['off the side of a line takes from it', [-8, 2], [-8, 4], ['arm -8/3 1', 'belt -8/4 1']],
  ['over a line goes under it', [-8, 1], [-8, 3], ['underground -8/1 1', 'underground -8/3 1']],
])('a belt dragged %s, and leaves it whole', async (_, from, to, added) => {
  const { lay, layout } = await builder();
  lay([-9, 2], [-7, 2]);
  lay(from, to);
  expect(layout()).toEqual([...LINE, ...added].sort());
});

test('items go through a dragged tunnel that starts at an arm', async () => {
  const { run, lay, place, progress, layout } = await builder();
  place('source', -8, 0, 1);
  place('chest', -5, 0);
  lay([-8, 0], [-1, 0]);
  expect(layout().slice(0, 2)).toEqual(['arm -7/0 0', 'belt -3/0 0']);
  run.tick(600);
  expect(progress().stock.iron_ore).toBeGreaterThan(5);
});

test('a drag that would cut a line, or could carry nothing, is refused with the reason', async () => {
  const { lay, place, layout, notice } = await builder(false);
  lay([-9, 2], [-7, 2]);
  lay([-8, 1], [-8, 3]);
  expect([layout(), notice()]).toEqual([LINE, expect.stringContaining('Research logistics')]);
  place('chest', -5, 0);
  place('chest', -8, 0);
  lay([-5, 0], [-8, 0]);
  expect([layout().length, notice()]).toEqual([5, expect.stringContaining("can't hand to another")]);
});

test('a belt laid again is no edit, and over a machine a held belt is no fault', async () => {
  const { world, lay, tooltipAt, order } = await builder();
  lay([-9, 2], [-7, 2]);
  lay([-9, 2], [-7, 2]);
  expect(world.resource(Tools).history.planet.undo).toHaveLength(1);
  expect(tooltipAt(0, 0)).toMatchObject({ text: 'Hub', bad: false });
  order('hold', 'chest');
  expect(tooltipAt(0, 0).text).toBe('The Hub is in the way.');
});

test.each([
  [0, [-14, -10]],
  [1, [-14, -11]],
  [2, [0, -10]],
  [3, [-14, 1]],
])('belts dragged onto and off a Module turned %i times find its ports', async (turns, source) => {
  const { run, world, order, lay, place, placeHeld, progress } = await builder();
  order('importBlueprint', EXAMPLE_BLUEPRINT);
  order('makeModule', 'Smelter').until(() => world.resource(Tools).held.length > 0, 600);
  order('rotate', turns);
  placeHeld(-10, -8);
  place('source', ...source);
  order('look', { x: -7, y: -4 });
  lay(source, [-10, -8]);
  lay([-10, -8], [0, 0]);
  run.tick(1500);
  expect(progress().stock.iron_plate).toBeGreaterThan(150);
});

test("a belt that runs into a Module's wall says so", async () => {
  const { order, place, tooltipAt } = await builder();
  order('demo', 'nested');
  place('belt', 0, 4, 1);
  expect(tooltipAt(0, 4).advice).toBe('A Module takes items only at its green ports.');
});

test('every tile of every side of the Hub takes a full express belt', async () => {
  const { run, factory, progress } = await builder();
  for (let along = -2; along < 2; along++) {
    const sides = [
      [-3, along, 0],
      [along, -3, 1],
      [2, along, 2],
      [along, 2, 3],
    ];
    for (const [x, y, rotation] of sides) {
      const belt = { type: 'express_belt', x, y, rotation };
      factory.paste([belt, { type: 'source', ...tileAhead(belt, -1), rotation, item: 'coal' }]);
    }
  }
  run.tick(60);
  const before = progress().stock.coal;
  run.tick(360);
  expect((progress().stock.coal - before) * 10).toBe(16 * 900);
});
