import type { Entity, Ref } from '@tickwork/ecs-core';
import { Transform, View } from '@tickwork/render';
import { element } from '../dom.ts';
import type { LiveGame } from '../live-game.ts';
import { collisionPaths } from './colliders.ts';
import { boxOf, cameraMatrix, entityAt, matrixOf } from './outlines.ts';
import type { Pane } from './pane.ts';
import { pluginPath } from './plugin-outlines.ts';

/** A sheet over the game, for the selection and the collision shapes. The game never sees it. */
export interface Marks extends Pane {
  readonly selected: Entity | undefined;
  /** Whether the next click selects. */
  picking: boolean;
  colliders: boolean;
  select(entity: Entity | undefined): void;
}

export function createMarks(live: LiveGame): Marks {
  const { renderer, imageSizes } = live.stage;
  const root = element('canvas', { className: 'marks' });
  const context = root.getContext('2d') as CanvasRenderingContext2D;
  let selection: Ref | undefined;

  function outline(path: Path2D, color: string): void {
    Object.assign(context, { strokeStyle: color, fillStyle: `${color}28`, lineWidth: 2 * devicePixelRatio });
    context.fill(path);
    context.stroke(path);
  }

  const marks: Marks = {
    root,
    picking: false,
    colliders: false,
    get selected() {
      return selection === undefined ? undefined : live.world.deref(selection);
    },
    select(entity) {
      selection = entity ? live.world.ref(entity) : undefined;
    },
    refresh() {
      const { world } = live;
      const { selected, picking, colliders } = marks;
      root.hidden = live.halted || !(selected || picking || colliders);
      if (root.hidden) return;
      const { left, top, width, height } = renderer.canvas.getBoundingClientRect();
      root.style.cssText = `left:${left}px;top:${top}px;width:${width}px;height:${height}px;pointer-events:${picking ? 'auto' : 'none'}`;
      Object.assign(root, { width: renderer.canvas.width, height: renderer.canvas.height });
      const toPixels = new DOMMatrix().scale(root.width / world.resource(View).width);
      const camera = cameraMatrix(world);
      const place = (local: Path2D, matrix: DOMMatrix): Path2D => {
        const path = new Path2D();
        path.addPath(local, toPixels.multiply(matrix));
        return path;
      };
      if (colliders) {
        const paths = collisionPaths(world);
        outline(place(paths.tiles, camera), '#2f6bff');
        outline(place(paths.colliders, camera), '#ff2f92');
        context.stroke(place(pluginPath(world, live.timeline.game.plugins), camera));
      }
      if (selected && world.has(selected, Transform)) {
        const box = new Path2D();
        const [x, y, boxWidth, boxHeight] = boxOf(world, selected, imageSizes);
        box.rect(x, y, boxWidth, boxHeight);
        outline(place(box, matrixOf(world, selected, camera)), '#f6b73c');
      }
    },
  };
  root.onclick = ({ offsetX, offsetY }) => {
    const scale = live.world.resource(View).width / root.clientWidth;
    marks.select(entityAt(live.world, new DOMPoint(offsetX * scale, offsetY * scale), imageSizes));
    marks.picking = false;
  };
  return marks;
}
