// Shooter: generated ships, and bullets by the thousand. Arrows, a stick or a finger steer; the guns fire themselves.
import * as tw from '@tickwork/engine';
import { Sprite, Transform } from '@tickwork/engine';
import { Bloom, Fade, Flash, Shockwave } from '@tickwork/engine/effects';
import * as kit from '@tickwork/engine/kit';
import { Collider, Velocity } from '@tickwork/engine/kit';
import { generated, presets, spriteGen } from '@tickwork/sprite-gen';

export const Player = tw.tag('Player');
export const Enemy = tw.component('Enemy', { health: tw.f32, guns: tw.u8, age: tw.u32 });
export const Bullet = tw.tag('Bullet');
export const Shot = tw.tag('Shot');
const Battle = tw.resource('Battle', () => ({ wave: 0, score: 0, shields: 5, safeTicks: 0 }));
const FRIEND = 1;
const FOE = 2;
const WAVES = [
  { ships: 5, health: 8, guns: 3, scale: 3, color: '#ff7ab8' },
  { ships: 7, health: 12, guns: 5, scale: 3, color: '#ffb347' },
  { ships: 3, health: 60, guns: 16, scale: 5, color: '#b48cff' },
  { ships: 1, health: 500, guns: 44, scale: 9, color: '#ff5d73' },
];

const fire: kit.ParticleEffect = {
  name: 'fire',
  colors: ['white', 'gold', '#ff4d2e', '#80206000'],
  sizes: [9, 2],
  lifeTicks: [15, 55],
  speed: [20, 260],
  additive: true,
  z: 3,
};
const exhaust: kit.ParticleEffect = {
  ...fire,
  name: 'exhaust',
  colors: ['white', '#38c8ff', '#2040ff00'],
  lifeTicks: [10, 24],
  speed: [160, 260],
  angle: [80, 100],
  z: 0,
};
const stars: kit.ParticleEffect = {
  name: 'stars',
  colors: ['#9db4ff00', '#9db4ff', '#9db4ff00'],
  sizes: [2],
  lifeTicks: [100, 240],
  speed: [20, 140],
  angle: [90, 90],
  spread: [800, 900],
  z: -1,
};

/** A white heart in a halo, for tinting. */
const orb = { width: 14, height: 14, data: new Uint8ClampedArray(14 * 14 * 4).fill(255) };
for (let i = 0; i < 14 * 14; i++)
  orb.data[i * 4 + 3] = 420 - 62 * Math.hypot((i % 14) - 6.5, Math.floor(i / 14) - 6.5);

function enter(_: unknown, { world }: tw.Context): void {
  world.setResource(Battle, Battle.initial());
  world.spawn(Transform({ x: 400, y: 250 }), kit.Emitter({ effect: stars, perSecond: 90 }));
  world.spawn(
    Player,
    Transform({ x: 400, y: 520, z: 1, scaleX: 3, scaleY: 3 }),
    Sprite,
    generated(presets.ship, { seed: 7, colors: ['#4cc9f0'] }),
    Collider({ radius: 3, layer: FRIEND, mask: FOE }),
    kit.Emitter({ effect: exhaust, perSecond: 120 }),
  );
}

function launch(world: tw.World, { ships, health, guns, scale, color }: (typeof WAVES)[number]): void {
  for (let i = 0; i < ships; i++) {
    const x = (800 * (i + 1)) / (ships + 1);
    const ship = world.spawn(
      Enemy({ health, guns, age: i * 7 }),
      Transform({ x, y: -80, z: 1, scaleX: scale, scaleY: scale }),
      Sprite({ flipY: true }),
      Flash({ amount: 0 }),
      generated(presets.ship, { seed: world.random.u32(), colors: [color] }),
      Collider({ radius: scale * 7, layer: FOE, mask: 0 }),
    );
    kit.tween(world, ship, Transform, [{ to: { y: 120 + (i % 2) * 50 }, ticks: 70, easing: 'backOut' }]);
    const sway = [70, -70].map((by) => ({ to: { x: x + by }, ticks: 150 }));
    kit.tween(world, ship, Transform, sway, { repeat: Infinity });
  }
}

function shoot(world: tw.World, from: tw.Entity, degrees: number, speed: number, tint: string): void {
  const { x, y } = world.get(from, Transform);
  const [[dx], [dy]] = tw.rotate(degrees);
  const ours = world.has(from, Player);
  world.spawn(
    ours ? Shot : Bullet,
    Transform({ x, y, z: ours ? 0 : 2, rotation: degrees, scaleX: ours ? 2 : 1, scaleY: ours ? 0.5 : 1 }),
    Sprite({ image: 'orb', tint, additive: true }),
    Velocity({ x: dx * speed, y: dy * speed }),
    Collider({ radius: 3, layer: ours ? 0 : FOE, mask: ours ? FOE : 0 }),
    kit.Lifetime({ ticks: ours ? 45 : 560 }),
  );
}

function steer({ world, actions, touches }: tw.Context, player: tw.Entity): void {
  const { x, y } = world.get(player, Transform);
  const [finger] = touches();
  const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max);
  // The ship flies above a finger, where it can be seen.
  const dx = finger ? clamp((finger.x - x) / 4, -1, 1) : actions.axis('left', 'right');
  const dy = finger ? clamp((finger.y - 70 - y) / 4, -1, 1) : actions.axis('up', 'down');
  world.set(player, Transform, {
    x: clamp(x + dx * 4, 20, 780),
    y: clamp(y + dy * 4, 20, 580),
    rotation: dx * 10,
  });
  if (world.ticks % 6 === 0) for (const by of [-5, 0, 5]) shoot(world, player, by - 90, 800, '#7df9ff');
}

