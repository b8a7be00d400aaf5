// Big save: an island that is kept as a document, in IndexedDB. Drag to raise land, then reload.
import { defineGame, noise, save, vec } from '@tickwork/engine';
import { bigSaveSlot } from '@tickwork/engine/documents';
import { pixelArt } from '@tickwork/sprite-gen';

const COLUMNS = 100;
const ROWS = 75;
const TILE = 8;

// One pixel for each height, from the deep sea to the snow.
const COLORS = { a: '#2a5599', b: '#4a8ad4', c: '#e6d29a', d: '#62b057', e: '#3d8746', f: '#f2f4fb' };
const image = { image: pixelArt('abcdef', COLORS), frames: 6 };

const placeOf = (tile: number) => [(tile % COLUMNS) * TILE, Math.floor(tile / COLUMNS) * TILE];

function firstHeight(tile: number): number {
  const place = placeOf(tile);
  const hills = noise(vec.scale(place, 1 / 120), { octaves: 3 });
  return Math.max(4 + hills * 1.5 - vec.distance(place, [400, 300]) / 80, 0);
}

const Island = bigSaveSlot('island', {
  version: 1,
  initial: () => ({ heights: Uint8Array.from({ length: COLUMNS * ROWS }, (_, tile) => firstHeight(tile)) }),
});

export default defineGame({
  name: 'big save example',
  saves: [Island],
  update(_, { world, mouse }) {
    if (mouse.released('Left')) save(world, Island);
    if (!mouse.down('Left')) return;
    const { heights } = world.resource(Island);
    const pointer = [mouse.x, mouse.y];
    for (const tile of heights.keys()) {
      const raised = Math.floor(5.5 - vec.distance(placeOf(tile), pointer) / 12);
      heights[tile] = Math.max(heights[tile], raised);
    }
  },
  draw(_, gfx, { world }) {
    const { heights } = world.resource(Island);
    gfx.tilemap({ image, tiles: heights, columns: COLUMNS, tileWidth: TILE, tileHeight: TILE });
  },
});
