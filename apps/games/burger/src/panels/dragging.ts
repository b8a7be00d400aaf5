import type { Edit, Spot } from '../cards/board.ts';
import { isLetter, type Piece } from '../cards/ingredients.ts';
import type { Send } from './model.ts';

const THRESHOLD_PIXELS = 7;

/** A piece from the tray, or one that is on a card already. */
interface Load {
  readonly piece: Piece;
  readonly from?: Spot;
}

/** What letting go does. A place to drop has `data-drop`: `slot`, `head`, `card` or `new`. */
function editFor({ piece, from }: Load, target: HTMLElement | null): Edit | undefined {
  if (!target) return from && { type: 'remove', at: from };
  const { drop, card, slot } = target.dataset;
  const at = { card: Number(card), slot: Number(slot) };
  if (drop === 'new') return from ? undefined : { type: 'addCard', piece };
  if (from) return { type: 'move', from, to: at };
  if (drop === 'head' && isLetter(piece)) return { type: 'rename', card: at.card, head: piece };
  return { type: 'put', piece, at };
}

/** Follows a mouse, pen or finger from a press on a piece. A press that doesn't move stays a click. */
export function startDrag(press: PointerEvent, load: Load, send: Send): void {
  if (press.button !== 0 || !press.isPrimary) return;
  const source = press.currentTarget as HTMLElement;
  const listening = new AbortController();
  let ghost: HTMLElement | undefined;
  let target: HTMLElement | null = null;

  const end = (): void => {
    ghost?.remove();
    target?.removeAttribute('data-over');
    source.removeAttribute('data-lifted');
    // The click that follows a release comes before any timer, but on a busy page so may the next press.
    addEventListener('pointerdown', () => listening.abort(), { capture: true, signal: listening.signal });
    setTimeout(() => listening.abort());
  };
  const on = (
    type: 'pointermove' | 'pointerup' | 'pointercancel',
    listener: (event: PointerEvent) => void,
  ): void =>
    addEventListener(type, (event) => event.pointerId === press.pointerId && listener(event), listening);

  on('pointermove', ({ clientX, clientY }) => {
    if (!ghost) {
      if (Math.hypot(clientX - press.clientX, clientY - press.clientY) < THRESHOLD_PIXELS) return;
      ghost = Object.assign(document.createElement('div'), { className: 'ghost' });
      ghost.append(source.firstElementChild?.cloneNode(true) ?? '');
      document.body.append(ghost);
      if (load.from) source.setAttribute('data-lifted', '');
      addEventListener('click', (click) => click.stopPropagation(), {
        capture: true,
        once: true,
        signal: listening.signal,
      });
    }
    ghost.style.translate = `${clientX}px ${clientY}px`;
    target?.removeAttribute('data-over');
    target = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-drop]') ?? null;
    target?.setAttribute('data-over', '');
  });
  on('pointerup', () => {
    const edit = ghost && editFor(load, target);
    if (edit) send({ type: 'edit', edit });
    end();
  });
  on('pointercancel', end);
}
