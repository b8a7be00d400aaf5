// Camera: a million tiles, of which only those in view cost time. Drag to pan, scroll to zoom, Q and E to turn.
import { createRandom, defineGame, screenToWorld, zoomAt } from '@tickwork/engine';
import { pixelArt } from '@tickwork/sprite-gen';

const VIEW = { width: 800, height: 600 };
const SIDE = 1000;
const palette = { w: '#3f76c4', W: '#5b93dc', s: '#e6d29a', S: '#d8bf80', g: '#62b057', G: '#3d8746' };
const image = {
  image: pixelArt(
    ['wwww\nwWWw\nwwww\nwwww', 'ssss\nsSss\nsssS\nssss', 'gggg\ngGgg\ngggg\ngggG', 'gGGg\nGGGG\nGGGG\ngGGg'],
    palette,
  ),
  frames: 4,
};

const random = createRandom('islands');
const tiles = new Uint8Array(SIDE * SIDE).map((_, i) => {
  const [x, y] = [i % SIDE, Math.floor(i / SIDE)];
  const height =
    Math.sin(x / 5 + Math.cos(y / 7) * 2) + Math.cos(y / 4 + Math.sin(x / 9) * 2) + random.next() * 0.3;
  return [0, 0.4, 1.4].filter((level) => height > level).length;
});

export default defineGame({
  init({ camera }) {
    camera.x = camera.y = SIDE * 8;
    return { grip: [0, 0] };
  },
  update(state, { camera, mouse, keys }) {
    const pointer = [mouse.screenX, mouse.screenY];
    zoomAt(camera, VIEW, pointer, Math.min(Math.max(camera.zoom * (1 - mouse.wheelY / 1000), 0.25), 8));
    camera.rotation += keys.axis('Q', 'E');
    const [x, y] = screenToWorld(camera, VIEW, pointer);
    if (mouse.pressed('Left')) state.grip = [x, y];
    if (!mouse.down('Left')) return;
    camera.x += state.grip[0] - x;
    camera.y += state.grip[1] - y;
  },
  draw(_, gfx, { camera }) {
    gfx.tilemap({ image, tiles, columns: SIDE, tileWidth: 16, tileHeight: 16 });
    gfx.rect([12, 12, 150, 44], { screen: true, color: '#000a', cornerRadius: 8 });
    gfx.text(`Zoom ${camera.zoom.toFixed(2)}`, [26, 19], { screen: true });
  },
});
