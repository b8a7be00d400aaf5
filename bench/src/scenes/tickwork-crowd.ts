import { ChildOf, createWorld, type Entity, type Part, system, type World } from '@tickwork/ecs-core';
import { Sprite, Transform } from '@tickwork/render';
import { HEIGHT, type Stage, tickworkStage, WIDTH } from '../render/stage.ts';
import { type CrowdWork, crowdOf, type Figure } from './crowd.ts';
import { movement, Velocity } from './movement.ts';

export function tickworkCrowd(
  work: CrowdWork & { holdsColumns?: boolean },
): Stage & { world: World; movers: Entity[] } {
  const { images, frames, still, movers, turnovers } = crowdOf(work);
  const names = images.map((_, i) => `image ${i}`);

  function spawn(figure: Figure, ...parts: Part[]): Entity {
    const { x, y, scale, degrees, image, frame, flip, tint, opacity, children } = figure;
    if (children.length === 0) parts.push(Sprite({ image: names[image], frame, flipX: flip, tint, opacity }));
    const parent = world.spawn(
      Transform({ x, y, rotation: degrees, scaleX: scale, scaleY: scale }),
      ...parts,
    );
    for (const child of children) spawn(child, ChildOf({ parent }));
    return parent;
  }
  const spawnMover = (figure: Figure): Entity => spawn(figure, Velocity({ x: figure.dx, y: figure.dy }));

  const replace = system('replace', () => {
    const { leaving = [], arriving = [] } = turnovers[world.ticks] ?? {};
    for (const slot of leaving) world.despawn(slots[slot]);
    for (const { slot, figure } of arriving) slots[slot] = spawnMover(figure);
  });
  const world = createWorld({ systems: [replace, movement(WIDTH, HEIGHT)] });
  // A column that a game has taken from its store may change at any time, so the renderer must read it in each frame.
  if (work.holdsColumns)
    for (const store of [world.store(Transform), world.store(Sprite)]) Object.values(store);
  for (const figure of still) spawn(figure);
  const slots = movers.map(spawnMover);
  const sheets = Object.fromEntries(images.map((image, i) => [names[i], { image, frames }]));
  return { ...tickworkStage(world, sheets), world, movers: slots };
}
