import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { act, ui, update } from '../work/studio.ts';
import { Button } from './controls.tsx';

interface DialogProps {
  title: string;
  /** The words on the button that does it, if there is one. */
  confirm?: string;
  /** If it throws, the dialog stays and says why. A text that it gives is shown afterwards. */
  onConfirm?: () => unknown;
  children: ComponentChildren;
}

/** A modal form, open for as long as it is rendered. */
export function Dialog({ title, confirm, onConfirm, children }: DialogProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  // On every render, as it may be asked for again before the render that would have removed it.
  useLayoutEffect(() => {
    if (ui.dialog && !dialog.current?.open) dialog.current?.showModal();
  });
  const close = (): void => {
    dialog.current?.close();
    // The browser leaves the focus in there until the next frame, where it would swallow a shortcut.
    dialog.current?.querySelector<HTMLElement>(':focus')?.blur();
    update({ dialog: undefined, message: '' });
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    act(async () => {
      const message = await onConfirm?.();
      close();
      if (typeof message === 'string') update({ message });
    });
  };
  return (
    <dialog ref={dialog} aria-label={title} onCancel={close}>
      <form noValidate onSubmit={submit}>
        <h2>{title}</h2>
        {children}
        {ui.message && (
          <p role="alert" class="warning">
            {ui.message}
          </p>
        )}
        <div class="row end">
          <Button onPress={close}>Cancel</Button>
          {confirm && <button type="submit">{confirm}</button>}
        </div>
      </form>
    </dialog>
  );
}
