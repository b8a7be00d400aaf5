import { Camera, type Gfx, View, type World } from '@tickwork/engine';
import { type Area, CHUNK_SIZE, factoryOf, type Tile } from '@tickwork/sim';
import { INK } from '../art/palette.ts';
import { Draft, Progress } from '../play/state.ts';
import { chunkAt } from './chunks.ts';

const COLUMNS = 5;
const ROWS = 4;
const [WIDTH, HEIGHT] = [COLUMNS * CHUNK_SIZE, ROWS * CHUNK_SIZE];

/** The minimap's corner on the screen, and the chunk there. It shows a tile as a pixel. */
function layout(world: World): { left: number; top: number; column: number; row: number } | undefined {
  const { x, y } = world.resource(Camera);
  const { width, height } = world.resource(View);
  if (world.resource(Draft).open || width < 800 || height < 560) return undefined;
  const [column, row] = [Math.round(x / CHUNK_SIZE - COLUMNS / 2), Math.round(y / CHUNK_SIZE - ROWS / 2)];
  return { left: width - WIDTH - 16, top: height - HEIGHT - (width < 1420 ? 88 : 16), column, row };
}

/** The tile that the minimap shows at a point of the screen, if it is there. */
export function minimapTile(world: World, screenX: number, screenY: number): Tile | undefined {
  const map = layout(world);
  if (!map) return undefined;
  const [x, y] = [screenX - map.left, screenY - map.top];
  return x >= 0 && y >= 0 && x < WIDTH && y < HEIGHT
    ? { x: map.column * CHUNK_SIZE + x, y: map.row * CHUNK_SIZE + y }
    : undefined;
}

export function drawMinimap(world: World, gfx: Gfx, { x, y, width, height }: Area): void {
  const map = layout(world);
  if (!map) return;
  const { left, top, column, row } = map;
  gfx.group({ screen: true }, () => {
    gfx.rect([left - 6, top - 6, WIDTH + 12, HEIGHT + 12], { color: INK, cornerRadius: 10 });
    for (let i = 0; i < COLUMNS * ROWS; i++) {
      const chunk = chunkAt(
        factoryOf(world),
        world.resource(Progress).seed,
        column + (i % COLUMNS),
        row + Math.floor(i / COLUMNS),
      );
      gfx.sprite(chunk.map, [
        left + chunk.area.x - column * CHUNK_SIZE,
        top + chunk.area.y - row * CHUNK_SIZE,
      ]);
    }
    const [fromX, toX] = [x, x + width].map((edge) =>
      Math.min(Math.max(edge - column * CHUNK_SIZE, 0), WIDTH),
    );
    const [fromY, toY] = [y, y + height].map((edge) =>
      Math.min(Math.max(edge - row * CHUNK_SIZE, 0), HEIGHT),
    );
    gfx.rect([left + fromX, top + fromY, toX - fromX, toY - fromY], { color: 'white', thickness: 1.5 });
  });
}
