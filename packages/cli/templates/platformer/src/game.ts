// Platformer: a Tiled level with coins, slimes and a flag. Arrows run, Space jumps, P pauses.
import * as tw from '@tickwork/engine';
import { Sprite, Transform } from '@tickwork/engine';
import * as kit from '@tickwork/engine/kit';
import { Body, Collider, Velocity } from '@tickwork/engine/kit';

export const Hero = tw.component('Hero', { airTicks: tw.u32, jumpWish: tw.i32 });
export const Slime = tw.component('Slime', { direction: tw.i8(-1) });
const [Coin, Spikes, Flag] = ['Coin', 'Spikes', 'Flag'].map(tw.tag);
export const Score = tw.resource('Score', () => ({ coins: 0, total: 0 }));
export const [GROUND, HAZARD, OTHER] = [1, 2, 4];

const sparks: kit.ParticleEffect = {
  name: 'sparks',
  colors: ['white', 'gold', '#ff8a3d00'],
  sizes: [3, 1],
  lifeTicks: [15, 40],
  speed: [20, 90],
  gravity: 160,
  z: 9,
};
const dust = { ...sparks, name: 'dust', colors: ['#fff6e0', '#fff6e000'], speed: [5, 35] } as const;
const sensor = (width: number, height: number, layer = OTHER) => Collider({ width, height, layer, mask: 0 });

function enter(_: unknown, { world }: tw.Context): void {
  kit.spawnMap(world, 'level', {
    hero: (_, { bounds }) => [
      Hero,
      Sprite({ image: 'hero' }),
      Collider({ width: 10, layer: OTHER }),
      Velocity,
      Body,
      kit.CameraTarget({ bounds, offsetX: 30 }),
    ],
    slime: () => [Slime, sensor(12, 16, HAZARD), Velocity, Body],
    lift: () => [sensor(32, 6, GROUND), kit.Solid({ oneWay: true }), Velocity],
    wall: ({ width, height }) => [sensor(width, height, GROUND), kit.Solid],
    coin: () => [Coin, sensor(10, 12)],
    spikes: () => [Spikes, sensor(10, 4, HAZARD)],
    flag: () => [Flag, sensor(8, 200)],
  });
  const shuttle = [-40, 40].flatMap((y) => [{ to: { y }, ticks: 1 }, { ticks: 150 }]);
  for (const lift of world.query(kit.Solid, Velocity))
    kit.tween(world, lift, Velocity, shuttle, { repeat: Infinity });
  world.setResource(Score, { coins: 0, total: world.query(Coin).length });
}

function steer({ world, actions, audio }: tw.Context, hero: tw.Entity): void {
  const { x, y } = world.get(hero, Transform);
  const { grounded } = world.get(hero, Body);
  const { airTicks, jumpWish } = world.store(Hero);
  const velocity = world.store(Velocity);
  const run = actions.axis('left', 'right');
  velocity.x[hero] += (run * 125 - velocity.x[hero]) * (grounded ? 0.3 : 0.16);
  // A jump may come a little before landing, or a little after running off an edge.
  airTicks[hero] = grounded ? 0 : airTicks[hero] + 1;
  jumpWish[hero] = actions.pressed('jump') ? 7 : jumpWish[hero] - 1;
  if (jumpWish[hero] > 0 && airTicks[hero] < 6) {
    [velocity.y[hero], jumpWish[hero], airTicks[hero]] = [-335, 0, 6];
    kit.burst(world, dust, [x, y + 8], 8);
    audio.play('jump');
  }
  if (actions.released('jump') && velocity.y[hero] < 0) velocity.y[hero] /= 2;
  world.set(hero, Body, { dropThrough: actions.down('down') });
  if (run) world.set(hero, Sprite, { flipX: run < 0 });
  kit.playClip(world, hero, grounded ? (run ? 'run' : 'idle') : 'jump');
}

function patrol(world: tw.World, slime: tw.Entity): void {
  const { x, y } = world.get(slime, Transform);
  const { direction } = world.store(Slime);
  const ahead = x + direction[slime] * 7;
  const floor = kit.raycast(world, [ahead, y], [ahead, y + 12], { mask: GROUND });
  if (world.get(slime, Body).wall || !floor) direction[slime] *= -1;
  world.set(slime, Velocity, { x: direction[slime] * 28 });
}

