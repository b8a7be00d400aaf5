import { resource } from '@tickwork/ecs-core';

/** A width and a height. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/**
 * How a view meets the element that shows it. `letterbox` scales it as large as fits; `integer` does so by
 * whole device pixels, for even pixel art; `fill` makes it the element's size, a unit to a CSS pixel.
 */
export type Fit = 'letterbox' | 'integer' | 'fill';

/** The value of the View resource. */
export interface ViewState {
  width: number;
  height: number;
  /** How it meets the element that shows it. */
  fit: Fit;
}

/** The size of what the player sees, in view coordinates: 800×600 and letterboxed by default. */
export const View = /* @__PURE__ */ resource<ViewState>('View', () => ({
  width: 800,
  height: 600,
  fit: 'letterbox',
}));

/** The canvas's size in device pixels, and the view that it shows. */
export function fitView(view: ViewState, element: Size, pixelRatio: number): { pixels: Size; view: Size } {
  const width = Math.max(Math.round(element.width * pixelRatio), 1);
  const height = Math.max(Math.round(element.height * pixelRatio), 1);
  if (view.fit === 'fill')
    return { pixels: { width, height }, view: { width: width / pixelRatio, height: height / pixelRatio } };
  let scale = Math.min(width / view.width, height / view.height);
  if (view.fit === 'integer' && scale > 1) scale = Math.floor(scale);
  return {
    pixels: { width: Math.round(view.width * scale) || 1, height: Math.round(view.height * scale) || 1 },
    view,
  };
}
