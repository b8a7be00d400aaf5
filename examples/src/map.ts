// Map: a level from Tiled, with solid tiles, parallax and objects. The arrows run, and Space jumps.
import { defineGame, Sprite, Transform, tag } from '@tickwork/engine';
import * as kit from '@tickwork/engine/kit';

const Hero = tag('Hero');
const Coin = tag('Coin');

export default defineGame({
  view: { width: 320, height: 240 },
  background: '#8fd3f4',
  assets: { maps: { level: 'meadow/level.tmx' }, sprites: { hero: 'meadow/hero.aseprite' } },
  plugins: [kit.tiledMaps(), kit.physics({ gravity: 950 })],
  init({ world }) {
    // Each key is the class of some objects in the map.
    kit.spawnMap(world, 'level', {
      hero: (_, { bounds }) => [
        Hero,
        Sprite({ image: 'hero' }),
        kit.Collider({ width: 10 }),
        kit.Velocity,
        kit.Body,
        kit.CameraTarget({ bounds }),
      ],
      wall: ({ width, height }) => [kit.Collider({ width, height }), kit.Solid],
      coin: () => [Coin, kit.Collider({ radius: 5 })],
    });
  },
  update(_, { world, keys }) {
    const [hero] = world.query(Hero);
    const direction = keys.axis('Left', 'Right');
    world.set(hero, kit.Velocity, { x: direction * 125 });
    if (direction !== 0) world.set(hero, Sprite, { flipX: direction < 0 });
    kit.playClip(world, hero, direction === 0 ? 'idle' : 'run');

    const { grounded } = world.get(hero, kit.Body);
    if (grounded && keys.pressed('Space')) world.set(hero, kit.Velocity, { y: -335 });
    if (world.get(hero, Transform).y > 300) world.set(hero, Transform, { x: 56, y: 0 });

    for (const [, coin] of kit.collisions(world, Hero, Coin)) world.despawn(coin);
  },
});
