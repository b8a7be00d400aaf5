// Light: your lantern follows the pointer. Walls and pillars cast soft shadows, and a sentry sweeps the hall.
import { Drawing, defineGame, nodes, Shape, Sprite, Transform } from '@tickwork/engine';
import { Ambient, Bloom, CastsShadow, Light } from '@tickwork/engine/effects';
import { SolidTiles } from '@tickwork/engine/kit';
import { generated, pixelArt, presets, spriteGen } from '@tickwork/sprite-gen';

const MAP = `
  ####################
  #.....#............#
  #.a...#..........b.#
  #.....#...o...o....#
  #..................#
  #.....#.........####
  ###.###............#
  #.........o...o....#
  #..................#
  #..o...............#
  #.......###..###...#
  #.......#......#.a.#
  #.b..o..#...c..#...#
  #.......#......#...#
  ####################`.replace(/\s/g, '');
const GEMS: Record<string, string> = { a: '#ff4d8d', b: '#38c8ff', c: '#6bff8f' };

const image = {
  image: pixelArt(['FFFFe\nFfffe\nFfffe\nFfffe\neeeee', 'WWmWW\nwwmww\nmmmmm\nWWWWm\nwwwwm'], {
    f: '#8f8a86',
    F: '#98938d',
    e: '#7d7875',
    w: '#2c2940',
    W: '#3a3654',
    m: '#1a1828',
  }),
  frames: 2,
};

export default defineGame({
  plugins: [spriteGen()],
  init({ world }) {
    const cells = [...MAP].map((mark) => (mark === '#' ? 1 : 0));
    const grid = { columns: 20, tileWidth: 40, tileHeight: 40 };
    const floor = Drawing({ node: nodes.tilemap({ ...grid, image, tiles: cells }) });
    world.spawn(Transform, floor, SolidTiles({ ...grid, cells }), CastsShadow);
    world.spawn(Ambient({ color: '#23254a' }), Bloom({ threshold: 0.75, strength: 0.7 }));

    [...MAP].forEach((mark, i) => {
      const place = { x: (i % 20) * 40 + 20, y: Math.floor(i / 20) * 40 + 20 };
      const color = GEMS[mark];
      if (mark === 'o') world.spawn(Transform(place), Shape({ radius: 16, color: '#3a3654' }), CastsShadow);
      if (!color) return;
      const gem = generated(presets.gem, { seed: i, colors: [color] });
      const glow = Light({ color, radius: 60, intensity: 1.3, softness: 3 });
      world.spawn(Transform({ ...place, scaleX: 3, scaleY: 3 }), Sprite, gem, glow);
    });

    const beam = Light({ color: '#ffffff', radius: 520, cone: 45, intensity: 1.1 });
    const flame = Light({ color: '#ffb865', radius: 380, intensity: 1.5, softness: 12 });
    return {
      sentry: world.spawn(
        Transform({ x: 700, y: 320 }),
        Shape({
          points: [
            [14, 0],
            [-10, 10],
            [-10, -10],
          ],
          color: 'white',
        }),
        beam,
      ),
      lantern: world.spawn(Transform({ x: 300, y: 280 }), Shape({ radius: 7, color: 'white' }), flame),
    };
  },
  update({ sentry, lantern }, { world, mouse, random }) {
    world.set(sentry, Transform, { rotation: 190 + Math.sin(world.ticks / 70) * 45 });
    world.set(lantern, Light, { radius: random.range(372, 388) });
    if (mouse.inside) world.set(lantern, Transform, { x: mouse.x, y: mouse.y });
  },
});
