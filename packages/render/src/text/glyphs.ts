import type { RgbaImage } from '@tickwork/ecs-core';
import { createContext, readBack } from '../atlas/canvas-image.ts';

export interface Raster {
  readonly image: RgbaImage;
  /** From the start of the baseline to the image's top-left corner, in pixels. */
  readonly left: number;
  readonly top: number;
}

/** Measures and draws runs of text. `font` is empty for the default. */
export interface Glyphs {
  /** False while the font is loading. */
  ready(font: string): boolean;
  /** In multiples of the font's size. */
  measure(text: string, font: string): number;
  /** `finish` may draw more of the text, as far as `margin` pixels around it. */
  rasterize(
    text: string,
    font: string,
    pixels: number,
    color: string,
    margin?: number,
    finish?: (context: CanvasRenderingContext2D) => void,
  ): Raster;
}

/** Text is always set at this size and then scaled, so that hinting never changes its widths. */
export const EM = 64;
const FAMILY = 'Tickwork';
export const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc]/;

/** A paragraph's first letter or direction mark decides. */
export const runsLeft = (text: string): boolean =>
  RIGHT_TO_LEFT.test(/[\p{L}\u200e\u200f]/u.exec(text)?.[0] ?? '');

let defaultFont: Promise<void> | undefined;

/** Fetched when text is first drawn. If that fails, the system's font stands in. */
function loadDefaultFont(): Promise<void> {
  defaultFont ??= new FontFace(FAMILY, `url("${new URL('../../font/nunito.woff2', import.meta.url)}")`)
    .load()
    .then(
      (face) => void (document.fonts as FontFaceSet & Set<FontFace>).add(face),
      () => {},
    );
  return defaultFont;
}

/** Glyphs from a 2D canvas, so the browser does the shaping, the font fallback and the emoji. */
export function canvasGlyphs(onFontsChanged: () => void, signal: AbortSignal): Glyphs {
  let context: CanvasRenderingContext2D;
  let loaded: boolean | undefined;
  document.fonts.addEventListener('loadingdone', onFontsChanged, { signal });

  const measure = (text: string, font: string): TextMetrics => {
    context ??= createContext(1, 1);
    const [, style, family] = /^((?:(?:bold|italic|\d00)(?: |$))*)(.*)/.exec(font) as string[];
    const families = /[,"']|^(serif|sans-serif|monospace|cursive|system-ui)$/.test(family)
      ? family
      : `"${family || FAMILY}"`;
    context.font = `${style} ${EM}px ${families}, sans-serif`;
    context.textRendering = 'geometricPrecision';
    context.textAlign = 'left';
    context.direction = runsLeft(text) ? 'rtl' : 'ltr';
    return context.measureText(text);
  };

  return {
    ready(font) {
      if (!/^(bold|italic|\d00| )*$/.test(font)) return true;
      if (loaded === undefined) {
        loaded = false;
        loadDefaultFont().then(() => {
          loaded = true;
          onFontsChanged();
        });
      }
      return loaded;
    },
    measure: (text, font) => measure(text, font).width / EM,
    rasterize(text, font, pixels, color, margin = 2, finish) {
      const scale = pixels / EM;
      const box = measure(text, font);
      const left = Math.floor(-box.actualBoundingBoxLeft * scale - margin);
      const top = Math.floor(-box.actualBoundingBoxAscent * scale - margin);
      const width = Math.max(Math.ceil(box.actualBoundingBoxRight * scale + margin) - left, 1);
      const height = Math.max(Math.ceil(box.actualBoundingBoxDescent * scale + margin) - top, 1);
      // Resizing clears the canvas and its settings.
      Object.assign(context.canvas, { width, height });
      measure(text, font);
      context.setTransform(scale, 0, 0, scale, -left, -top);
      context.fillStyle = color;
      context.fillText(text, 0, 0);
      finish?.(context);
      return { image: readBack(context), left, top };
    },
  };
}
