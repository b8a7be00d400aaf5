import type { Size } from '@tickwork/render';
import { type InputEvent, MOUSE_BUTTONS } from '../input/events.ts';

/** The bits of `PointerEvent.buttons`, in the order of MOUSE_BUTTONS. */
const BUTTON_BITS = [1, 4, 2];
/** Pixels for each `WheelEvent.deltaMode`: pixel, line, page. */
const WHEEL_UNITS = [1, 33, 600];

/** Where a point of the window is in the view that a canvas shows. */
function pointInView(
  canvas: HTMLCanvasElement,
  view: Size,
  { clientX, clientY }: MouseEvent,
): { x: number; y: number } {
  const style = getComputedStyle(canvas);
  const width = Number.parseFloat(style.width);
  const height = Number.parseFloat(style.height);
  let scaleX = view.width / width;
  let scaleY = view.height / height;
  // A canvas that is itself fullscreen has bars within its box.
  if (style.objectFit === 'contain') scaleX = scaleY = Math.max(scaleX, scaleY);
  const point = { x: 0, y: 0 };
  // Only an event on the canvas itself has offsets with every CSS transform undone.
  const measure = ({ offsetX, offsetY }: MouseEvent): void => {
    point.x = (offsetX - width / 2) * scaleX + view.width / 2;
    point.y = (offsetY - height / 2) * scaleY + view.height / 2;
  };
  canvas.addEventListener('probe', measure as EventListener, { once: true });
  canvas.dispatchEvent(new PointerEvent('probe', { clientX, clientY, view: window }));
  return point;
}

/** Listens for mouse, pen and touch. The first finger moves the mouse too, so mouse games work on tablets. */
export function listenToPointer(
  canvas: HTMLCanvasElement,
  view: () => Size,
  send: (event: InputEvent) => void,
  signal: AbortSignal,
): void {
  let buttons = 0;
  let last = { x: Number.NaN, y: Number.NaN };
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => canvas.addEventListener(type, listener, { signal, passive: false });

  const locate = (event: MouseEvent): { x: number; y: number } => pointInView(canvas, view(), event);
  const move = (event: MouseEvent): void => {
    const at = locate(event);
    if (at.x !== last.x || at.y !== last.y) send({ type: 'mouseMoved', ...at });
    last = at;
  };
  // A second button comes as a pointermove, so compare the bits rather than trust the event's type.
  const setButtons = (now: number): void => {
    MOUSE_BUTTONS.forEach((button, i) => {
      if ((now ^ buttons) & BUTTON_BITS[i])
        send({ type: 'mouseButton', button, state: now & BUTTON_BITS[i] ? 'Pressed' : 'Released' });
    });
    buttons = now;
  };
  const track =
    (phase: 'start' | 'move' | 'end') =>
    (event: PointerEvent): void => {
      if (phase === 'start') {
        canvas.focus({ preventScroll: true });
        if (event.isTrusted && !document.pointerLockElement) canvas.setPointerCapture(event.pointerId);
      }
      if (event.pointerType === 'touch')
        send({ type: 'touch', id: event.pointerId, phase, ...locate(event) });
      if (!event.isPrimary) return;
      if (event.type !== 'pointercancel') move(event);
      // A drag that began elsewhere on the page is not a press here.
      if (phase !== 'move' || buttons !== 0) setButtons(phase === 'end' ? 0 : event.buttons);
    };

  canvas.tabIndex = 0;
  Object.assign(canvas.style, { touchAction: 'none', outline: 'none', userSelect: 'none' });
  on('pointerdown', track('start'));
  // A game that fills the page takes presses on the bars beside it too, which on a phone are most of the screen.
  const { body } = document;
  if (canvas.parentNode === body)
    body.addEventListener('pointerdown', (event) => event.target === body && track('start')(event), {
      signal,
    });
  on('pointermove', track('move'));
  on('pointerup', track('end'));
  on('pointercancel', track('end'));
  on('pointerenter', (event) => event.isPrimary && send({ type: 'mouseEntered' }));
  on('pointerleave', (event) => event.isPrimary && send({ type: 'mouseExited' }));
  on('contextmenu', (event) => event.preventDefault());
  on('wheel', (event) => {
    // A game within a longer page lets it scroll until the player clicks on the game.
    if (
      canvas.parentNode !== document.body &&
      document.activeElement !== canvas &&
      document.documentElement.scrollHeight > innerHeight
    )
      return;
    event.preventDefault();
    move(event);
    const unit = WHEEL_UNITS[event.deltaMode];
    send({ type: 'mouseWheel', x: event.deltaX * unit, y: event.deltaY * unit });
  });
  // Chromium drops the capture when the first of two buttons is let go.
  for (const [type, phase] of [
    ['pointermove', 'move'],
    ['pointerup', 'end'],
  ] as const) {
    addEventListener(
      type,
      (event) =>
        buttons !== 0 &&
        !event.composedPath().includes(canvas) &&
        event.pointerType === 'mouse' &&
        track(phase)(event),
      { signal },
    );
  }
  addEventListener('blur', () => setButtons(0), { signal });
}
