import { describe, expect, test } from 'vitest';
import { DEVICE_NEWS } from '../../src/controls/device-facts.ts';
import * as controls from '../../src/controls/index.ts';
import { bundles, defineGame, input, restore, snapshot } from '../../src/index.ts';
import { check, headless } from '../../src/testing/index.ts';
import { button, menu, ui } from '../../src/ui/index.ts';
import stored from '../fixtures/options-1.json';

const { bindings, players, rebinding } = controls;
const actions = {
  left: ['A', 'Left', 'GamepadLeftStickLeft'],
  right: ['D', 'Right', 'GamepadLeftStickRight'],
  jump: ['Space', 'Return', 'GamepadA', { touch: [700, 0, 100, 100] }],
  confirm: ['Space'],
};
const gameWith = (...plugins) =>
  defineGame({
    name: 'controls',
    actions,
    saves: [controls.savedBindings],
    plugins,
    init: () => [],
    event: (log, { type }) => void (type !== 'saveChanged' && log.push(type)),
  });
const news = (value) => ({ type: 'command', name: DEVICE_NEWS, value });

describe('rebinding', () => {
  const game = gameWith(rebinding(), bundles({}));
  async function capture(action, options?) {
    const run = await headless(game);
    bindings(run.world).capture(action, options);
    return { run, bound: bindings(run.world), ended: () => run.world.read(controls.CaptureEnded) };
  }

  test('takes the press from the game, binds it, saves it and rewinds', async () => {
    const { run, bound } = await capture('jump');
    const before = snapshot(run.world);
    run.press('J').type('j').tick(2).release('J').tick();
    expect([run.state, bound.capturing, bound.of('jump')]).toEqual([
      [],
      undefined,
      ['J', 'Return', 'GamepadA'],
    ]);
    const again = await headless(game, { storage: run.storage });
    const jumps = (it) => input(it.tick().world).actions.pressed('jump');
    expect([
      jumps(again.tap('Space')),
      jumps(again.tap('J')),
      jumps(again.touch('start', [750, 50])),
    ]).toEqual([false, true, true]);
    restore(run.world, before);
    expect([bound.capturing, bound.label('jump')]).toEqual(['jump', 'Space']);
    bindings(again.world).reset();
    expect(bindings((await headless(game, { storage: again.tick().storage })).world).label('jump')).toBe(
      'Space',
    );
  });

  test('opens bindings of version 1, with their layout and an action that is gone', async () => {
    const { world } = await headless(game, { storage: new Map(Object.entries(stored)) });
    expect([bindings(world).of('jump'), bindings(world).label('jump')]).toEqual([['W'], 'Z']);
  });

  test('works from a menu, which neither moves nor closes meanwhile', async () => {
    const log = [];
    const widgets = (_, { world }) => {
      const bound = bindings(world);
      const row = (action) => button(action, () => bound.capture(action), { value: bound.label(action) });
      return menu({ onBack: () => log.push('back') }, [row('left'), row('jump')]);
    };
    const run = await headless(gameWith(ui({ widgets }), rebinding()));
    const { label } = bindings(run.world);
    run.choose('left').tap('Down').tick();
    expect([label('left'), run.widgets().find(({ focused }) => focused).label]).toEqual(['Down', 'left']);
    run.press('Return').tick(30).release('Return').tap('Escape').tick();
    run.gamepad('A', 1).tick().gamepad('A', 0).tick().gamepad('B', 1).tick().gamepad('B', 0).tick();
    expect([bindings(run.world).of('left'), log]).toEqual([['Down', 'Left', 'GamepadB'], []]);
  });

  test('swaps, shares or refuses in a conflict, but not where the game itself shares', async () => {
    const outcomes = [];
    for (const onConflict of ['swap', 'share', 'refuse']) {
      const { run, bound, ended } = await capture('left', { onConflict });
      run.tap('D').tick();
      outcomes.push([
        bound.label('left'),
        bound.label('right'),
        bound.conflicts('left'),
        ended()[0].conflicts,
      ]);
      expect(bound.conflicts('jump')).toEqual([]);
    }
    expect(outcomes).toEqual([
      ['D', 'A', [], ['right']],
      ['D', 'D', ['right'], ['right']],
      ['A', 'D', [], ['right']],
    ]);
    const grouped = await headless(gameWith(rebinding({ groups: [['jump', 'confirm']] })));
    expect(bindings(grouped.world).conflicts('jump')).toEqual(['confirm']);
  });

  test('is cancelled by Escape, a finger, another device and time', async () => {
    const ways = [
      (run) => run.tap('Escape'),
      (run) => run.touch('start', [5, 5]).click([5, 5]),
      (run) => run.gamepad('B', 1),
      (run) => run.tick(600),
    ];
    for (const way of ways) {
      const { run, bound } = await capture('left', { device: 'keyboard' });
      way(run).tick();
      expect([bound.capturing, bound.of('left'), input(run.world).keys.down('Escape')]).toEqual([
        undefined,
        actions.left,
        false,
      ]);
    }
  });

  test('waits for a new press of a stick that was leaning already', async () => {
    const run = (await headless(game)).gamepad('RT', 0.7).tick();
    const bound = bindings(run.world);
    bound.capture('jump');
    run.gamepad('RT', 0.9).gamepad('RightStickUp', 0.3).tick();
    expect(bound.capturing).toBe('jump');
    run.gamepad('RightStickUp', 0.6).gamepad('RightStickUp', 1).tick();
    expect([bound.label('jump'), input(run.world).actions.down('jump')]).toEqual(['Right Stick Up', false]);
    expect(input(run.gamepad('RightStickUp', 0).tick().world).actions.value('jump')).toBe(0);
  });

  test("labels follow the player's layout, pad and last device", async () => {
    const run = (await headless(game))
      .feed(news({ layout: { A: 'Q' }, pads: ['xbox', 'playstation'] }))
      .tick();
    const { label, labelOf } = bindings(run.world);
    expect([
      label('left'),
      label('jump', { index: 1 }),
      labelOf('LShift'),
      labelOf('Key7'),
      labelOf('MouseRight'),
    ]).toEqual(['Q', 'Enter', 'Left Shift', '7', 'Right Click']);
    run.gamepad('B', 1, 1).tick();
    expect([label('jump'), label('confirm'), label('confirm', { device: 'gamepad' })]).toEqual([
      'Cross',
      'Space',
      '',
    ]);
    expect(() => label('jmup')).toThrow('Did you mean "jump"');
  });
});

