// Drives the studio's tools without a page.
import { pixelArt } from '@tickwork/sprite-gen';
import { documentFromImage, renderFrame } from '@tickwork/sprite-gen/files';
import { startTool } from '../src/paint/tools.ts';
import { openDocument } from '../src/work/files.ts';
import { ui, update, work } from '../src/work/studio.ts';
import { rowsOf } from './page/pictures.ts';

/** Starts from this picture, with a red brush. */
export function begin(...rows: string[]): void {
  openDocument(documentFromImage(pixelArt(rows.join('\n'), { r: '#e24a4a', b: '#3d92e6' })), 'art');
  update({
    color: '#e24a4a',
    secondColor: '#00000000',
    symmetry: [],
    tiled: false,
    contiguous: true,
    coverage: 1,
  });
}

export function drag(tool, start, ...points): void {
  const gesture = startTool(tool, start, false, 1);
  for (const point of points) gesture.move?.(point);
  gesture.end?.();
}

export const rowsIn = (document = work.document): string[] => rowsOf(renderFrame(document, ui.frame));
