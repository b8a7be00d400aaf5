// Both peers take the quick ways that their guides advise: pools, bitmap text, and tinted sprites for bars.
import Phaser from 'phaser';
import * as Pixi from 'pixi.js';
import { phaserScene, phaserSheet, pixiRenderer, pixiSheet } from '../render/peers.ts';
import { type Stage, wrap } from '../render/stage.ts';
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

interface Shown {
  x: number;
  y: number;
  visible: boolean;
}

function walk(shown: Shown, { dx, dy }: Walker): void {
  shown.x = wrap(shown.x + dx, FIELD_WIDTH);
  shown.y = wrap(shown.y + dy, FIELD_HEIGHT);
}

/** Returns what a stream does in a tick. */
function flow<Item extends Walker, Pooled extends Shown>(
  { first, turnovers }: Stream<Item>,
  create: () => Pooled,
  dress: (shown: Pooled, item: Item) => void,
): (tick: number) => void {
  const pool: Pooled[] = [];
  const items: Item[] = [];
  const arrive = (item: Item, slot: number): void => {
    items[slot] = item;
    pool[slot] ??= create();
    dress(Object.assign(pool[slot], { x: item.x, y: item.y, visible: true }), item);
  };
  first.forEach(arrive);
  return (tick) => {
    for (const slot of turnovers[tick].leaving) pool[slot].visible = false;
    for (const { slot, item } of turnovers[tick].arriving) arrive(item, slot);
    for (let i = 0; i < pool.length; i++) if (pool[i].visible) walk(pool[i], items[i]);
  };
}

const frameAt = (tick: number, phase: number): number =>
  Math.floor((tick + phase) / TICKS_PER_FRAME) % FRAMES;

export async function pixiSurvivors(): Promise<Stage> {
  const { images, tiles, enemies, bullets, numbers } = survivors();
  const renderer = await pixiRenderer();
  const groundFrames = pixiSheet(images.ground, FRAMES);
  const sheets = images.enemies.map((image) => pixiSheet(image, FRAMES));
  const [shadow] = pixiSheet(images.shadow, 1);
  const [bullet] = pixiSheet(images.bullet, 1);
  Pixi.BitmapFont.install({
    name: 'digits',
    chars: '0123456789',
    style: { fontFamily: 'monospace', fontSize: FONT_SIZE, fill: 'white' },
  });

  const stage = new Pixi.Container({ interactiveChildren: false });
  const field = stage.addChild(new Pixi.Container({ isRenderGroup: true }));
  const ground = field.addChild(new Pixi.Container({ isRenderGroup: true }));
  for (const [i, tile] of tiles.entries())
    ground.addChild(
      new Pixi.Sprite({
        texture: groundFrames[tile],
        x: (i % COLUMNS) * TILE,
        y: Math.floor(i / COLUMNS) * TILE,
      }),
    );
  const horde = field.addChild(new Pixi.Container({ isRenderGroup: true, sortableChildren: true }));
  const bar = (tint: number): Pixi.Sprite =>
    new Pixi.Sprite({
      texture: Pixi.Texture.WHITE,
      anchor: 0.5,
      y: BAR.y,
      width: BAR.width,
      height: BAR.height,
      tint,
    });
  const figures = enemies.map(({ x, y, dx, kind }) => {
    const body = new Pixi.Sprite({
      texture: sheets[kind][0],
      anchor: { x: 0.5, y: 1 },
      scale: { x: dx < 0 ? -1 : 1, y: 1 },
    });
    const health = bar(BAR.front);
    const children = [new Pixi.Sprite({ texture: shadow, anchor: 0.5 }), body, bar(BAR.back), health];
    return { root: horde.addChild(new Pixi.Container({ x, y, children })), body, health };
  });
  const shots = field.addChild(new Pixi.Container({ isRenderGroup: true }));
  const hits = field.addChild(new Pixi.Container({ isRenderGroup: true }));
  const shoot = flow(
    bullets,
    () => shots.addChild(new Pixi.Sprite({ texture: bullet, anchor: 0.5 })),
    (sprite, { degrees }) => Object.assign(sprite, { angle: degrees }),
  );
  const hit = flow(
    numbers,
    () =>
      hits.addChild(
        new Pixi.BitmapText({ style: { fontFamily: 'digits', fontSize: FONT_SIZE }, anchor: 0.5 }),
      ),
    (label, { text }) => Object.assign(label, { text }),
  );
  let tick = 0;
  return {
    canvas: renderer.canvas,
    frame() {
      shoot(tick);
      hit(tick);
      for (let i = 0; i < figures.length; i++) {
        const { root, body, health } = figures[i];
        const enemy = enemies[i];
        walk(root, enemy);
        root.zIndex = root.y;
        body.texture = sheets[enemy.kind][frameAt(tick, enemy.phase)];
        health.width = healthAt(tick, enemy.phase);
      }
      const [left, top] = scrollAt(tick++);
      field.position.set(-left, -top);
      renderer.render(stage);
    },
  };
}