describe('local players', () => {
  const states = (run, action) => players(run.tick().world).map((player) => player.actions.state(action));

  test('join by a press that does nothing else, and each have their own controls', async () => {
    const run = await headless(gameWith(controls.localPlayers({ keyboards: 2, most: 3, join: 'jump' })));
    expect(states(run.tap('A'), 'jump')).toEqual([]);
    run.gamepad('A', 1, 2).tick().tap('Return').tick().tap('Space').tick().gamepad('A', 1, 0);
    expect(states(run, 'jump')).toEqual(['Held', 'NotPressed', 'NotPressed']);
    expect(players(run.world)).toMatchObject([{ pad: 2 }, { keyboard: 1 }, { keyboard: 0 }]);
    expect(states(run.tap('Left'), 'left')).toEqual(['NotPressed', 'Pressed', 'NotPressed']);
    run
      .gamepad('LeftStickRight', 0.25, 2)
      .press('A')
      .feed(news({ pads: ['xbox', 'xbox', 'unplugged'] }))
      .tick();
    expect(
      players(run.world).map(({ actions, connected }) => [actions.axis('left', 'right'), connected]),
    ).toEqual([
      [0.25, false],
      [0, true],
      [-1, true],
    ]);
    controls.removePlayer(run.world, 1);
    expect(players(run.gamepad('A', 1, 3).tick().world)[1]).toMatchObject({ index: 1, pad: 3 });
  });

  test("rumble reaches one player's pad, and a weaker one waits", async () => {
    const { world } = await headless(gameWith(controls.localPlayers()));
    controls.rumble(world, { player: controls.addPlayer(world, { keyboard: 0 }) });
    controls.rumble(world, { player: controls.addPlayer(world, { pad: 1 }) });
    controls.rumble(world, { strength: 0.5 });
    expect(
      world
        .read(controls.Rumbled)
        .map(({ pad, strength }) => `${pad} ${strength}`)
        .join(),
    ).toBe('1 1,0 0.5,2 0.5,3 0.5');
  });
});

describe('on-screen controls', () => {
  const layout = {
    sticks: [{ left: 'left', right: 'right', at: [100, -100], radius: 50 }],
    buttons: [{ action: 'jump', at: [-100, -100] }],
  };

  test('do actions with several fingers, which the game never sees', async () => {
    let playing = true;
    const run = await headless(
      gameWith(controls.touchControls({ ...layout, when: () => playing }), controls.localPlayers()),
    );
    const { actions } = input(run.world);
    expect(run.draws()).toEqual([]);
    run
      .touch('start', [100, 500])
      .moveMouse([100, 500])
      .mouseDown()
      .touch('move', [400, 500])
      .moveMouse([400, 500])
      .tick();
    run.touch('start', [700, 500], 1).touch('end', [700, 500], 1).tick();
    expect([actions.axis('left', 'right'), actions.pressed('jump'), run.state, run.texts()]).toEqual([
      1,
      true,
      [],
      ['jump'],
    ]);
    expect(players(run.world)[0].actions.pressed('jump')).toBe(true);
    run.touch('move', [71.25, 500]).touch('start', [400, 100], 2).tick();
    expect([actions.axis('left', 'right'), run.state]).toEqual([expect.closeTo(-0.5), ['touch']]);
    playing = false;
    expect([input(run.tick().world).actions.value('left'), run.draws()]).toEqual([0, []]);
  });

  test('leave a finger on a widget to the widget', async () => {
    const log = [];
    const widgets = () => button('Bag', () => log.push('bag'), { at: [700, 500], anchor: 'center' });
    const run = await headless(gameWith(controls.touchControls(layout), ui({ widgets })));
    run.touch('start', [700, 500]).moveMouse([700, 500]).mouseDown().tick();
    expect(input(run.world).actions.down('jump')).toBe(false);
    run.touch('end', [700, 500]).mouseUp().touch('start', [150, 500], 1).tick();
    expect([log, input(run.world).actions.value('right')]).toEqual([['bag'], 1]);
  });

  test('pass the check together with the rest', async () => {
    const game = gameWith(
      rebinding(),
      controls.touchControls({ ...layout, always: true }),
      controls.localPlayers(),
    );
    const update = (_, { world, mouse }) => mouse.pressed('Left') && bindings(world).capture('jump');
    await expect(check({ ...game, update }, { ticks: 300 })).resolves.toBeUndefined();
  });
});
