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
import { allLayers } from '@tickwork/sprite-gen/files';
import { pictureOf, repaint } from '../paint/picture.ts';
import { ui, work } from '../work/studio.ts';
import { drawScene, extent } from './scene.ts';

/** The canvas and its camera. */
export class Stage {
  readonly renderer: Renderer;
  private readonly world = createWorld();
  private readonly camera = this.world.resource(Camera);
  private readonly view = Object.assign(this.world.resource(View), { fit: 'fill' as const });
  private readonly parent: HTMLElement;
  private fitted = '';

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
  }

  zoomBy(factor: number, about: Point = [this.view.width / 2, this.view.height / 2]): void {
    zoomAt(this.camera, this.view, about, Math.min(Math.max(this.zoom * factor, 0.05), 200));
  }

  fit(): void {
    const { width, height } = extent();
    const zoom = Math.max(Math.min((this.view.width - 48) / width, (this.view.height - 64) / height), 0.05);
    Object.assign(this.camera, { x: width / 2, y: height / 2, zoom: zoom > 1 ? Math.floor(zoom) : zoom });
  }

  /** Draws, and fits the view first if what it shows has changed size. */
  draw(): void {
    // Undo can take the current layer or frame away.
    ui.layer = Math.min(ui.layer, allLayers(work.document.layers).length - 1);
    ui.frame = Math.min(ui.frame, work.document.frames.length - 1);
    Object.assign(this.view, { width: this.parent.clientWidth, height: this.parent.clientHeight });
    const shape = JSON.stringify([ui.tab, extent(), this.view]);
    if (shape !== this.fitted) this.fit();
    this.fitted = shape;
    for (const { x, y, width, height } of repaint())
      this.renderer.refreshImage(pictureOf(ui.frame), [x, y, width, height]);
    const gfx = createGfx();
    drawScene(gfx, this.zoom);
    this.renderer.render(this.world, gfx);
  }
}
