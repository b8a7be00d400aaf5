import { Camera, createGfx, createRenderer, createWorld, View } from '@tickwork/engine';
import { factoryOf, factoryPlugin } from '@tickwork/sim';
import { LAND } from '../../../apps/games/factory/src/art/scenery.ts';
import { generatedFactory } from '../../../apps/games/factory/src/data/demos.ts';
import { catalogue } from '../../../apps/games/factory/src/data/structures.ts';
import { Progress } from '../../../apps/games/factory/src/play/state.ts';
import { drawField } from '../../../apps/games/factory/src/scene/field.ts';
import { drawScene, sightOf } from '../../../apps/games/factory/src/scene/scene.ts';
import { median } from '../timing.ts';
import { cornerWriter } from './yardstick.ts';

const ZOOM = 4;
const AREA = { x: 0, y: 4, width: 1280 / ZOOM, height: 720 / ZOOM };

/** The furthest zooms at which each structure is a sprite, and at which it moves. */
const NEARER_ZOOMS = [6, 12];

function stage(structures: number, plain: boolean) {
  const world = createWorld({ plugins: [factoryPlugin({ catalogue, speed: 4 })] });
  const factory = factoryOf(world);
  factory.paste(generatedFactory(structures));
  factory.advance(2400);
  world.resource(Progress).seed = 0;
  Object.assign(world.resource(View), { width: 1280, height: 720 });
  Object.assign(world.resource(Camera), { x: AREA.width / 2, y: AREA.y + AREA.height / 2, zoom: ZOOM });
  const renderer = createRenderer(document.body, { pixelArt: false });
  const gl = renderer.canvas.getContext('webgl') as WebGLRenderingContext;

  function frame(): number {
    world.tick();
    const start = performance.now();
    const gfx = createGfx();
    if (!plain) drawScene(world, gfx);
    else {
      // All the detail of a close view, with each multi-texture taken apart so that the renderer caches nothing.
      drawField(gfx, { ...sightOf(world), zoom: 16 });
      gfx.nodes = gfx.nodes.map((node) =>
        node.kind === 'multiTexture' ? { kind: 'branch', children: node.textures } : node,
      );
    }
    renderer.render(world, gfx);
    const elapsed = performance.now() - start;
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    return elapsed;
  }
  /** The share of the structures in view whose first tile, in a new frame, is no longer the green of the land. */
  function shownShare(): number {
    frame();
    const pixels = new Uint8Array(1280 * 720 * 4);
    gl.readPixels(0, 0, 1280, 720, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    const structures = factory.structuresIn(AREA).map((entity) => factory.footprint(entity));
    const shown = structures.filter(({ x, y }) => {
      const at = ((719 - (y - AREA.y + 0.5) * ZOOM) * 1280 + (x - AREA.x + 0.5) * ZOOM) * 4;
      const color = (pixels[at] << 16) | (pixels[at + 1] << 8) | pixels[at + 2];
      return color !== 0 && !Object.values(LAND).includes(color);
    });
    return shown.length / structures.length;
  }

  async function nearer(zoom: number): Promise<Measured> {
    world.resource(Camera).zoom = zoom;
    const times: number[] = [];
    for (let round = 0; round < 16; round++) {
      await settle();
      times.push(frame());
    }
    return {
      ms: median(times.slice(8)),
      ...renderer.stats,
      inView: factory.structuresIn(sightOf(world).view).length,
    };
  }
  return { frame, shownShare, nearer, stats: renderer.stats, inView: factory.structuresIn(AREA).length };
}

/** The frame before is still being composited on the same cores. */
async function settle(): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 100));
  await new Promise(requestAnimationFrame);
}

export interface Measured {
  ms: number;
  quads: number;
  drawCalls: number;
  inView: number;
}

/** The game's drawing of a factory, of one ten times larger, and of the first without caching or level of detail. */
export async function measure(): Promise<{
  views: Measured[];
  yardstickMs: number;
  shownShare: number;
  nearer: (Measured & { zoom: number })[];
}> {
  const stages = [stage(55_000, false), stage(550_000, false), stage(55_000, true)];
  const times: number[][] = [[], [], []];
  const writeCorners = cornerWriter(stages[0].inView);
  const yardstick: number[] = [];
  for (let round = 0; round < 42; round++) {
    await settle();
    yardstick.push(writeCorners());
    // The two worlds swap places, since a frame is slowed by whatever came before it.
    for (const i of round % 2 ? [0, 1, 2] : [1, 0, 2]) {
      if (i === 2 && round % 4 !== 0) continue;
      await settle();
      times[i].push(stages[i].frame());
    }
  }
  const views = stages.map(({ stats, inView }, i) => ({
    ms: median(times[i].slice(times[i].length >> 1)),
    ...stats,
    inView,
  }));
  const shownShare = stages[0].shownShare();
  const nearer = [];
  for (const zoom of NEARER_ZOOMS) nearer.push({ zoom, ...(await stages[0].nearer(zoom)) });
  return { views, yardstickMs: median(yardstick.slice(yardstick.length >> 1)), shownShare, nearer };
}