function explode({ world, audio }: tw.Context, ship: tw.Entity, size: number): void {
  const { x, y } = world.get(ship, Transform);
  kit.burst(world, fire, [x, y], size * 40);
  kit.shake(world, size * 1.5);
  audio.play('explosion');
  const ticks = 20 + size * 5;
  const wave = world.spawn(Shockwave({ x, y, thickness: 70, strength: size * 6 }), kit.Lifetime({ ticks }));
  kit.tween(world, wave, Shockwave, { to: { radius: size * 70, strength: 0 }, ticks, easing: 'quadOut' });
}

function update(_: unknown, context: tw.Context): void {
  const { world } = context;
  const battle = world.resource(Battle);
  const [player] = world.query(Player);
  const at = world.store(Transform);
  const enemy = world.store(Enemy);
  const flash = world.store(Flash);
  steer(context, player);
  for (const ship of world.query(Enemy)) {
    flash.amount[ship] *= 0.8;
    enemy.age[ship]++;
    const { age, guns } = world.get(ship, Enemy);
    if (age < 70 || age % (guns > 20 ? 12 : 30) > 0) continue;
    const tint = age % 60 === 0 ? '#ffd166' : WAVES[battle.wave - 1].color;
    for (let i = 0; i < guns; i++)
      shoot(world, ship, (i * 360) / guns + age * 0.23, guns > 20 ? 70 : 120, tint);
  }
  for (const [shot, ship] of kit.collisions(world, Shot, Enemy)) {
    kit.burst(world, fire, [at.x[shot], at.y[shot]], 2);
    world.despawn(shot);
    battle.score += 10;
    flash.amount[ship] = 0.7;
    enemy.health[ship]--;
    if (enemy.health[ship] > 0) continue;
    explode(context, ship, at.scaleX[ship]);
    world.despawn(ship);
  }
  const hits = [...kit.collisions(world, Player, Bullet), ...kit.collisions(world, Player, Enemy)];
  battle.safeTicks--;
  if (battle.safeTicks < 0 && hits.length > 0) {
    battle.shields--;
    battle.safeTicks = 120;
    explode(context, player, 5);
    world.add(player, Flash({ color: '#ff4d2e' }));
    kit.tween(world, player, Flash, { to: { amount: 0 }, ticks: 60 });
  }
  world.set(player, Sprite, { opacity: battle.safeTicks > 0 && battle.safeTicks % 16 < 8 ? 0.3 : 1 });
  if (battle.shields === 0)
    kit.goToScene(world, 'lost', { transition: Fade({ color: '#0b0d22' }), ticks: 80 });
  else if (world.query(Enemy).length > 0) return;
  else if (battle.wave < WAVES.length) launch(world, WAVES[battle.wave++]);
  else kit.goToScene(world, 'won', { transition: Fade({ color: 'white' }), ticks: 100 });
}

const ending = (text: string, sound: string): kit.SceneHooks => ({
  enter(_, { world, audio }) {
    audio.play(sound);
    kit.burst(world, fire, [400, 270], 900);
    world.spawn(Transform({ x: 400, y: 250 }), kit.Emitter({ effect: stars, perSecond: 90 }));
    world.spawn(Transform({ x: 400, y: 270, z: 5 }), tw.Text({ text, size: 64 }));
    world.spawn(Transform({ x: 400, y: 335, z: 5 }), tw.Text({ text: 'Space, A or a tap flies again' }));
  },
  update: (_, { world, actions }) => actions.pressed('again') && kit.goToScene(world, 'play'),
});
const { explosion, win, lose } = tw.effects;

export default tw.defineGame({
  background: '#0b0d22',
  assets: { sprites: { orb }, sounds: { explosion: explosion(), win: win(), lose: lose() } },
  actions: {
    left: ['Left', 'A', 'GamepadLeft', 'GamepadLeftStickLeft'],
    right: ['Right', 'D', 'GamepadRight', 'GamepadLeftStickRight'],
    up: ['Up', 'W', 'GamepadUp', 'GamepadLeftStickUp'],
    down: ['Down', 'S', 'GamepadDown', 'GamepadLeftStickDown'],
    again: ['Space', 'GamepadA', 'Touch'],
  },
  plugins: [
    spriteGen(),
    kit.physics(),
    kit.timers(),
    kit.tweens(Flash, Shockwave),
    kit.particles(),
    kit.cameraRig(),
    kit.scenes({
      play: { enter, update },
      won: ending('Sector clear', 'win'),
      lost: ending('Shot down', 'lose'),
    }),
  ],
  draw(_, gfx, { world }) {
    const { wave, score, shields } = world.resource(Battle);
    const health = world.query(Enemy).reduce((sum, ship) => sum + world.store(Enemy).health[ship], 0);
    const { ships, health: full, color } = WAVES[Math.max(wave - 1, 0)];
    gfx.effect(Bloom({ threshold: 0.4, strength: 2.4 }));
    gfx.group({ screen: true }, () => {
      gfx.rect([0, 0, (800 * health) / ships / full, 5], { color });
      gfx.text(`Wave ${wave} of ${WAVES.length}`, [16, 16], { size: 20 });
      gfx.text(score, [784, 16], { size: 20, align: 'right' });
      for (let i = 0; i < shields; i++) gfx.circle([24 + i * 22, 576], 7, { color: '#4cc9f0' });
    });
  },
});
