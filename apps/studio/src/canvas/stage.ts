import {
  Camera,
  createGfx,
  createRenderer,
  createWorld,
  type Renderer,
  screenToWorld,
  View,
  zoomAt,
} from '@tickwork/engine';
import type { Point } from '@tickwork/sprite-gen';
import { pictureOf, repaint } from '../paint/picture.ts';
import { ui } from '../work/studio.ts';
import { drawScene, extent } from './scene.ts';

/** Whole numbers and their inverses, at which every pixel is as large as the next. */
const ZOOMS = [
  1 / 20,
  1 / 12,
  1 / 8,
  1 / 6,
  1 / 4,
  1 / 3,
  1 / 2,
  1,
  2,
  3,
  4,
  5,
  6,
  8,
  12,
  16,
  24,
  32,
  48,
  64,
  96,
  128,
];

/** The canvas and its camera. */
export class Stage {
  readonly renderer: Renderer;
  private readonly world = createWorld();
  private readonly camera = this.world.resource(Camera);
  private readonly view = Object.assign(this.world.resource(View), { fit: 'fill' as const });
  private readonly parent: HTMLElement;
  private fitted = '';
  /** Whether the artist has panned or zoomed since the last fit. */
  private moved = false;

  constructor(parent: HTMLElement) {
    this.parent = parent;
    this.renderer = createRenderer(parent);
  }

  get zoom(): number {
    return this.camera.zoom;
  }

  /** The point of the image or the board under a point of the canvas. */
  locate(point: Point): Point {
    return screenToWorld(this.camera, this.view, point);
  }

  pan(dx: number, dy: number): void {
    this.camera.x -= dx / this.zoom;
    this.camera.y -= dy / this.zoom;
    this.moved = true;
  }

  zoomBy(factor: number, about: Point = [this.view.width / 2, this.view.height / 2]): void {
    zoomAt(
      this.camera,
      this.view,
      about,
      Math.min(Math.max(this.zoom * factor, ZOOMS[0]), Math.max(...ZOOMS)),
    );
    this.moved = true;
  }

  /** Goes to the next of the even zooms, in (1) or out (−1). */
  stepZoom(direction: number, about?: Point): void {
    const next =
      direction > 0
        ? ZOOMS.find((zoom) => zoom > this.zoom * 1.01)
        : ZOOMS.findLast((zoom) => zoom < this.zoom / 1.01);
    if (next) this.zoomBy(next / this.zoom, about);
  }

  fit(): void {
    const { x, y, width, height } = extent();
    const zoom = Math.max(
      Math.min((this.view.width - 48) / width, (this.view.height - 64) / height),
      ZOOMS[0],
    );
    this.moved = false;
    Object.assign(this.camera, {
      x: x + width / 2,
      y: y + height / 2,
      zoom: zoom > 1 ? Math.floor(zoom) : zoom,
    });
  }

  /** Draws, and fits the view first if what it shows has changed size, or if the artist has left it alone. */
  draw(): void {
    Object.assign(this.view, { width: this.parent.clientWidth, height: this.parent.clientHeight });
    const shape = JSON.stringify([ui.tab, extent()]);
    if (shape !== this.fitted || !this.moved) this.fit();
    this.fitted = shape;
    for (const { x, y, width, height } of repaint())
      this.renderer.refreshImage(pictureOf(ui.frame), [x, y, width, height]);
    const gfx = createGfx();
    drawScene(gfx, this.zoom);
    this.renderer.render(this.world, gfx);
  }
}
