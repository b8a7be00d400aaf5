// Clips: the tags of an Aseprite file, each at its own timing. The arrows walk the large one.
import { clamp, defineGame, type Entity, Sprite, Text, Transform, type World } from '@tickwork/engine';
import { clips, playClip } from '@tickwork/engine/kit';

const TAGS = ['stand down', 'walk down', 'stand up', 'walk up', 'stand side', 'walk side'];

function spawnHero(world: World, x: number, y: number, scale: number): Entity {
  return world.spawn(Transform({ x, y, z: 1, scaleX: scale, scaleY: scale }), Sprite({ image: 'hero' }));
}

export default defineGame({
  background: '#6fb35f',
  assets: { sprites: { hero: 'vale/hero.aseprite' } },
  plugins: [clips()],
  init({ world }) {
    for (const [index, tag] of TAGS.entries()) {
      const x = 100 + index * 120;
      playClip(world, spawnHero(world, x, 80, 5), tag);
      world.spawn(Transform({ x, y: 160, z: 1 }), Text({ text: tag, size: 20 }));
    }
    return { hero: spawnHero(world, 400, 390, 10), facing: 'down' };
  },
  update(state, { world, keys }) {
    const across = keys.axis('Left', 'Right');
    const down = keys.axis('Up', 'Down');
    const { x, y } = world.get(state.hero, Transform);
    world.set(state.hero, Transform, { x: clamp(x + across * 5, 70, 730), y: clamp(y + down * 5, 300, 500) });

    if (across !== 0) {
      state.facing = 'side';
      world.set(state.hero, Sprite, { flipX: across < 0 });
    } else if (down !== 0) {
      state.facing = down > 0 ? 'down' : 'up';
    }
    const action = across === 0 && down === 0 ? 'stand' : 'walk';
    playClip(world, state.hero, `${action} ${state.facing}`);
  },
  draw: (_, gfx) => gfx.rect([0, 0, 800, 195], { color: '#39425e' }),
});
