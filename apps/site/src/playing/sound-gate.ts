/**
 * Keeps every sound of this frame suspended until the returned function opens the gate. A browser would let it play as
 * soon as the reader has clicked anywhere on the page.
 */
export function gateSound(): (isOpen: boolean) => void {
  const contexts = new Set<AudioContext>();
  let isOpen = false;
  const follow = (context: AudioContext): void => {
    (isOpen ? context.resume() : context.suspend()).catch(() => contexts.delete(context));
  };
  globalThis.AudioContext = class extends AudioContext {
    constructor(options?: AudioContextOptions) {
      super(options);
      contexts.add(this);
      follow(this);
    }

    override async resume(): Promise<void> {
      if (isOpen) await super.resume();
    }
  };
  return (open) => {
    isOpen = open;
    contexts.forEach(follow);
  };
}
