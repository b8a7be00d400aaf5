import { defineGame, startGame } from '../src/index.ts';

/** As Firefox does under `resistFingerprinting`. */
export function makeCanvasesLie() {
  const { getImageData } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.getImageData = function (...area) {
    const image = getImageData.apply(this, area);
    for (let i = 0; i < image.data.length; i++) image.data[i] = 1 + ((i * 89) % 255);
    return image;
  };
}

export async function start() {
  const game = defineGame({
    view: { width: 200, height: 100 },
    pixelArt: false,
    assets: { sprites: { strip: { image: 'strip.png', frames: 3 } } },
    draw(_, gfx) {
      gfx.sprite('strip', [0, 0, 100, 100], { frame: 1 });
      gfx.text('I', [150, 50], { size: 120, align: 'center', verticalAlign: 'middle' });
    },
  });
  await startGame(game);
}
