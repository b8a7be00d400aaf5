// Sprite template: 48 beetles from one grid. An o is always Body, a ? is by chance, and a digit is an accent.
import { defineGame } from '@tickwork/engine';
import { generateSprite } from '@tickwork/sprite-gen';

const BEETLE = `
  mirror-right: true
  outline: true
  relief: 0.5
  shades: 5
  colors: #e24a4a #3d92e6 #4fb868 #a86be0 #f08a3c
  accent-1: #fcc24c #ffffff

  ........ | ........
  ........ | ........
  ....gg.. | ........
  .....?.. | ........
  .....ooo | ......1.
  ..gg.?oo | ........
  ...?oooo | ........
  ....ooo% | .....a..
  .gg?ooo% | ....a.a.
  ....ooo% | .....a..
  ..g?ooo% | ......a.
  ..g.?oo% | ........
  .....??o | ........
  .......g | ........
  ........ | ........
  ........ | ........
`;

const sheet = generateSprite(BEETLE, { seed: 1, columns: 8, rows: 6, frames: 4 });

export default defineGame({
  background: '#e9dfc4',
  assets: { animations: { beetles: { image: sheet, frames: 4, durationSeconds: 0.8 } } },
  draw: (_, gfx) => gfx.animation('beetles', [16, 12, 768, 576]),
});
