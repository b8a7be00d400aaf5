/** Browsers round their clock, so a chore may seem to be free. */
const LEAST_COST_MS = 0.2;
/** A chore that was interrupted must not put off the next for long, so the estimate rises in steps. */
const MAX_GROWTH = 1.5;

/** Paces a chore, so that it takes a share of the time that other work does. */
export class Allowance {
  private readonly share: number;
  private earnedMs = 0;
  private costMs = LEAST_COST_MS;

  constructor(share: number) {
    this.share = share;
  }

  /** Counts other work, and returns whether the chore is due. */
  earn(workMs: number): boolean {
    this.earnedMs += workMs * this.share;
    const due = this.earnedMs >= this.costMs;
    if (due) this.earnedMs = 0;
    return due;
  }

  spend(chore: () => unknown): void {
    const began = performance.now();
    chore();
    const tookMs = Math.max(performance.now() - began, LEAST_COST_MS);
    this.costMs = Math.min(tookMs, Math.max(this.costMs * MAX_GROWTH, tookMs / 8));
  }
}
