import type Phaser from 'phaser';
import * as Pixi from 'pixi.js';
import { phaserScene, phaserSheet, pixiRenderer, pixiSheet } from '../render/peers.ts';
import { HEIGHT, type Stage, WIDTH, wrap } from '../render/stage.ts';
import { type Crowd, type CrowdWork, crowdOf, type Figure } from './crowd.ts';

/** Keeps the movers in a pool: one that leaves is hidden, and is shown again as one that arrives. */
function pooled<Item extends { visible: boolean }>(
  { movers, turnovers }: Crowd,
  create: (figure: Figure) => Item,
  reuse: (item: Item, figure: Figure) => void,
): { items: Item[]; figures: Figure[]; turnOver(): void } {
  const items = movers.map(create);
  let frame = 0;
  return {
    items,
    figures: movers,
    turnOver() {
      const { leaving = [], arriving = [] } = turnovers[frame++] ?? {};
      for (const slot of leaving) items[slot].visible = false;
      for (const { slot, figure } of arriving) {
        if (items[slot]) reuse(items[slot], figure);
        else items[slot] = create(figure);
        items[slot].visible = true;
        movers[slot] = figure;
      }
    },
  };
}

/** The quickest pool, in which one that leaves becomes one that arrives. That changes the order of drawing. */
const reusedInPlace: typeof pooled = ({ movers, turnovers }, create, reuse) => {
  const items = movers.map(create);
  const placeOfSlot = movers.map((_, slot) => slot);
  let frame = 0;
  return {
    items,
    figures: movers,
    turnOver() {
      const { leaving = [], arriving = [] } = turnovers[frame++] ?? {};
      for (const [i, { slot, figure }] of arriving.entries()) {
        const place = placeOfSlot[leaving[i]];
        placeOfSlot[slot] = place;
        reuse(items[place], figure);
        movers[place] = figure;
      }
    },
  };
};

export async function pixiCrowd(
  work: CrowdWork & { inPlace?: boolean },
): Promise<Stage & { stage: Pixi.Container; movers: Pixi.Container[] }> {
  const crowd = crowdOf(work);
  const renderer = await pixiRenderer();
  const sheets = crowd.images.map((image) => pixiSheet(image, crowd.frames));

  function create({
    x,
    y,
    scale,
    degrees,
    image,
    frame,
    flip,
    tint,
    opacity,
    children,
  }: Figure): Pixi.Container {
    const place = { x, y, scale, angle: degrees };
    if (children.length > 0) return new Pixi.Container({ ...place, children: children.map(create) });
    const sprite = new Pixi.Sprite({
      ...place,
      texture: sheets[image][frame],
      anchor: 0.5,
      tint,
      alpha: opacity,
    });
    if (flip) sprite.scale.x = -scale;
    return sprite;
  }

  const stage = new Pixi.Container({ interactiveChildren: false });
  if (crowd.still.length > 0) {
    const group = stage.addChild(new Pixi.Container({ isRenderGroup: true }));
    for (const figure of crowd.still) group.addChild(create(figure));
  }
  const { items, figures, turnOver } = (work.inPlace ? reusedInPlace : pooled)(
    crowd,
    (figure) => stage.addChild(create(figure)),
    (item, { x, y, image, frame }) => {
      (item as Pixi.Sprite).texture = sheets[image][frame];
      item.position.set(x, y);
    },
  );
  return {
    canvas: renderer.canvas,
    stage,
    movers: items,
    frame() {
      turnOver();
      for (let i = 0; i < items.length; i++) {
        const item = items[i];
        if (item.visible)
          item.position.set(wrap(item.x + figures[i].dx, WIDTH), wrap(item.y + figures[i].dy, HEIGHT));
      }
      renderer.render(stage);
    },
  };
}

export async function phaserCrowd(
  work: CrowdWork,
): Promise<Stage & { scene: Phaser.Scene; movers: Phaser.GameObjects.GameObject[] }> {
  const crowd = crowdOf(work);
  const scene = await phaserScene();
  const keys = crowd.images.map((image, i) => phaserSheet(scene, `image ${i}`, image, crowd.frames));

  function create(figure: Figure): Phaser.GameObjects.Image | Phaser.GameObjects.Container {
    const { x, y, scale, degrees, image, frame, flip, tint, opacity, children } = figure;
    const item =
      children.length > 0
        ? scene.make.container({ x, y }, false).add(children.map(create))
        : scene.make
            .image({ x, y, key: keys[image], frame }, false)
            .setFlipX(flip)
            .setTint(tint)
            .setAlpha(opacity);
    return item.setScale(scale).setAngle(degrees);
  }

  // Adding one at a time searches the whole list for each.
  const add = (figure: Figure): ReturnType<typeof create> => {
    const item = create(figure);
    scene.children.list.push(item);
    return item;
  };
  for (const figure of crowd.still) add(figure);
  const { items, figures, turnOver } = pooled(crowd, add, (item, { x, y, image, frame }) => {
    (item as Phaser.GameObjects.Image).setTexture(keys[image], frame).setPosition(x, y);
  });
  return {
    canvas: scene.game.canvas,
    scene,
    movers: items,
    frame() {
      turnOver();
      for (let i = 0; i < items.length; i++) {
        const item = items[i];
        if (!item.visible) continue;
        item.x = wrap(item.x + figures[i].dx, WIDTH);
        item.y = wrap(item.y + figures[i].dy, HEIGHT);
      }
      scene.game.step(performance.now(), 16);
    },
  };
}
