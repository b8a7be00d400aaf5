export { type BlendMode, blendModes } from './document/blend.ts';
export { composite, mergeLayers, renderFrame } from './document/composite.ts';
export {
  allLayers,
  type Cel,
  createDocument,
  createLayer,
  documentFromImage,
  type GroupLayer,
  type ImageLayer,
  type Layer,
  type OpenedDocument,
  type PixelDocument,
  resizeCanvas,
  type Slice,
  type Tag,
} from './document/document.ts';
export { moveFrames } from './document/frames.ts';
export { colorsInUse } from './document/indexed.ts';
export { resizeDocument } from './document/resize.ts';
export { frameAtStep } from './document/tags.ts';
export {
  type ExportedFile,
  type ExportFormat,
  type ExportOptions,
  exportDocument,
  exportFormats,
  zipFiles,
} from './export.ts';
export { readPalette } from './formats/palette.ts';
export { writePng } from './formats/png.ts';
export { readDocument, readImage } from './read.ts';
