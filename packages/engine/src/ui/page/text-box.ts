import type { World } from '@tickwork/ecs-core';
import { View } from '@tickwork/render';
import type { Page } from '../../assets/bundles/loader.ts';
import type { InputEvent } from '../../input/events.ts';
import type { Box } from '../layout/box.ts';
import type { Command } from '../settings.ts';
import { type Editing, request, Ui } from '../state.ts';

const COMMANDS: Record<string, Command | undefined> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  Tab: 'next',
  Enter: 'confirm',
  Escape: 'back',
};
/** What Safari gives the Enter that ends a composition, in place of `isComposing`. */
const COMPOSING_KEY_CODE = 229;
/** Below 16 pixels, iOS zooms in on a text box. */
const STYLE = 'position:absolute;opacity:0;pointer-events:none;margin:0;padding:0;border:0;font-size:16px';

/**
 * An unseen text box that lies over the focused text field, and has the page's focus for it. The browser thus does
 * the input method, the clipboard and the phone's keyboard, and each change becomes input.
 */
export class TextBox {
  readonly input = document.createElement('input');
  private readonly page: Page;
  private readonly send: (event: InputEvent) => void;
  private world: World | undefined;
  private field: string | undefined;
  /** What the box and the field last agreed on. */
  private agreed = '';
  /** The tick that has yet to take the last change. */
  private sentInTick = -1;
  private composing: string | undefined;
  /** Whether keys may still repeat from before the box had the focus. */
  private isNew = false;

  constructor(page: Page, send: (event: InputEvent) => void) {
    const { input } = this;
    const { signal, renderer } = page;
    this.page = page;
    this.send = send;
    input.style.cssText = STYLE;
    Object.assign(input, { autocomplete: 'off', spellcheck: false, tabIndex: -1 });
    input.addEventListener('input', () => this.report());
    input.addEventListener('keydown', (event) => this.onKey(event));
    input.addEventListener('compositionupdate', ({ data }) => {
      this.composing = data;
    });
    input.addEventListener('compositionend', () => {
      this.composing = undefined;
      this.report();
    });
    // A phone shows its keyboard only for a focus that is given during a tap.
    const refocus = (): void => {
      if (this.field === undefined) return;
      renderer.canvas.focus({ preventScroll: true });
      input.focus({ preventScroll: true });
    };
    renderer.canvas.addEventListener('click', refocus, { signal });
    signal.addEventListener('abort', () => input.remove());
  }

  follow(world: World, focused: Box | undefined): void {
    const { input } = this;
    const { canvas } = this.page.renderer;
    const field = focused?.body.control?.field;
    this.world = world;
    if (focused?.id !== this.field && this.field !== undefined) {
      if (document.activeElement === input) canvas.focus({ preventScroll: true });
      input.remove();
      this.field = this.composing = undefined;
    }
    if (!focused || !field) return;
    this.cover(field.well(focused), world);
    if (this.field === undefined) {
      this.field = focused.id;
      this.sentInTick = -1;
      this.isNew = true;
      input.setAttribute('aria-label', focused.widget.label ?? '');
      this.page.parent.append(input);
    } else this.report();

    if (world.ticks !== this.sentInTick && this.composing === undefined) {
      const { anchor = Infinity, caret = Infinity } = world.resource(Ui).editing ?? {};
      const [start, end] = [Math.min(anchor, caret), Math.max(anchor, caret)].map((at) =>
        Math.min(at, field.text.length),
      );
      if (input.value !== field.text) input.value = field.text;
      if (input.selectionStart !== start || input.selectionEnd !== end)
        input.setSelectionRange(start, end, caret < anchor ? 'backward' : 'forward');
      this.agreed = JSON.stringify(this.read());
    }
    if (document.activeElement === canvas) input.focus({ preventScroll: true });
  }

  /** An input method shows its candidates beside the box. */
  private cover({ x, y, width, height }: Box, world: World): void {
    const { offsetLeft, offsetTop, offsetWidth } = this.page.renderer.canvas;
    const scale = offsetWidth / world.resource(View).width;
    Object.assign(this.input.style, {
      left: `${offsetLeft + x * scale}px`,
      top: `${offsetTop + y * scale}px`,
      width: `${width * scale}px`,
      height: `${height * scale}px`,
    });
  }

  private read(): { text: string; editing: Editing } {
    const { value: text, selectionStart, selectionEnd, selectionDirection } = this.input;
    const ends = [selectionStart ?? 0, selectionEnd ?? 0];
    const [anchor, caret] = selectionDirection === 'backward' ? ends.reverse() : ends;
    if (this.composing === undefined) return { text, editing: { anchor, caret } };
    const { length } = this.composing;
    const start = Math.max(text.indexOf(this.composing, caret - length), 0);
    return { text, editing: { anchor, caret, draft: { text, start, end: start + length } } };
  }

  private report(): void {
    const now = this.read();
    if (this.field === undefined || JSON.stringify(now) === this.agreed) return;
    this.agreed = JSON.stringify(now);
    this.sentInTick = this.world?.ticks ?? -1;
    this.send(request({ type: 'edit', id: this.field, ...now }));
  }

  private onKey(event: KeyboardEvent): void {
    this.isNew &&= event.repeat;
    if (this.isNew) event.preventDefault();
    const command = COMMANDS[event.key];
    if (!command || event.repeat || event.isComposing || event.keyCode === COMPOSING_KEY_CODE) return;
    if (command !== 'next') event.preventDefault();
    this.send(request({ type: 'command', command, backwards: command === 'next' && event.shiftKey }));
  }
}
