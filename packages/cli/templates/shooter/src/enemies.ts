import { type Entity, Sprite, Transform, vec, type World } from '@tickwork/engine';
import { Flash } from '@tickwork/engine/effects';
import { Collider, Lifetime, tween, Velocity } from '@tickwork/engine/kit';
import { generated, presets } from '@tickwork/sprite-gen';
import { Battle, Bullet, Enemy, FOE } from './components.ts';

interface Wave {
  ships: number;
  health: number;
  guns: number;
  scale: number;
  color: string;
  reloadTicks: number;
  bulletSpeed: number;
}

export const WAVES: Wave[] = [
  { ships: 5, health: 8, guns: 3, scale: 3, color: '#ff7ab8', reloadTicks: 30, bulletSpeed: 120 },
  { ships: 7, health: 12, guns: 5, scale: 3, color: '#ffb347', reloadTicks: 30, bulletSpeed: 120 },
  { ships: 3, health: 60, guns: 16, scale: 5, color: '#b48cff', reloadTicks: 30, bulletSpeed: 120 },
  { ships: 1, health: 500, guns: 44, scale: 9, color: '#ff5d73', reloadTicks: 12, bulletSpeed: 70 },
];

const ARRIVAL_TICKS = 70;

export function currentWave(world: World): Wave {
  const { wave } = world.resource(Battle);
  return WAVES[Math.max(wave - 1, 0)];
}

export function launchNextWave(world: World): void {
  world.resource(Battle).wave++;
  const { ships, health, guns, scale, color } = currentWave(world);
  for (let i = 0; i < ships; i++) {
    const x = (800 * (i + 1)) / (ships + 1);
    const y = i % 2 === 0 ? 120 : 170;
    const ship = world.spawn(
      Enemy({ health, guns, age: i * 7 }),
      Transform({ x, y: -80, z: 1, scaleX: scale, scaleY: scale }),
      Sprite({ flipY: true }),
      Flash({ amount: 0 }),
      generated(presets.ship, { seed: world.random.u32(), colors: [color] }),
      Collider({ radius: scale * 7, layer: FOE, mask: 0 }),
    );
    const sway = [
      { to: { x: x + 70 }, ticks: 150 },
      { to: { x: x - 70 }, ticks: 150 },
    ];
    tween(world, ship, Transform, { to: { y }, ticks: ARRIVAL_TICKS, easing: 'backOut' });
    tween(world, ship, Transform, sway, { repeat: Infinity });
  }
}

/** Each ring is turned a little from the last, which makes a spiral. */
function fireRing(world: World, ship: Entity): void {
  const { x, y } = world.get(ship, Transform);
  const { age, guns } = world.get(ship, Enemy);
  const { color, bulletSpeed } = currentWave(world);
  const tint = age % 60 === 0 ? '#ffd166' : color;
  for (let gun = 0; gun < guns; gun++) {
    const angle = (gun * 360) / guns + age * 0.23;
    const [speedX, speedY] = vec.fromAngle(angle, bulletSpeed);
    world.spawn(
      Bullet,
      Transform({ x, y, z: 2, rotation: angle }),
      Sprite({ image: 'orb', tint, additive: true }),
      Velocity({ x: speedX, y: speedY }),
      Collider({ radius: 3, layer: FOE, mask: 0 }),
      Lifetime({ ticks: 560 }),
    );
  }
}

export function runEnemies(world: World): void {
  const { age } = world.store(Enemy);
  const flash = world.store(Flash);
  const { reloadTicks } = currentWave(world);
  for (const ship of world.query(Enemy)) {
    flash.amount[ship] *= 0.8;
    age[ship]++;
    if (age[ship] >= ARRIVAL_TICKS && age[ship] % reloadTicks === 0) fireRing(world, ship);
  }
}
