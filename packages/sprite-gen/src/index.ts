export type { RgbaImage } from '@tickwork/ecs-core';
export type { Color } from './color/color.ts';
export { palettes } from './color/palettes.ts';
export { colorRamp } from './color/shade.ts';
export { seedAt } from './generator/dice.ts';
export { generateSprite } from './generator/sheet.ts';
export { type Bitmap, cloneImage, colorAt, createImage, type Point, type Rect } from './image/image.ts';
export { pixelArt } from './image/pixel-art.ts';
export { generated, SpriteJob, type SpriteRequest, spriteGen } from './jobs/sprite-job.ts';
export { presets } from './presets/presets.ts';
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
