import type { Point } from '@tickwork/sprite-gen';
import { pressBoard } from '../generate/sheet.ts';
import { settle } from '../paint/edit.ts';
import { type Gesture, startTool } from '../paint/tools.ts';
import { attempt, ui } from '../work/studio.ts';
import type { Stage } from './stage.ts';

/** Mouse, pen and touch. The middle button or Space pans, and two fingers pan and zoom. */
export function listenToPointer(stage: Stage, redraw: () => void): void {
  const { canvas } = stage.renderer;
  const down = new Map<number, Point>();
  let gesture: Gesture | undefined;
  let space = false;
  const onCanvas = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = canvas.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const pixel = (event: MouseEvent): Point => {
    const [x, y] = stage.locate(onCanvas(event));
    return [Math.floor(x), Math.floor(y)];
  };

  function press(event: PointerEvent): void {
    // The right button erases, and so does a pen's other end.
    const erasing = event.button === 2 || event.button === 5;
    const tool = event.altKey ? 'picker' : ui.tool;
    if (down.size > 1) {
      // The first finger was the start of a pinch, not of a stroke.
      if (gesture?.end) settle(false);
      gesture = undefined;
    } else if (space || event.button === 1) gesture = undefined;
    else if (ui.tab === 'generate') gesture = pressBoard(stage.locate(onCanvas(event)), erasing);
    else if (tool !== 'hand') {
      // It stays empty if the tool refuses.
      gesture = {};
      gesture = startTool(tool, pixel(event), erasing, Math.max(12 / stage.zoom, 1));
    }
  }

  function drag(event: PointerEvent, from: Point): void {
    const to = onCanvas(event);
    const other = [...down].find(([id]) => id !== event.pointerId)?.[1];
    down.set(event.pointerId, to);
    if (gesture) {
      const events = event.getCoalescedEvents?.() ?? [];
      const everyPoint = events.length > 0 && (ui.tool === 'pencil' || ui.tool === 'eraser');
      for (const each of everyPoint ? events : [event]) gesture.move?.(pixel(each));
      return;
    }
    stage.pan((to[0] - from[0]) / down.size, (to[1] - from[1]) / down.size);
    const span = ([x, y]: Point): number => Math.hypot(x - (other?.[0] ?? 0), y - (other?.[1] ?? 0)) || 1;
    if (other) stage.zoomBy(span(to) / span(from), [(to[0] + other[0]) / 2, (to[1] + other[1]) / 2]);
  }

  Object.assign(canvas, {
    tabIndex: 0,
    role: 'application',
    ariaLabel: 'Canvas',
    oncontextmenu: () => false,
  });
  canvas.onpointerdown = (event) => {
    canvas.setPointerCapture(event.pointerId);
    down.set(event.pointerId, onCanvas(event));
    void attempt(() => press(event));
    redraw();
  };
  canvas.onpointermove = (event) => {
    const from = down.get(event.pointerId);
    if (!from) return;
    void attempt(() => drag(event, from));
    redraw();
  };
  canvas.onlostpointercapture = (event) => {
    down.delete(event.pointerId);
    gesture?.end?.();
    gesture = undefined;
    redraw();
  };
  canvas.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      stage.zoomBy(
        2 ** (-Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY) / 200, 0.5)),
        onCanvas(event),
      );
      redraw();
    },
    { passive: false },
  );
  for (const type of ['keydown', 'keyup', 'blur']) {
    addEventListener(type, (event) => {
      if (type === 'blur' || (event as KeyboardEvent).code === 'Space') space = type === 'keydown';
    });
  }
}
