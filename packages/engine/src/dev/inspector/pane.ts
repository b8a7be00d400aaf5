/** A part of the inspector that follows the game. */
export interface Pane {
  readonly root: HTMLElement;
  refresh(): void;
  close?(): void;
}
