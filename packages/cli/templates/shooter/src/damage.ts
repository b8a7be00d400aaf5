import { type Context, type Entity, Sprite, Transform } from '@tickwork/engine';
import { Flash, Shockwave } from '@tickwork/engine/effects';
import { burst, collisions, Lifetime, positionOf, shake, tween } from '@tickwork/engine/kit';
import { fire } from './art.ts';
import { Battle, Bullet, Enemy, Player, Shot } from './components.ts';

const SAFE_TICKS = 120;

function explode({ world, audio }: Context, ship: Entity, size: number): void {
  const { x, y } = world.get(ship, Transform);
  burst(world, fire, [x, y], size * 40);
  shake(world, size * 1.5);
  audio.play('explosion');
  const ticks = 20 + size * 5;
  const ring = world.spawn(Shockwave({ x, y, thickness: 70, strength: size * 6 }), Lifetime({ ticks }));
  tween(world, ring, Shockwave, { to: { radius: size * 70, strength: 0 }, ticks, easing: 'quadOut' });
}

export function damageEnemies(context: Context): void {
  const { world } = context;
  const { health } = world.store(Enemy);
  for (const [shot, ship] of collisions(world, Shot, Enemy)) {
    burst(world, fire, positionOf(world, shot), 2);
    world.despawn(shot);
    world.resource(Battle).score += 10;
    world.set(ship, Flash, { amount: 0.7 });
    health[ship]--;
    if (health[ship] > 0) continue;
    explode(context, ship, world.get(ship, Transform).scaleX);
    world.despawn(ship);
  }
}

export function damagePlayer(context: Context, player: Entity): void {
  const { world } = context;
  const battle = world.resource(Battle);
  const hits = [...collisions(world, Player, Bullet), ...collisions(world, Player, Enemy)];
  battle.safeTicks--;
  if (battle.safeTicks < 0 && hits.length > 0) {
    battle.shields--;
    battle.safeTicks = SAFE_TICKS;
    explode(context, player, 5);
    world.add(player, Flash({ color: '#ff4d2e' }));
    tween(world, player, Flash, { to: { amount: 0 }, ticks: 60 });
  }
  const isBlinking = battle.safeTicks > 0 && battle.safeTicks % 16 < 8;
  world.set(player, Sprite, { opacity: isBlinking ? 0.3 : 1 });
}
