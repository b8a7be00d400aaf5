import { colorAt, createImage } from '@tickwork/sprite-gen';
import { createLayer, renderFrame } from '@tickwork/sprite-gen/files';
import { Stage } from '../../../apps/studio/src/canvas/stage.ts';
import { pictureOf } from '../../../apps/studio/src/paint/picture.ts';
import { startTool } from '../../../apps/studio/src/paint/tools.ts';
import { blankDocument, ui, work } from '../../../apps/studio/src/work/studio.ts';
import { time } from '../timing.ts';

export interface Measured {
  /** The milliseconds of each frame. */
  times: number[];
  /** Those of compositing the whole document, which is done between some of the frames. */
  wholeTimes: number[];
  right: boolean;
}

/** A stroke with an 8-pixel brush, under seven full, translucent layers. */
export async function measure(): Promise<Measured> {
  const layers = Array.from({ length: 8 }, (_, i) =>
    createLayer(`${i}`, [{ x: 0, y: 0, image: createImage(1024, 1024, `#${i}0608020`) }]),
  );
  work.document = { ...blankDocument(1024, 1024), layers };
  Object.assign(ui, { tab: 'paint', size: 8 });
  const stage = new Stage(document.body);
  stage.draw();
  const stroke = startTool('pencil', [20, 512], false, 1);
  const times: number[] = [];
  const wholeTimes: number[] = [];
  for (let frame = 0; frame < 120; frame++) {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    // Four pointer events in each frame.
    for (let x = 20 + frame * 8; x < 28 + frame * 8; x += 2)
      stroke.move?.([x, Math.round(512 + 300 * Math.sin(x / 90))]);
    stage.draw();
    times.push(performance.now() - start);
    if (frame % 15 === 14) wholeTimes.push(time(() => renderFrame(work.document)));
  }
  stroke.end?.();
  const [shown, expected] = [pictureOf(0), renderFrame(work.document)];
  return {
    times,
    wholeTimes,
    right:
      shown.data.every((byte, i) => byte === expected.data[i]) &&
      colorAt(shown, [20, 512]) !== colorAt(shown, [0, 0]),
  };
}