function addDigits(scene: Phaser.Scene): void {
  const chars = '0123456789';
  const cell = { width: 7, height: 15 };
  const { context } = scene.textures.createCanvas(
    'digits',
    cell.width * chars.length,
    cell.height,
  ) as Phaser.Textures.CanvasTexture;
  Object.assign(context, { font: `${FONT_SIZE}px monospace`, fillStyle: 'white' });
  for (const [i, digit] of [...chars].entries()) context.fillText(digit, i * cell.width, FONT_SIZE);
  (scene.textures.get('digits') as Phaser.Textures.CanvasTexture).refresh();
  const config = { image: 'digits', ...cell, chars, charsPerRow: chars.length };
  scene.cache.bitmapFont.add('digits', Phaser.GameObjects.RetroFont.Parse(scene, config as never));
}

export async function phaserSurvivors(): Promise<Stage> {
  const { images, tiles, enemies, bullets, numbers } = survivors();
  const scene = await phaserScene();
  const keys = images.enemies.map((image, kind) => phaserSheet(scene, `enemy ${kind}`, image, FRAMES));
  for (const key of ['ground', 'shadow', 'bullet'] as const) phaserSheet(scene, key, images[key], 1);
  addDigits(scene);

  const data = Array.from({ length: tiles.length / COLUMNS }, (_, row) =>
    tiles.slice(row * COLUMNS, (row + 1) * COLUMNS),
  );
  const map = scene.make.tilemap({ data, tileWidth: TILE, tileHeight: TILE });
  map.createLayer(0, map.addTilesetImage('ground') as Phaser.Tilemaps.Tileset).setDepth(-1);
  const bar = (tint: number): Phaser.GameObjects.Image =>
    scene.add.image(0, BAR.y, '__WHITE').setDisplaySize(BAR.width, BAR.height).setTint(tint);
  const figures = enemies.map(({ x, y, dx, kind }) => {
    const body = scene.add
      .image(0, 0, keys[kind], 0)
      .setOrigin(0.5, 1)
      .setFlipX(dx < 0);
    const health = bar(BAR.front);
    return {
      root: scene.add.container(x, y, [scene.add.image(0, 0, 'shadow'), body, bar(BAR.back), health]),
      body,
      health,
    };
  });
  const shoot = flow(
    bullets,
    () => scene.add.image(0, 0, 'bullet').setDepth(2000),
    (image, { degrees }) => image.setAngle(degrees),
  );
  const hit = flow(
    numbers,
    () => scene.add.bitmapText(0, 0, 'digits').setOrigin(0.5).setDepth(3000),
    (label, { text }) => label.setText(text),
  );
  let tick = 0;
  return {
    canvas: scene.game.canvas,
    frame() {
      shoot(tick);
      hit(tick);
      for (let i = 0; i < figures.length; i++) {
        const { root, body, health } = figures[i];
        const enemy = enemies[i];
        walk(root, enemy);
        root.depth = root.y;
        if (tick === 0 || (tick + enemy.phase) % TICKS_PER_FRAME === 0)
          body.setFrame(frameAt(tick, enemy.phase), false, false);
        health.displayWidth = healthAt(tick, enemy.phase);
      }
      scene.cameras.main.setScroll(...scrollAt(tick++));
      scene.game.step(performance.now(), 16);
    },
  };
}
