/** How often claims are renewed, and the store is checked for other processes' changes. */
const REVIEW_GAP = 5000;
const PRUNE_GAP = 60_000;

export interface Duties {
  review: boolean;
  prune: boolean;
  timed: boolean;
}

/** When each of the engine's periodic duties is next due. A new one has them all due. */
export class Timetable {
  private reviewedAt = -Infinity;
  private prunedAt = -Infinity;
  private dueAt = Infinity;

  get next(): number {
    return Math.min(this.dueAt, this.reviewedAt + REVIEW_GAP);
  }

  /** Notes a time at which a task or a waiting job comes due. */
  expect(time: number): void {
    this.dueAt = Math.min(this.dueAt, time);
  }

  /** Makes every duty due. */
  reset(): void {
    this.reviewedAt = this.prunedAt = -Infinity;
  }

  /** The duties due now, which then count as done. */
  take(now: number): Duties {
    // Distances, so that setting the system clock back does not suspend them.
    const review = Math.abs(now - this.reviewedAt) >= REVIEW_GAP;
    const prune = Math.abs(now - this.prunedAt) >= PRUNE_GAP;
    const timed = review || now >= this.dueAt;
    if (review) this.reviewedAt = now;
    if (prune) this.prunedAt = now;
    if (timed) this.dueAt = Infinity;
    return { review, prune, timed };
  }
}
