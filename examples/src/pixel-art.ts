// Pixel art: flowers in four steps, from one petal to a shaded sprite with an outline.
import { defineGame } from '@tickwork/engine';
import * as art from '@tickwork/sprite-gen';

const STEPS = ['ellipsePoints', 'applySymmetry', 'autoshade', 'outline'];

/** A copy of the image after each step. */
function paintFlower(count: number, color: string): art.Bitmap[] {
  const image = art.createImage(32, 32);
  const petal = art.ellipsePoints([12, 2], [19, 13], { filled: true });
  art.drawPoints(image, petal, color);
  const onePetal = art.cloneImage(image);

  art.drawPoints(image, art.applySymmetry(petal, [{ kind: 'rotational', pivot: [16, 16], count }]), color);
  art.drawPoints(image, art.ellipsePoints([12, 12], [19, 19], { filled: true }), '#fcc24c');
  const flat = art.cloneImage(image);

  const bands: art.ShadeStep[] = [{ light: -0.3 }, { shift: [-1, -1], light: 0.3 }, { erode: 2, light: 0.3 }];
  art.autoshade(image, bands, { hueShift: 0.6 });
  const shaded = art.cloneImage(image);

  art.outline(image, '#1a1528');
  return [onePetal, flat, shaded, image];
}

const flowers = [paintFlower(4, '#3d92e6'), paintFlower(5, '#e0569b'), paintFlower(6, '#f08a3c')];

export default defineGame({
  background: '#dfe8d5',
  draw(_, gfx) {
    for (const [column, step] of STEPS.entries()) {
      const x = 115 + column * 190;
      gfx.text(step, [x, 24], { align: 'center', color: '#1a1528' });
      for (const [row, images] of flowers.entries()) {
        gfx.sprite(images[column], [x, 150 + row * 175], { anchor: [0.5, 0.5], scale: 5 });
      }
    }
  },
});
