import type { World } from '@tickwork/ecs-core';
import { fitView, View } from './camera/view.ts';
import { type DeviceLimits, type Frame, type FrameBuilder, frameBuilder, type Scene } from './frame.ts';
import { canvasGlyphs } from './text/glyphs.ts';
import { type Backend, createBackend } from './webgl/backend.ts';

/** Settings that last as long as a renderer. */
export interface RendererOptions {
  /** Whether enlarged images show square pixels (the default) or are smoothed. */
  readonly pixelArt?: boolean;
}

/** What the last frame took. */
export interface RenderStats {
  /** How many were drawn. */
  quads: number;
  /** How many calls that took. */
  drawCalls: number;
  /** How many textures hold the images. */
  atlasPages: number;
  /** How many times a cached subtree has been prepared, over all frames. */
  bakes: number;
}

/** Draws worlds on a canvas of its own. */
export interface Renderer extends Pick<FrameBuilder, 'addImage' | 'removeImage' | 'refreshImage'> {
  /** What it draws on. */
  readonly canvas: HTMLCanvasElement;
  /** What the last frame took. */
  readonly stats: Readonly<RenderStats>;
  /** Fits the canvas to its parent and draws. It only reads the world, and skips frames while the context is lost. */
  render(world: World, scene?: Scene): void;
  /** Shows each frame to one tool, starting with one that fills the atlas anew. Without a listener, it stops. */
  watchFrames(listener?: (frame: Frame) => void): void;
  /** Frees the context and removes the canvas. */
  dispose(): void;
}

const NO_WEBGL = 'This game needs WebGL. Turn on hardware acceleration, or try another browser.';

/** A context that is lost already reports nothing, and gets what every device has. */
function limitsOf(gl: WebGLRenderingContext): DeviceLimits {
  return {
    units: gl.getParameter(gl.MAX_TEXTURE_IMAGE_UNITS) >= 16 ? 16 : 8,
    textureSize: gl.getParameter(gl.MAX_TEXTURE_SIZE) ?? 2048,
  };
}

/** Puts a canvas in `parent`, which needs a size of its own. Without WebGL, it says so there and throws. */
export function createRenderer(parent: HTMLElement, { pixelArt = true }: RendererOptions = {}): Renderer {
  const canvas = document.createElement('canvas');
  // Shapes smooth their own edges, and multisampling would open seams between tiles.
  const gl = canvas.getContext('webgl', { antialias: false, depth: false });
  if (!gl) {
    const message = parent.appendChild(document.createElement('p'));
    Object.assign(message, { role: 'alert', textContent: NO_WEBGL });
    message.style.cssText = 'margin:0;padding:2em;font:18px sans-serif;color:#fff;background:#222';
    throw new Error(NO_WEBGL);
  }
  if (parent !== document.body && getComputedStyle(parent).position === 'static')
    parent.style.position = 'relative';
  canvas.style.position = 'absolute';
  parent.prepend(canvas);

  const lifetime = new AbortController();
  const { signal } = lifetime;
  const builder: FrameBuilder = frameBuilder(
    pixelArt,
    limitsOf(gl),
    canvasGlyphs(() => builder.reset(), signal),
  );
  const stats = { quads: 0, drawCalls: 0, atlasPages: 0, bakes: 0 };
  let backend: Backend | undefined;
  let layout = '';
  let onFrame: ((frame: Frame) => void) | undefined;

  // Nothing is kept across a loss: the atlas refills from its sources, and the back end is made anew.
  const release = (event?: Event): void => {
    event?.preventDefault();
    backend?.destroy();
    backend = undefined;
    builder.reset();
  };
  canvas.addEventListener('webglcontextlost', release, { signal });

  return {
    canvas,
    stats,
    addImage: builder.addImage,
    removeImage: builder.removeImage,
    refreshImage: builder.refreshImage,
    render(world, scene) {
      if (signal.aborted || gl.isContextLost()) return;
      // Read in each frame, as no event reports every change of the pixel ratio.
      const ratio = devicePixelRatio;
      const room = { width: parent.clientWidth, height: parent.clientHeight };
      const { pixels, view } = fitView(world.resource(View), room, ratio);
      const sizes = `${[room.width, room.height, pixels.width, pixels.height, ratio]}`;
      if (layout !== sizes) {
        layout = sizes;
        const left = Math.floor(Math.max(room.width * ratio - pixels.width, 0) / 2);
        const top = Math.floor(Math.max(room.height * ratio - pixels.height, 0) / 2);
        const box = [left, top, pixels.width, pixels.height].map((length) => `${length / ratio}px`);
        Object.assign(canvas, pixels);
        Object.assign(canvas.style, { left: box[0], top: box[1], width: box[2], height: box[3] });
      }
      const frame = builder.build(world, scene, pixels, view);
      try {
        backend ??= createBackend(gl);
        backend.draw(frame);
      } catch (error) {
        if (!gl.isContextLost()) throw error;
      }
      stats.quads = frame.quads;
      stats.drawCalls = frame.batches.length;
      stats.atlasPages = frame.pages.length;
      stats.bakes = frame.bakes;
      onFrame?.(frame);
    },
    watchFrames(listener) {
      onFrame = listener;
      builder.reset();
    },
    dispose() {
      lifetime.abort();
      release();
      gl.getExtension('WEBGL_lose_context')?.loseContext();
      canvas.remove();
    },
  };
}