function update(_: unknown, context: tw.Context): void {
  const { world, actions, audio } = context;
  const [hero] = world.query(Hero);
  const at = world.store(Transform);
  const pop = (entity: tw.Entity, sound: string): void => {
    kit.burst(world, sparks, [at.x[entity], at.y[entity]], 18);
    audio.play(sound);
    world.despawn(entity);
  };
  steer(context, hero);
  for (const slime of world.query(Slime)) patrol(world, slime);
  for (const [, coin] of kit.collisions(world, Hero, Coin)) {
    world.resource(Score).coins++;
    pop(coin, 'coin');
  }
  let hurt = at.y[hero] > 260 || [...kit.collisions(world, Hero, Spikes)].length > 0;
  for (const [, slime] of kit.collisions(world, Hero, Slime)) {
    hurt ||= at.y[hero] > at.y[slime] - 5;
    if (hurt) break;
    world.set(hero, Velocity, { y: -250 });
    kit.shake(world, 2, 10);
    pop(slime, 'hit');
  }
  if (hurt) {
    pop(hero, 'lose');
    kit.shake(world, 5);
    kit.pushScene(world, 'lost');
  } else if ([...kit.collisions(world, Hero, Flag)].length > 0) {
    audio.play('win');
    kit.pushScene(world, 'won');
  } else if (actions.pressed('pause')) kit.pushScene(world, 'paused');
}

const banner = (text: string, leave: (world: tw.World) => void): kit.SceneHooks => ({
  enter(_, { world }) {
    const panel = world.spawn(
      tw.ScreenSpace,
      Transform({ x: 200, y: -40 }),
      tw.Shape({ width: 190, height: 58, cornerRadius: 8, color: '#22203ae0' }),
    );
    world.spawn(
      tw.ChildOf({ parent: panel }),
      Transform({ y: -9 }),
      tw.Text({ text, size: 20, color: 'gold' }),
    );
    world.spawn(
      tw.ChildOf({ parent: panel }),
      Transform({ y: 14 }),
      tw.Text({ text: 'Jump to play on', size: 10 }),
    );
    kit.tween(world, panel, Transform, [{ to: { y: 80 }, ticks: 24, easing: 'backOut' }]);
  },
  update(_, { world, actions }) {
    if (actions.pressed('jump') || actions.pressed('pause')) leave(world);
  },
});
const restart = (world: tw.World): void => kit.goToScene(world, 'play');
const { coin, jump, hit, win, lose } = tw.effects;

export default tw.defineGame({
  view: { width: 400, height: 240 },
  background: '#8fd3f4',
  assets: {
    maps: { level: 'meadow/level.tmx' },
    sprites: { hero: 'meadow/hero.aseprite' },
    sounds: { coin: coin(), jump: jump(), hit: hit(), win: win(), lose: lose() },
  },
  actions: {
    left: ['Left', 'A', 'GamepadLeft', 'GamepadLeftStickLeft', { touch: [0, 40, 70, 200] }],
    right: ['Right', 'D', 'GamepadRight', 'GamepadLeftStickRight', { touch: [70, 40, 110, 200] }],
    down: ['Down', 'S', 'GamepadDown'],
    jump: ['Space', 'Up', 'W', 'GamepadA', { touch: [200, 40, 200, 200] }],
    pause: ['P', 'Escape', 'GamepadStart', { touch: [0, 0, 400, 40] }],
  },
  plugins: [
    kit.physics({ gravity: 950 }),
    kit.tiledMaps(),
    kit.tweens(Velocity),
    kit.particles(),
    kit.scenes({
      play: { enter, update },
      paused: banner('Paused', kit.popScene),
      lost: banner('Ouch!', restart),
      won: banner('You made it!', restart),
    }),
  ],
  draw(_, gfx, { world, touches }) {
    const { coins, total } = world.resource(Score);
    gfx.group({ screen: true }, () => {
      gfx.rect([6, 6, 62, 18], { color: '#22203ac0', cornerRadius: 9 });
      gfx.circle([16, 15], 5, { color: 'gold' });
      gfx.text(`${coins} / ${total}`, [26, 15], { size: 10, verticalAlign: 'middle' });
      if (touches().length === 0) return;
      gfx.triangle([20, 210], [44, 196], [44, 224], { color: '#fff8' });
      gfx.triangle([120, 210], [96, 196], [96, 224], { color: '#fff8' });
      gfx.circle([360, 210], 16, { color: '#fff8' });
    });
  },
});
