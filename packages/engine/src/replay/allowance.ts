/** Browsers round their clock, so a chore may seem to be free. */
const LEAST_COST_MS = 0.2;
/** A chore that was interrupted must not put off the next for long, so the least of a few costs counts. */
const COSTS_KEPT = 3;

/** Paces a chore, so that it takes a share of the time that other work does. */
export class Allowance {
  private readonly share: number;
  private earnedMs = 0;
  private costMs = LEAST_COST_MS;
  private costs: number[] = [];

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
    this.costs = [...this.costs, tookMs].slice(-COSTS_KEPT);
    // The first is slow, as its code has yet to be compiled.
    this.costMs = this.costs.length === 1 ? tookMs / 8 : Math.min(...this.costs);
  }
}
