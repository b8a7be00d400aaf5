import { type Context, clamp, type Entity, Sprite, Transform, vec, type World } from '@tickwork/engine';
import { Collider, Emitter, Lifetime, Velocity } from '@tickwork/engine/kit';
import { generated, presets } from '@tickwork/sprite-gen';
import { exhaust } from './art.ts';
import { FOE, FRIEND, Player, Shot } from './components.ts';

const STEP = 4;
const RELOAD_TICKS = 6;
const GUN_ANGLES = [-95, -90, -85];
/** The ship flies this far above a finger, where it can be seen. */
const ABOVE_FINGER = 70;

export function spawnPlayer(world: World): void {
  world.spawn(
    Player,
    Transform({ x: 400, y: 520, z: 1, scaleX: 3, scaleY: 3 }),
    Sprite,
    generated(presets.ship, { seed: 7, colors: ['#4cc9f0'] }),
    Collider({ radius: 3, layer: FRIEND, mask: FOE }),
    Emitter({ effect: exhaust, perSecond: 120 }),
  );
}

export function steer({ world, actions, touches }: Context, player: Entity): void {
  const { x, y } = world.get(player, Transform);
  let across = actions.axis('left', 'right');
  let down = actions.axis('up', 'down');
  const [finger] = touches();
  if (finger) {
    across = clamp((finger.x - x) / STEP, -1, 1);
    down = clamp((finger.y - ABOVE_FINGER - y) / STEP, -1, 1);
  }
  world.set(player, Transform, {
    x: clamp(x + across * STEP, 20, 780),
    y: clamp(y + down * STEP, 20, 580),
    rotation: across * 10,
  });
}

export function fireShots(world: World, player: Entity): void {
  if (world.ticks % RELOAD_TICKS !== 0) return;
  const { x, y } = world.get(player, Transform);
  for (const angle of GUN_ANGLES) {
    const [speedX, speedY] = vec.fromAngle(angle, 800);
    world.spawn(
      Shot,
      Transform({ x, y, rotation: angle, scaleX: 2, scaleY: 0.5 }),
      Sprite({ image: 'orb', tint: '#7df9ff', additive: true }),
      Velocity({ x: speedX, y: speedY }),
      Collider({ radius: 3, layer: 0, mask: FOE }),
      Lifetime({ ticks: 45 }),
    );
  }
}
