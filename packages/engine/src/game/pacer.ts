/** Time away beyond this, as in a hidden tab, is not caught up with. */
const MAX_CATCH_UP_MS = 250;
/** Once a frame's ticks have taken this long, the rest are dropped: the game slows, and the page stays alive. */
const FRAME_BUDGET_MS = 25;

export interface Paced {
  tickMs(): number;
  tick(): void;
  /** The real time, for the budget. */
  now(): number;
}

/** Returns a function that runs the ticks due by a frame's time stamp, and returns how near the next one is. */
export function createPacer(game: Paced): (frameTime: number) => number {
  let last: number | undefined;
  let owed = 0;
  return (frameTime) => {
    // The first frame ticks at once. The extra half keeps frames that come at the rate of ticks clear of the
    // boundary, where noise in their time stamps would give one frame no tick and the next two.
    owed += last === undefined ? 1.5 : Math.min(frameTime - last, MAX_CATCH_UP_MS) / game.tickMs();
    last = frameTime;
    const deadline = game.now() + FRAME_BUDGET_MS;
    while (!(owed < 1)) {
      game.tick();
      owed = game.now() < deadline ? owed - 1 : owed % 1;
    }
    return owed;
  };
}
