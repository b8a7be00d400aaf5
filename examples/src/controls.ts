// Controls: press a key or a gamepad's button to join, or use the stick. Click a row to rebind it; F is fullscreen.
import { clamp, defineGame, vec } from '@tickwork/engine';
import {
  bindings,
  display,
  displayControls,
  localPlayers,
  PlayerJoined,
  players,
  rebinding,
  rumble,
  savedBindings,
  touchControls,
} from '@tickwork/engine/controls';

const ROWS = ['left', 'right', 'up', 'down', 'dash'];
const COLORS = ['#ffd166', '#5ad1c8', '#ff7aa2', '#9d8cff'];
const rowAt = (x: number, y: number) => (x < 330 ? ROWS[Math.floor((y - 20) / 44)] : undefined);

export default defineGame({
  name: 'controls-example',
  background: '#1b2030',
  // Two share the keyboard: one has each action's first key, and the other its second.
  actions: {
    left: ['A', 'Left', 'GamepadLeftStickLeft'],
    right: ['D', 'Right', 'GamepadLeftStickRight'],
    up: ['W', 'Up', 'GamepadLeftStickUp'],
    down: ['S', 'Down', 'GamepadLeftStickDown'],
    dash: ['Space', 'Return', 'GamepadA'],
  },
  saves: [savedBindings],
  plugins: [
    rebinding(),
    localPlayers({ keyboards: 2 }),
    displayControls(),
    touchControls({
      sticks: [{ left: 'left', right: 'right', up: 'up', down: 'down' }],
      buttons: [{ action: 'dash', label: 'Dash' }],
      always: true,
    }),
  ],
  init: () => ({ places: [] as number[][] }),
  update({ places }, { world, mouse, keys }) {
    for (const index of world.read(PlayerJoined)) places[index] = [440 + index * 80, 300];
    for (const player of players(world)) {
      const { actions, index } = player;
      const way = vec.limit([actions.axis('left', 'right'), actions.axis('up', 'down')], 1);
      const [x, y] = vec.add(places[index], vec.scale(way, actions.down('dash') ? 10 : 4));
      places[index] = [clamp(x, 20, 780), clamp(y, 20, 580)];
      if (actions.pressed('dash')) rumble(world, { player, strength: 0.6 });
    }
    const row = rowAt(mouse.x, mouse.y);
    if (row && mouse.pressed('Left')) bindings(world).capture(row);
    display(world).cursor = row ? 'pointer' : '';
    if (keys.pressed('F')) display(world).fullscreen = !display(world).fullscreen;
  },
  draw({ places }, gfx, { world }) {
    const { capturing, label } = bindings(world);
    for (const [i, action] of ROWS.entries()) {
      const y = 40 + i * 44;
      const value = action === capturing ? 'Press a key' : label(action);
      gfx.rect([20, y - 19, 310, 38], {
        color: action === capturing ? '#4a5a94' : '#2b3350',
        cornerRadius: 8,
      });
      gfx.text(action, [34, y], { size: 20, verticalAlign: 'middle' });
      gfx.text(value, [316, y], { size: 20, align: 'right', verticalAlign: 'middle', color: COLORS[0] });
    }
    for (const { index } of players(world)) gfx.circle(places[index], 20, { color: COLORS[index] });
  },
});
