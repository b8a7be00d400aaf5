import { type Fault, siteRoot } from '../playing/example.ts';
import type { Player, PlayerWindow, Program } from '../playing/protocol.ts';
import { button, element } from './dom.ts';

export interface StageOptions {
  /** Within a page of text, a game gets no keys, pointer or sound until it is clicked. */
  waitsForClick: boolean;
}

/** The box in which examples run, one at a time. */
export class Stage {
  private readonly box: HTMLElement;
  private readonly waitsForClick: boolean;
  private readonly cover = button('cover', () => this.engage(), element('span', {}, 'Click to play'));
  private frame: HTMLIFrameElement | undefined;
  private player: Player | undefined;
  private isEngaged = false;
  private wantsFocus = false;
  private isInspecting = false;

  constructor(box: HTMLElement, { waitsForClick }: StageOptions) {
    this.box = box;
    this.waitsForClick = waitsForClick;
    if (matchMedia('(pointer: coarse)').matches)
      this.cover.replaceChildren(element('span', {}, 'Tap to play'));
    // A touch screen leaves the focus where it is when plain text is tapped.
    addEventListener('pointerdown', ({ target }) => target === this.cover || this.release());
  }

  start(program: Program, title: string, onFault: (fault: Fault) => void): void {
    this.stop();
    const frame = element('iframe', {
      src: `${siteRoot()}player/`,
      title,
      allow: 'fullscreen; gamepad; autoplay',
    });
    const ifCurrent =
      <Values extends unknown[]>(listener: (...values: Values) => void) =>
      (...values: Values): void => {
        if (this.frame === frame) listener(...values);
      };
    frame.onload = ifCurrent(() => {
      const { play } = frame.contentWindow as PlayerWindow;
      if (!play) return onFault({ message: "The example's player didn't load. Is the server still there?" });
      this.player = play({
        program,
        title,
        onFault: ifCurrent(onFault),
        onInspector: ifCurrent((isOpen) => this.showInspecting(isOpen)),
        onLeave: ifCurrent(() => this.release()),
      });
      if (this.isInspecting) this.player.toggleInspector();
      this.follow();
    });
    this.frame = frame;
    this.box.append(frame, this.cover);
    this.follow();
  }

  /** Ends the run, and shows `note` in its place. */
  stop(note?: string): void {
    const { player } = this;
    this.frame = this.player = undefined;
    this.release();
    player?.stop();
    this.box.replaceChildren(...(note ? [element('p', {}, note)] : []));
    // The editor must be in sight for the reader to mend what stopped it.
    if (note) this.showInspecting(false);
  }

  /** Gives the game the keys, the pointer and the sound. */
  engage(): void {
    if (!this.frame) return;
    this.isEngaged = this.wantsFocus = true;
    this.follow();
  }

  /** Scrolls the page as little as shows the whole stage. */
  reveal(): void {
    this.box.scrollIntoView({ block: 'nearest' });
  }

  toggleInspector(): void {
    if (this.player) this.player.toggleInspector();
    else if (this.frame) this.showInspecting(!this.isInspecting);
  }

  private release(): void {
    this.isEngaged = this.wantsFocus = false;
    this.follow();
  }

  private showInspecting(isOpen: boolean): void {
    this.isInspecting = isOpen;
    this.box.classList.toggle('inspecting', isOpen);
  }

  private follow(): void {
    const isEngaged = this.isEngaged || !this.waitsForClick;
    this.cover.hidden = isEngaged;
    this.box.classList.toggle('engaged', this.isEngaged);
    if (this.frame) this.frame.inert = !isEngaged;
    this.player?.engage(isEngaged);
    if (!this.player || !this.wantsFocus) return;
    this.wantsFocus = false;
    this.player.focus();
  }
}
