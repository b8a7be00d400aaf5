import {
  ChildOf,
  component,
  createWorld,
  type Entity,
  type Part,
  type System,
  system,
  u8,
} from '@tickwork/ecs-core';
import {
  Animation,
  animation,
  Camera,
  Drawing,
  nodes,
  Shape,
  Sprite,
  Text,
  Transform,
} from '@tickwork/render';
import { HEIGHT, type Stage, tickworkStage, WIDTH } from '../render/stage.ts';
import { movement, Velocity } from './movement.ts';
import {
  BAR,
  COLUMNS,
  FIELD_HEIGHT,
  FIELD_WIDTH,
  FONT_SIZE,
  FRAMES,
  healthAt,
  type Stream,
  scrollAt,
  survivors,
  TICKS_PER_FRAME,
  TILE,
  type Walker,
} from './survivors.ts';

const HealthBar = component('HealthBar', { phase: u8 });

const show = system('show', (world) => {
  const { y, z } = world.store(Transform);
  const enemies = world.query(Transform, Animation);
  for (let i = 0; i < enemies.length; i++) z[enemies[i]] = y[enemies[i]];
  const { width } = world.store(Shape);
  const { phase } = world.store(HealthBar);
  const bars = world.query(HealthBar);
  for (let i = 0; i < bars.length; i++) width[bars[i]] = healthAt(world.ticks, phase[bars[i]]);
  const [left, top] = scrollAt(world.ticks);
  Object.assign(world.resource(Camera), { x: left + WIDTH / 2, y: top + HEIGHT / 2 });
});

const walking = ({ x, y, dx, dy }: Walker, z: number, rotation = 0): Part[] => [
  Transform({ x, y, z, rotation }),
  Velocity({ x: dx, y: dy }),
];

function flow<Item>(
  name: string,
  { first, turnovers }: Stream<Item>,
  partsOf: (item: Item) => Part[],
): System {
  let slots: Entity[] | undefined;
  return system(name, (world) => {
    slots ??= first.map((item) => world.spawn(...partsOf(item)));
    const { leaving, arriving } = turnovers[world.ticks];
    for (const slot of leaving) world.despawn(slots[slot]);
    for (const { slot, item } of arriving) slots[slot] = world.spawn(...partsOf(item));
  });
}

export function tickworkSurvivors(): Stage {
  const { images, tiles, enemies, bullets, numbers } = survivors();
  const shoot = flow('shoot', bullets, (bullet) => [
    ...walking(bullet, 2000, bullet.degrees),
    Sprite({ image: 'bullet' }),
  ]);
  const hit = flow('hit', numbers, (number) => [
    ...walking(number, 3000),
    Text({ text: number.text, size: FONT_SIZE, font: 'monospace' }),
  ]);
  const world = createWorld({
    plugins: [animation()],
    systems: [shoot, hit, movement(FIELD_WIDTH, FIELD_HEIGHT), show],
  });
  const ground = nodes.tilemap({
    image: 'ground',
    columns: COLUMNS,
    tiles,
    tileWidth: TILE,
    tileHeight: TILE,
  });
  world.spawn(Transform({ z: -1 }), Drawing({ node: ground }));
  for (const enemy of enemies) {
    const parent = world.spawn(
      ...walking(enemy, 0),
      Sprite({ image: `enemy ${enemy.kind}`, flipX: enemy.dx < 0, anchorY: 1 }),
      Animation({ count: FRAMES, ticksPerFrame: TICKS_PER_FRAME, elapsedTicks: enemy.phase }),
    );
    const { y, width, height, back, front } = BAR;
    world.spawn(ChildOf({ parent }), Transform({ z: -0.01 }), Sprite({ image: 'shadow' }));
    world.spawn(ChildOf({ parent }), Transform({ y, z: 0.01 }), Shape({ width, height, color: back }));
    world.spawn(
      ChildOf({ parent }),
      Transform({ y, z: 0.01 }),
      Shape({ width, height, color: front }),
      HealthBar({ phase: enemy.phase }),
    );
  }
  return tickworkStage(world, {
    ground: { image: images.ground, frames: FRAMES },
    shadow: images.shadow,
    bullet: images.bullet,
    ...Object.fromEntries(images.enemies.map((image, kind) => [`enemy ${kind}`, { image, frames: FRAMES }])),
  });
}
