export type { RgbaImage } from '@tickwork/ecs-core';
export type { Color } from './color/color.ts';
export { palettes } from './color/palettes.ts';
export { keepToPalette, replaceColors } from './color/recolor.ts';
export { colorRamp } from './color/shade.ts';
export { bezierPoints } from './drawing/bezier.ts';
export { fillGradient, type Gradient, isDithered } from './drawing/gradient.ts';
export { linePoints, strokePoints } from './drawing/lines.ts';
export { drawPoints, thicken } from './drawing/points.ts';
export { ellipsePoints, rectanglePoints } from './drawing/shapes.ts';
export { applySymmetry, type Symmetry } from './drawing/symmetry.ts';
export { seedAt } from './generator/dice.ts';
export { generateSprite } from './generator/sheet.ts';
export { type Area, type Bitmap, cloneImage, colorAt, createImage, type Point } from './image/image.ts';
export { pixelArt } from './image/pixel-art.ts';
export { resizeImage, rotateImage } from './image/resample.ts';
export { blit, crop, fillRect, flipImage, scaleImage, visibleBounds } from './image/transform.ts';
export { generated, SpriteJob, type SpriteRequest, spriteGen } from './jobs/sprite-job.ts';
export { presets } from './presets/presets.ts';
export { type AutoshadeOptions, autoshade, type ShadeStep } from './regions/autoshade.ts';
export { type Connectivity, floodFill } from './regions/flood-fill.ts';
export { type OutlineOptions, outline } from './regions/outline.ts';
export { selectPolygon } from './selections/lasso.ts';
export {
  combineSelections,
  isSelected,
  type Selection,
  selectionEdges,
  selectWhere,
} from './selections/selection.ts';
export { selectColor, type WandOptions } from './selections/wand.ts';
export { type Brush, brushes } from './templates/brushes.ts';
export { parseSetting } from './templates/setting-text.ts';
export {
  defaultSettings,
  type SpriteControl,
  type SpriteOptions,
  type SpriteSettings,
  spriteControls,
} from './templates/settings.ts';
export { resizeTemplate, type Template, templateFromMask } from './templates/template.ts';
export { parseTemplate, writeTemplate } from './templates/template-text.ts';
export {
  synthesizeTexture,
  TextureJob,
  type TextureOptions,
  type TextureRequest,
  type TextureState,
  textureSteps,
} from './textures/texture.ts';
