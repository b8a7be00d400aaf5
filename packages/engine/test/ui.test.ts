import { describe, expect, test } from 'vitest';
import { bindings, rebinding } from '../src/controls/index.ts';
import { releaseAll } from '../src/dev/release-all.ts';
import { Fade } from '../src/effects.ts';
import { createRandom, defineGame, restore, snapshot } from '../src/index.ts';
import { currentScene, goToScene, popScene, pushScene, scenes } from '../src/kit/index.ts';
import { check, headless } from '../src/testing/index.ts';
import {
  bar,
  button,
  column,
  grid,
  label,
  list,
  menu,
  panel,
  row,
  slider,
  textField,
  toggle,
  ui,
} from '../src/ui/index.ts';

/** A game whose state has `seen`, the presses and wheel turns that reached it, and `pressed`, those of `item`s. */
const gameOf = (widgets, state = {}, options = {}) =>
  defineGame({
    init: () => ({ seen: [], pressed: [], ...structuredClone(state) }),
    event(state, event) {
      if (!/^mouse(Moved|Entered|Exited)$/.test(event.type))
        state.seen.push(event.key ?? event.control ?? event.type);
    },
    plugins: [ui({ widgets, ...options })],
  });
const start = async (...args) => (await headless(gameOf(...args))).tick();
const item = (state, name, options) => button(name, () => state.pressed.push(name), options);
const items = (state, count, options) =>
  Array.from({ length: count }, (_, i) => item(state, `${i}`, options));
const setter = (state, key) => (value) => Object.assign(state, { [key]: value });
const find = (run, name) => run.widgets().find(({ label, kind }) => label === name || kind === name);
const middle = ({ rect: [x, y, width, height] }) => [x + width / 2, y + height / 2];
const focus = (run) => run.widgets().find(({ focused }) => focused)?.label;
const walk = (run, keys) =>
  keys
    .split(' ')
    .map((key) => focus(run.tap(key).tick()))
    .join(' ');

describe('layout', () => {
  test('anchors, fills and spreads', async () => {
    const box = (name, options) => bar(name, 0, { height: 10, ...options });
    const run = await start(() => [
      row({ width: 300, gap: 10, margin: 0 }, [box('a', { width: 50 }), box('b', { width: 'fill' })]),
      column({ anchor: 'bottomRight', margin: 5, height: 100, justify: 'between' }, [
        box('c', { width: 20 }),
        box('d'),
      ]),
      box('e', { anchor: 'bottom', at: [100, 200], width: 40 }),
    ]);
    expect([...'abcde'].map((name) => find(run, name).rect)).toEqual([
      [0, 0, 50, 10],
      [60, 0, 240, 10],
      [705, 495, 20, 10],
      [635, 585, 160, 10],
      [80, 190, 40, 10],
    ]);
  });

  test('in any tree, each control can be scrolled into view and clicked', async () => {
    for (let seed = 0; seed < 12; seed++) {
      const run = await start((state) => {
        const random = createRandom(seed);
        let count = 0;
        const tree = (depth) => {
          if (depth === 0) return item(state, `${count++} ${'word '.repeat(random.int(0, 3))}`);
          const children = Array.from({ length: random.int(1, 3) }, () => tree(random.int(0, depth - 1)));
          return random.pick([
            row,
            column,
            panel,
            (all) => grid({ columns: 2 }, all),
            (all) => list({ height: 120 }, all),
          ])(children);
        };
        return menu([tree(2), tree(3), tree(2), tree(2)]);
      });
      const names = run.widgets().flatMap(({ kind, label }) => (kind === 'button' ? label : []));
      for (const name of names) {
        const [x, y] = middle(find(run, name));
        expect(x > 0 && x < 800 && y > 0 && y < 600, `${seed}: ${name}`).toBe(true);
        run.click([x, y]).tap('Tab').tick();
      }
      expect(run.state.pressed, `seed ${seed}`).toEqual(names);
    }
  });
});

