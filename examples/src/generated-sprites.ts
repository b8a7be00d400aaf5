// Generated sprites: an entity with a template and a seed draws itself. Click for another crowd.
import { Animation, defineGame, Sprite, Transform, type World } from '@tickwork/engine';
import { generated, presets, spriteGen } from '@tickwork/sprite-gen';

const ROWS = [presets.ship, presets.robot, presets.creature, presets.slime, presets.tree, presets.potion];

function spawnCrowd(world: World): void {
  for (const entity of world.query(Sprite)) world.despawn(entity);
  for (let i = 0; i < 48; i++) {
    world.spawn(
      Transform({ x: 64 + (i % 8) * 96, y: 60 + (i >> 3) * 96, scaleX: 5, scaleY: 5 }),
      Sprite,
      Animation({ ticksPerFrame: 12, elapsedTicks: i * 5 }),
      generated(ROWS[i >> 3], { seed: world.random.u32(), frames: 4 }),
    );
  }
}

export default defineGame({
  background: '#39425e',
  plugins: [spriteGen()],
  init: ({ world }) => spawnCrowd(world),
  update(_, { world, mouse }) {
    if (mouse.pressed('Left')) spawnCrowd(world);
  },
});
