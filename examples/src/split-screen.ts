// Split screen: WASD and the arrows each drive a robot. A click in either half, or on the map, plants a tree there.
import { ChildOf, Drawing, defineGame, nodes, Shape, Sprite, Transform, type World } from '@tickwork/engine';
import { Layers, Viewport } from '@tickwork/engine/effects';
import { generated, presets, spriteGen } from '@tickwork/sprite-gen';

const PLAYERS = [
  { x: -260, color: '#ff5d73', keys: ['A', 'D', 'W', 'S'] },
  { x: 300, color: '#4cc9f0', keys: ['Left', 'Right', 'Up', 'Down'] },
] as const;

const island = nodes.cached([
  nodes.circle([0, 0], 640, { color: '#5b93dc' }),
  nodes.circle([0, 0], 600, { color: '#e6d29a' }),
  nodes.circle([0, 0], 550, { color: '#7cc46b' }),
  nodes.circle([0, 40], 170, { color: '#e6d29a' }),
  nodes.circle([0, 40], 145, { color: '#5b93dc' }),
]);

function plant(world: World, x: number, y: number): void {
  const seed = world.random.u32();
  const tree = world.spawn(
    Transform({ x, y, z: y, scaleX: 4, scaleY: 4 }),
    Sprite({ anchorY: 1 }),
    generated(seed % 2 ? presets.tree : presets.pine, { seed }),
  );
  world.spawn(
    ChildOf({ parent: tree }),
    Shape({ radius: 6, color: '#2f7040' }),
    Transform,
    Layers({ names: ['map'] }),
  );
}

export default defineGame({
  background: '#3f76c4',
  plugins: [spriteGen()],
  init({ world, random }) {
    world.spawn(Transform({ z: -1e4 }), Drawing({ node: island }), Layers({ names: ['main', 'map'] }));
    for (let i = 0; i < 60; i++) {
      const distance = random.range(240, 520);
      plant(world, Math.cos(i) * distance, Math.sin(i) * distance);
    }
    world.spawn(Viewport({ x: 320, y: 424, width: 160, height: 160, zoom: 0.12, layers: ['map'], z: 1 }));
    return PLAYERS.map(({ x, color }, i) => {
      const look = generated(presets.robot, { seed: 3 + i, colors: [color] });
      const robot = world.spawn(Transform({ x, scaleX: 4, scaleY: 4 }), Sprite({ anchorY: 1 }), look);
      world.spawn(
        ChildOf({ parent: robot }),
        Transform({ z: 1e4 }),
        Shape({ radius: 12, color }),
        Layers({ names: ['map'] }),
      );
      world.spawn(Viewport({ x: i * 400, width: 400, height: 600, follow: world.ref(robot) }));
      return robot;
    });
  },
  update(robots, { world, keys, mouse }) {
    const { x, y, z } = world.store(Transform);
    robots.forEach((robot, i) => {
      const [left, right, up, down] = PLAYERS[i].keys;
      x[robot] += keys.axis(left, right) * 4;
      y[robot] += keys.axis(up, down) * 4;
      z[robot] = y[robot];
    });
    if (mouse.pressed('Left')) plant(world, mouse.x, mouse.y);
  },
  draw(_, gfx) {
    gfx.rect([397, 0, 6, 600], { screen: true, color: '#1b2030' });
    gfx.rect([314, 418, 172, 172], { screen: true, color: '#1b2030', cornerRadius: 6 });
  },
});