describe('the focus', () => {
  test('moves through a grid, skips what is disabled, and wraps', async () => {
    const run = await start((state) =>
      menu([
        grid({ columns: 3 }, items(state, 5)),
        item(state, 'off', { disabled: true }),
        item(state, 'Back'),
      ]),
    );
    expect(walk(run, 'Right D Right Left Down Down Down Up')).toBe('1 2 0 2 4 Back 0 Back');
    expect(focus(run.press('LShift').tap('Tab').release('LShift').tick())).toBe('4');
  });

  test('goes through a whole list before it leaves, and scrolls it', async () => {
    const run = await start((state) =>
      menu([item(state, 'Top'), list({ height: 90 }, items(state, 6)), item(state, 'Back')]),
    );
    expect(walk(run, 'Down Down Down Down Down Down')).toBe('0 1 2 3 4 5');
    expect(run.texts()).toEqual(['Top', '4', '5', 'Back']);
    expect(walk(run, 'Down Up Down Down')).toBe('Back 5 Back Top');
  });

  test('keys scroll a list of text', async () => {
    const run = await start((state) =>
      menu([
        list(
          { height: 60 },
          [...'abcd'].map((it) => label(it)),
        ),
        item(state, 'Back'),
      ]),
    );
    run.tap('Down', 'Down').tick();
    expect(run.texts()).toEqual(['c', 'd', 'Back']);
    expect(walk(run, 'Down')).toBe('Back');
  });

  test('repeats while a key or a stick is held, and a trembling stick moves once', async () => {
    const run = await start((state) => menu(items(state, 9)));
    expect(focus(run.press('Down').tick(20))).toBe('1');
    expect(focus(run.tick(13).release('Down').tick(60))).toBe('3');
    for (const value of [0.2, 0.6, 0.45, 0.6, 0]) run.gamepad('LeftStickDown', value, 1).tick();
    run.gamepad('A', 1).gamepad('A', 0).tick();
    expect(run.state).toEqual({ pressed: ['4'], seen: [] });
    run
      .press('Down')
      .tick()
      .feed(...releaseAll(run.world))
      .tick(60);
    expect(focus(run)).toBe('5');
  });

  test('keeps its place as labels change and controls go, and starts afresh in another menu', async () => {
    const run = await start((state) => menu(state.names.map((name) => item(state, name))), {
      names: ['a', 'b', 'c'],
    });
    const after = (names) => Object.assign(run.state, { names: [...names] }) && focus(run.tick());
    run.tap('Down').tick();
    expect(['aBc', 'zaBc', 'zac', 'za', 'xyw'].map(after)).toEqual([...'BBcax']);
  });
});

describe('what reaches the game', () => {
  test('not a press on a widget, nor its release after the menu has gone', async () => {
    const run = await start(
      (state) => state.open && menu([button('Close', () => setter(state, 'open')(false))]),
      { open: true },
    );
    const at = middle(find(run, 'Close'));
    run
      .click(at, 'Right')
      .wheel(10)
      .tap('I', 'Escape')
      .press('Space')
      .type(' ')
      .tick(2)
      .release('Space')
      .tick();
    expect(run.state).toMatchObject({ open: false, seen: ['I', 'Escape', 'I', 'Escape'] });
    expect(run.click(at).tick().state.seen).toContain('mouseButton');
  });

  test('the release of what was down before a menu opened', async () => {
    const run = await start((state) => state.open && menu(items(state, 2)));
    run.press('Down').gamepad('A', 1).tick().state.open = true;
    run.tick(40).release('Down').gamepad('A', 0).tick();
    expect([focus(run), run.state.pressed, run.state.seen]).toEqual(['0', [], ['Down', 'A', 'Down', 'A']]);
  });

  test('the keys beside a HUD, whose button a second finger presses', async () => {
    const run = await start((state) => [label('Score'), item(state, 'Bag', { anchor: 'right' })]);
    const at = middle(find(run, 'Bag'));
    run
      .tap('Return')
      .touch('start', middle(find(run, 'Score')), 1)
      .touch('start', at, 2)
      .touch('end', at, 2)
      .tick();
    run.touch('start', at, 3).moveMouse(at).mouseDown().tick().touch('end', at, 3).mouseUp().tick();
    expect(run.state).toEqual({ pressed: ['Bag', 'Bag'], seen: ['Return', 'Return', 'touch'] });
  });
});

