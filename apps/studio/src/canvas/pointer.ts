import type { Point } from '@tickwork/sprite-gen';
import { pressBoard } from '../generate/painting.ts';
import { grabHandle } from '../paint/handles.ts';
import { type Gesture, startTool } from '../paint/tools.ts';
import { act, attempt, ui } from '../work/studio.ts';
import type { Stage } from './stage.ts';

/** A finger does nothing until it lifts or goes this far, since it may be the first of a pinch. */
const TOUCH_SLOP_PX = 10;
/** A second finger takes back a stroke that is shorter than this, and ends a longer one. */
const PINCH_SLIP_PX = 48;
const WHEEL_NOTCH = 50;

const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** What the pointers that are down are doing. */
type Contact =
  | { kind: 'panning' }
  | { kind: 'waiting'; events: PointerEvent[] }
  | { kind: 'using'; gesture: Gesture; travelledPx: number };

/** Mouse, pen and touch. The middle button or Space pans, and two fingers pan and zoom. */
export function listenToPointer(stage: Stage, redraw: () => void): void {
  const { canvas } = stage.renderer;
  /** One mouse or pen, or up to two fingers. */
  const down = new Map<number, { at: Point; finger: boolean }>();
  let contact: Contact | undefined;
  let space = false;
  let wheeled = 0;
  const onCanvas = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = canvas.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const pixel = (event: MouseEvent): Point => {
    const [x, y] = stage.locate(onCanvas(event));
    return [Math.floor(x), Math.floor(y)];
  };

  const pointFor = (gesture: Gesture, event: MouseEvent): Point =>
    gesture.isExact ? stage.locate(onCanvas(event)) : pixel(event);

  function use(press: PointerEvent, moves: PointerEvent[] = []): void {
    const isPenEnd = press.button === 5;
    const secondary = press.button === 2;
    const tool = isPenEnd ? 'eraser' : ui.tool;
    const reach = (press.pointerType === 'touch' ? 24 : 12) / stage.zoom;
    const exact = stage.locate(onCanvas(press));
    const isPlain = press.button === 0 && !press.shiftKey && !press.altKey;
    // It stays empty if the tool refuses.
    let gesture: Gesture = {};
    act(() => {
      if (ui.tab === 'generate') gesture = pressBoard(exact, secondary || isPenEnd);
      else if (tool !== 'hand') {
        const handle = isPlain ? grabHandle(exact, stage.zoom, reach * 0.75) : undefined;
        gesture = handle ?? startTool(tool, pixel(press), secondary, Math.max(reach, 1), press);
      }
      for (const move of moves) gesture.move?.(pointFor(gesture, move));
    });
    contact = { kind: 'using', gesture, travelledPx: 0 };
  }

  function finish(keep: boolean): void {
    if (contact?.kind === 'waiting' && keep) use(contact.events[0], contact.events.slice(1));
    if (contact?.kind === 'using') ((!keep && contact.gesture.cancel) || contact.gesture.end)?.();
    contact = undefined;
  }

  function press(event: PointerEvent): void {
    const finger = event.pointerType === 'touch';
    // A palm is ignored beside a pen, whichever of them lands first.
    if ([...down.values()].some((other) => !other.finger) || (finger && down.size > 1)) return;
    finish(contact?.kind === 'using' && contact.travelledPx > PINCH_SLIP_PX);
    if (!finger) down.clear();
    if (event.pointerType === 'pen') ui.fingerPaints ??= false;
    // A field that is being typed in takes effect now, and not in the middle of the stroke.
    canvas.focus({ preventScroll: true });
    canvas.setPointerCapture(event.pointerId);
    down.set(event.pointerId, { at: onCanvas(event), finger });
    const handTool = ui.tab === 'paint' && (ui.tool === 'hand' || (finger && ui.fingerPaints === false));
    if (down.size > 1 || space || event.button === 1 || handTool) contact = { kind: 'panning' };
    else if (finger) contact = { kind: 'waiting', events: [event] };
    else use(event);
  }

  function drag(event: PointerEvent, from: Point, to: Point): void {
    if (contact?.kind === 'waiting') {
      const [first, ...moves] = contact.events;
      contact.events.push(event);
      if (distance(onCanvas(first), to) > TOUCH_SLOP_PX) use(first, [...moves, event]);
    } else if (contact?.kind === 'using') {
      contact.travelledPx += distance(from, to);
      const events = event.getCoalescedEvents?.() ?? [];
      const everyPoint = events.length > 0 && (ui.tool === 'pencil' || ui.tool === 'eraser');
      for (const each of everyPoint ? events : [event])
        contact.gesture.move?.(pointFor(contact.gesture, each), event.shiftKey);
    } else {
      const other = [...down].find(([id]) => id !== event.pointerId)?.[1].at;
      stage.pan((to[0] - from[0]) / down.size, (to[1] - from[1]) / down.size);
      if (!other) return;
      const middle: Point = [(to[0] + other[0]) / 2, (to[1] + other[1]) / 2];
      stage.zoomBy((distance(to, other) || 1) / (distance(from, other) || 1), middle);
    }
  }

  function release(event: PointerEvent): void {
    if (!down.delete(event.pointerId)) return;
    // The finger that is left of a pinch goes on panning.
    if (down.size === 0) finish(event.type !== 'pointercancel');
    redraw();
  }

  function hover(point: Point | undefined): void {
    if (`${point}` === `${ui.hover}`) return;
    ui.hover = point;
    if (ui.tab === 'paint') redraw();
  }

  Object.assign(canvas, {
    tabIndex: -1,
    role: 'application',
    ariaLabel: 'Canvas',
    oncontextmenu: () => false,
  });
  canvas.onpointerdown = press;
  canvas.onpointermove = (event) => {
    const pointer = down.get(event.pointerId);
    if (pointer) {
      const from = pointer.at;
      pointer.at = onCanvas(event);
      void attempt(() => drag(event, from, pointer.at));
      redraw();
    }
    if (event.pointerType !== 'touch') hover(pixel(event));
  };
  canvas.onpointerleave = () => hover(undefined);
  canvas.onpointerup = canvas.onpointercancel = canvas.onlostpointercapture = release;
  canvas.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      // A trackpad sends small steps: with Ctrl for a pinch, which is smooth, and without for a scroll.
      if (event.ctrlKey && Math.abs(event.deltaY) < WHEEL_NOTCH)
        stage.zoomBy(2 ** (-event.deltaY / 70), onCanvas(event));
      else wheeled += event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_NOTCH);
      if (Math.abs(wheeled) >= WHEEL_NOTCH) {
        stage.stepZoom(-Math.sign(wheeled), onCanvas(event));
        wheeled = 0;
      }
      redraw();
    },
    { passive: false },
  );
  for (const type of ['keydown', 'keyup', 'blur']) {
    addEventListener(type, (event) => {
      if (type !== 'blur' && (event as KeyboardEvent).code !== 'Space') return;
      space = type === 'keydown';
      canvas.classList.toggle('grab', space);
    });
  }
}
