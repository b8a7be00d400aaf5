import { frame, show } from '../render/fixture.ts';
import { phaserCrowd, pixiCrowd } from './peer-crowds.ts';
import { phaserSurvivors, pixiSurvivors } from './peer-survivors.ts';
import { tickworkCrowd } from './tickwork-crowd.ts';
import { tickworkSurvivors } from './tickwork-survivors.ts';

export { drawCalls, frame, sample } from '../render/fixture.ts';

const stages = { tickworkCrowd, pixiCrowd, phaserCrowd, tickworkSurvivors, pixiSurvivors, phaserSurvivors };

const UNDRAWN_FRAMES = 40;

/** Rasterising in software is most of a frame, so the code is warmed up by frames whose draw calls are dropped. */
export async function setUp(name: keyof typeof stages, work: never): Promise<void> {
  let drawing = false;
  for (const { prototype } of [WebGLRenderingContext, WebGL2RenderingContext]) {
    const { drawElements } = prototype;
    prototype.drawElements = function (mode, count, type, offset) {
      if (drawing) drawElements.call(this, mode, count, type, offset);
    };
  }
  await show(stages[name](work));
  for (let i = 0; i < UNDRAWN_FRAMES; i++) await frame();
  drawing = true;
}
