/** Something that a browser grants only after a gesture, and that the player can end. */
export interface Privilege {
  has(): boolean;
  request(): unknown;
  release(): unknown;
  /** Tells the game how things stand. */
  tell(has: boolean): void;
}

/** Returns a function to call in each frame with whether the game wants the privilege. */
export function privilegeFollower(privilege: Privilege, signal: AbortSignal): (wanted: boolean) => void {
  let had = false;
  let wished = false;
  /** After a refusal or an Escape, only a new wish or a new gesture asks again. */
  let mayAsk = false;

  async function attempt(change: () => unknown): Promise<void> {
    try {
      await change();
    } catch {
      privilege.tell(privilege.has());
    }
  }
  const onGesture = (event: Event): void => {
    mayAsk ||= wished && (event as KeyboardEvent).key !== 'Escape';
  };
  for (const type of ['pointerup', 'keydown']) addEventListener(type, onGesture, { signal, capture: true });
  signal.addEventListener('abort', () => wished && privilege.has() && attempt(privilege.release));

  return (wanted) => {
    const has = privilege.has();
    if (has !== had) privilege.tell(has);
    else if (has && wished && !wanted) void attempt(privilege.release);
    mayAsk = wanted && !has && !had && (mayAsk || !wished);
    had = has;
    wished = wanted;
    if (!mayAsk || navigator.userActivation?.isActive === false) return;
    mayAsk = false;
    void attempt(privilege.request);
  };
}
