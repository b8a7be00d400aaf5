import { exportDocument, exportFormats, readImage, zipFiles } from '../src/files/index.ts';
import { generateSprite, presets, synthesizeTexture } from '../src/index.ts';
import { sampleDocument } from './documents.ts';

/** The bytes of every kind of work, to be compared between Node, a page and a worker. */
export function results() {
  const files = Object.keys(exportFormats).map((format) =>
    exportDocument(sampleDocument(), format, { scale: 4 }),
  );
  const readBack = files.flat().filter(({ name }) => /\.(png|jpg|aseprite)$/.test(name));
  const sprites = Object.values(presets).map((preset) => generateSprite(preset, { seed: 'any', frames: 2 }));
  const texture = synthesizeTexture(sprites[0], { width: 16, height: 16, sampleTiles: true });
  return {
    files: files.flat().map(({ bytes }) => bytes.join()),
    images: [...readBack.map(({ bytes }) => readImage(bytes)), ...sprites, texture].map(({ data }) =>
      data.join(),
    ),
    zipLength: zipFiles(files[0]).length,
  };
}

/** A flat JPEG's bytes, for the browser's own decoder. */
export const jpegBytes = () =>
  exportDocument(sampleDocument(), 'jpeg', { scale: 16, background: 'blue' })[0].bytes;
