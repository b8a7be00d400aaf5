/** A game for each row, as the source of its one file. */
export const CIRCLE = `import { defineGame } from '@tickwork/engine';

export default defineGame({
  init: () => ({ x: 400 }),
  update(state, { keys }) {
    if (keys.down('Right')) state.x += 4;
  },
  draw(state, gfx) {
    gfx.circle([state.x, 300], 40, { color: 'tomato' });
  },
});
`;

export const ENTITIES = `import { component, defineGame, f32, Shape, Sprite, system, Text, Transform } from '@tickwork/engine';

const Spin = component('Spin', { speed: f32(2) });
const spin = system('spin', (world) => {
  const { rotation } = world.store(Transform);
  for (const entity of world.query(Transform, Spin)) rotation[entity] += world.store(Spin).speed[entity];
});

export default defineGame({
  assets: { sprites: { crab: 'crab.png' } },
  systems: [spin],
  init({ world }) {
    world.spawn(Transform({ x: 400, y: 300 }), Shape({ radius: 40, color: 'tomato' }));
    world.spawn(Transform({ x: 200, y: 300 }), Sprite({ image: 'crab' }), Spin);
    world.spawn(Transform({ x: 20, y: 20 }), Text({ text: 'Score' }));
  },
});
`;

const kaplay = (body: string): string => `import kaplay from 'kaplay'; const k = kaplay(); ${body}`;
const phaser = (options: string): string => `import Phaser from 'phaser'; new Phaser.Game({ ${options} });`;
const pixi = (body: string): string => `import * as pixi from 'pixi.js';
  const app = new pixi.Application(); await app.init(); document.body.append(app.canvas);
  app.stage.addChild(new pixi.Graphics().circle(400, 300, 40).fill('tomato')); ${body}`;

const PIXI_ENTITIES = `const crab = new pixi.Sprite(await pixi.Assets.load('crab.png'));
  app.stage.addChild(crab, new pixi.Text({ text: 'Score' })); app.ticker.add(() => { crab.angle += 2; });`;

/** For each row, programs that bring in the parts of each peer that such a game needs. They aren't whole games. */
export const PEERS = {
  'A circle': {
    KAPLAY: kaplay('k.add([k.circle(40), k.pos(400, 300)]);'),
    PixiJS: pixi(''),
    Phaser: phaser('scene: { create() { this.add.circle(400, 300, 40, 0xff6347); } }'),
  },
  'A game with entities': {
    KAPLAY:
      kaplay(`k.loadSprite('crab', 'crab.png'); k.add([k.circle(40), k.pos(400, 300)]); k.add([k.text('Score')]);
      k.add([k.sprite('crab'), k.pos(200, 300), k.rotate()]).onUpdate(function () { this.angle += 2; });`),
    PixiJS: pixi(PIXI_ENTITIES),
    Phaser: phaser(`scene: { preload() { this.load.image('crab', 'crab.png'); }, create() {
      this.add.circle(400, 300, 40, 0xff6347); this.add.image(200, 300, 'crab'); this.add.text(20, 20, 'Score'); } }`),
  },
  'The platformer': {
    KAPLAY:
      kaplay(`k.loadAseprite('hero', 'hero.png', 'hero.json'); k.loadSound('jump', 'jump.wav'); k.setGravity(900);
      k.scene('level', () => { k.addLevel(['=='], { tileWidth: 16, tileHeight: 16, tiles: {} }); k.shake(2);
      k.add([k.sprite('hero'), k.pos(), k.area(), k.body()]).onGround(() => k.play('jump')); }); k.go('level');`),
    PixiJS: pixi(`${PIXI_ENTITIES}
      app.stage.addChild(new pixi.AnimatedSprite([crab.texture]), new pixi.ParticleContainer());`),
    Phaser: phaser(`physics: { default: 'arcade' }, scene: { create() {
      const layer = this.make.tilemap({ key: 'level' }).createLayer(0, 'tiles'); this.add.particles(0, 0, 'spark');
      this.physics.add.collider(this.physics.add.sprite(0, 0, 'hero'), layer); this.sound.play('jump'); } }`),
  },
};