describe('the pointer', () => {
  test('focuses by hovering, and a press that slides off does nothing', async () => {
    const run = await start((state) => menu(items(state, 3)));
    run
      .moveMouse(middle(find(run, '2')))
      .mouseDown()
      .moveMouse(middle(find(run, '1')))
      .mouseUp()
      .tick();
    expect([focus(run), run.state.pressed]).toEqual(['2', []]);
  });

  test('drags a slider beyond its ends, in steps that keys take too', async () => {
    const run = await start((state) => menu([slider('V', state.v, setter(state, 'v'), { step: 0.1 })]), {
      v: 0,
    });
    expect(run.tap('Right').tap('Right').tap('D').tick().state.v).toBe(0.3);
    const [x, y, width] = find(run, 'V').rect;
    expect(run.click([x + 5, y + 20]).tick().state.v).toBe(0.3);
    expect(
      run
        .moveMouse([x + width / 2, y + 20])
        .mouseDown()
        .moveMouse([799, 0])
        .tick().state.v,
    ).toBe(1);
    expect(run.moveMouse([0, 0]).mouseUp().tick().state).toMatchObject({ v: 0, seen: [] });
  });

  test('scrolls a list by a drag, the wheel and its bar, and misses what is clipped', async () => {
    const run = await start((state) => list({ height: 100, margin: 0 }, items(state, 20)));
    const top = () => find(run, '0').rect[1];
    run.touch('start', [10, 80]).touch('move', [10, 50]).touch('end', [10, 20]).tick();
    expect(top()).toBe(-60);
    expect(run.moveMouse([10, 10]).wheel(-1000).tick() && top()).toBe(0);
    run.click([find(run, 'list').rect[2] - 2, 99]).tick();
    expect(run.texts().at(-1)).toBe('19');
    run.wheel(-5000).click([10, 120]).tick();
    expect(run.state).toEqual({ pressed: [], seen: ['mouseButton', 'mouseButton'] });
  });
});

test('a text field edits by letters, takes WASD as text, and holds its length', async () => {
  const widgets = (state) =>
    menu([
      item(state, 'Up'),
      textField('Name', state.name, setter(state, 'name'), { maxLength: 5 }),
      item(state, 'OK'),
    ]);
  const run = await start(widgets, { name: 'a👍🏽' });
  run
    .press('S')
    .type('s')
    .release('S')
    .tap('Back')
    .press('W')
    .type('w')
    .release('W')
    .tap('Home')
    .type('é 123')
    .tick();
  expect(run.state).toMatchObject({ name: 'é 1aw', seen: [] });
  expect(run.tap('Delete', 'End', 'Left', 'Back').tick().state.name).toBe('é w');
  expect(walk(run, 'Return')).toBe('OK');
  expect(run.choose('Name', 'x\ny'.repeat(9)).state.name).toBe('x yx ');
});

test('a typewriter holds back the choices, without moving anything', async () => {
  const run = await start((state) =>
    menu({ onConfirm: () => state.pressed.push('skip') }, [
      label('Well? '.repeat(40), { typewriter: 60 }),
      item(state, 'Yes'),
    ]),
  );
  const { rect } = find(run, 'menu');
  expect(
    run
      .tick(9)
      .draws()
      .find(({ text }) => text).reveal,
  ).toBeCloseTo(10);
  expect(run.texts()).not.toContain('Yes');
  run
    .tap('Return')
    .tick()
    .click([rect[0] + 5, rect[1] + 5])
    .tap('Return')
    .tick();
  expect([find(run, 'menu').rect, run.state.pressed]).toEqual([rect, ['Yes']]);
});

