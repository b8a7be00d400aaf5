// Render targets: paint with the pointer into an image that is kept, which a second image mirrors anew in each frame.
import { defineGame, multiply, rotate, scale, translate } from '@tickwork/engine';
import { Bloom, blankImage, DrawInto } from '@tickwork/engine/effects';

export default defineGame({
  background: '#0d1020',
  pixelArt: false,
  assets: { sprites: { canvas: blankImage(512, 512), flower: blankImage(512, 512) } },
  init: () => ({ stroke: [[256, 256]] }),
  update(state, { mouse, world }) {
    const reach = 130 + Math.sin(world.ticks / 7) * 60 + Math.sin(world.ticks / 29) * 55;
    const wander = [256 + Math.cos(world.ticks / 23) * reach, 256 + Math.sin(world.ticks / 23) * reach];
    const brush = mouse.down('Left') ? [mouse.x - 44, mouse.y - 44] : wander;
    const fresh = world.ticks === 0 || mouse.pressed('Left') || mouse.released('Left');
    // A frame may cover several ticks, so the last few steps are drawn again each time.
    state.stroke = fresh ? [brush] : [...state.stroke.slice(-8), brush];
  },
  draw({ stroke }, gfx, { world }) {
    const color = `hsl(${world.ticks * 1.5} 100% 65%)`;
    gfx.group({ effect: DrawInto({ image: 'canvas', keep: world.ticks % 600 > 5 }) }, () => {
      for (let i = 1; i < stroke.length; i++) gfx.line(stroke[i - 1], stroke[i], { color, thickness: 2 });
    });
    gfx.group({ effect: DrawInto({ image: 'flower', background: '#151a30' }) }, () => {
      for (let i = 0; i < 12; i++) {
        const mirror = multiply(rotate(i * 30), scale(1, i % 2 ? -1 : 1));
        gfx.sprite('canvas', [0, 0], { transform: mirror, additive: true });
      }
      gfx.effect(Bloom({ threshold: 0.3 }));
    });

    gfx.sprite('flower', [44, 44]);
    gfx.group({ transform: translate(590, 44) }, () => {
      gfx.rect([0, 0, 170, 170], { color: '#151a30' });
      gfx.sprite('canvas', [0, 0, 170, 170]);
      gfx.text('The kept image', [85, 180], { size: 18, align: 'center' });
      gfx.sprite('flower', [25, 310, 120, 120], { rotation: world.ticks / 2 });
      gfx.text('Each is a sprite', [85, 488], { size: 18, align: 'center' });
    });
  },
});