describe('with scenes', () => {
  const game = defineGame({
    init: () => ({ pressed: [], on: false, name: '', volume: 1 }),
    plugins: [
      ui(),
      scenes({
        title: {
          widgets: (state, { world }) => [
            item(state, 'Hud'),
            menu([
              button('Start', () => goToScene(world, 'title', { transition: Fade() })),
              button('Options', () => pushScene(world, 'options')),
              item(state, 'Load', { disabled: true }),
            ]),
          ],
        },
        options: {
          widgets: (state, { world }) =>
            menu({ onBack: () => popScene(world) }, [
              toggle('On', state.on, setter(state, 'on')),
              slider('Volume', state.volume, setter(state, 'volume')),
              list({ height: 80 }, items(state, 5, { drag: 1, onDrop: setter(state, 'volume') })),
              textField('Name', state.name, setter(state, 'name')),
            ]),
        },
      }),
    ],
  });

  test('a covered menu is hidden, acts only once, and has its focus when it returns', async () => {
    const run = (await headless(game)).tick();
    run
      .tap('Down', 'Return', 'Return')
      .click(middle(find(run, 'Hud')))
      .tick();
    run.click(middle(find(run, 'Hud'))).tick();
    expect(run.texts().slice(0, 2)).toEqual(['Hud', 'On']);
    run.tap('Escape').tick();
    expect([currentScene(run.world), focus(run), run.state.pressed]).toEqual(['title', 'Options', []]);
  });

  test('choose waits for a transition, and explains what it cannot do', async () => {
    const run = (await headless(game)).choose('Start').choose('Hud');
    expect([run.world.ticks, run.state.pressed]).toEqual([22, ['Hud']]);
    expect(() => run.choose('Option')).toThrow('Did you mean "Options"?');
    expect(() => run.choose('Load')).toThrow('it is disabled');
    expect(() => run.choose('Options').choose('Volume', 'loud')).toThrow('takes a number');
    expect(run.choose('On').state.on).toBe(true);
  });

  test('a world that is restored in the middle of a drag goes on alike', async () => {
    const [run, other] = [await headless(game), await headless(game)];
    run
      .choose('Options')
      .moveMouse(middle(find(run, 'Volume')))
      .mouseDown()
      .press('Down')
      .tick();
    restore(other.world, structuredClone(snapshot(run.world)));
    for (const each of [run, other]) each.moveMouse([420, 0]).tick(40);
    expect(other.state.volume).not.toBe(1);
    expect([other.hash(), other.draws()]).toEqual([run.hash(), run.draws()]);
  });

  test('check plays the menus', async () => {
    await check(game, { ticks: 100 });
    const faulty = gameOf(() => menu([button('Fine', () => {}), button('Broken', () => JSON.parse('{'))]));
    await expect(check(faulty, { ticks: 600 })).rejects.toThrow('JSON');
  });
});

test.each([
  [() => menu(['Start']), 'Put text in label(…)'],
  [() => column([label('a')], { gap: 1 }), 'Options come before'],
  [() => button('Start'), '"Start" needs a function'],
  [() => slider('V', undefined, () => {}), '"V" needs a number'],
  [() => label('a', { anchor: 'top-left' }), 'Did you mean "topLeft"?'],
  [() => label('a', { at: [Number.NaN, 4] }), 'takes a point of the view as [x, y]'],
  [() => textField('Name', '', () => {}), 'in a menu'],
])('explains a mistake (%#)', (widgets, message) => expect(start(widgets)).rejects.toThrow(message));

test("a scene's widgets need the plugin", async () => {
  const run = await headless(defineGame({ plugins: [scenes({ title: { widgets: () => [] } })] }));
  expect(() => run.tick()).toThrow('needs ui()');
});

describe('commands that follow actions', () => {
  const game = (options) =>
    defineGame({
      ...gameOf(),
      actions: { north: ['W'], south: ['S'], use: ['E', 'GamepadY'] },
      plugins: [ui({ widgets: (state) => menu({}, items(state, 3)), ...options }), rebinding()],
    });
  const actions = { up: 'north', down: 'south', confirm: 'use' };

  test('take the controls that the player has bound, but for those that lead out of any menu', async () => {
    const run = (await headless(game({ actions }))).tick();
    const bound = bindings(run.world);
    expect(walk(run, 'S E')).toBe('1 1');
    bound.set('north', ['S', 'Return', 'Down']);
    bound.set('south', ['K']);
    bound.set('use', ['F']);
    expect(walk(run, 'K F E S Return Down')).toBe('2 2 2 1 1 2');
    expect([run.state.pressed, run.state.seen]).toEqual([
      ['1', '2', '1'],
      ['E', 'E'],
    ]);
  });

  test('are checked by name', async () => {
    await expect(headless(game({ actions: { up: 'nort' } }))).rejects.toThrow('Did you mean "north"?');
    expect(() => game({ actions: { confrim: 'use' } })).toThrow('Did you mean "confirm"?');
  });
});
