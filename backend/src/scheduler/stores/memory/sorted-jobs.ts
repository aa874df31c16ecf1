import type { JobRecord } from '../store.js';

/** Jobs kept in order of a rank, and then of id. */
export class SortedJobs {
  readonly items: JobRecord[] = [];

  constructor(private readonly rank: (job: JobRecord) => number) {}

  add(job: JobRecord): void {
    this.items.splice(this.placeOf(job), 0, job);
  }

  delete(job: JobRecord): void {
    const place = this.placeOf(job);
    // Most jobs leave from the front, where shift costs far less than splice.
    if (place === 0) this.items.shift();
    else this.items.splice(place, 1);
  }

  /** How many jobs have a rank under this one. */
  countBelow(rank: number): number {
    return this.search((other) => this.rank(other) < rank);
  }

  private placeOf(job: JobRecord): number {
    const [rank, id] = [this.rank(job), Number(job.id)];
    return this.search((other) => (this.rank(other) - rank || Number(other.id) - id) < 0);
  }

  private search(isBefore: (job: JobRecord) => boolean): number {
    let [low, high] = [0, this.items.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (isBefore(this.items[middle] as JobRecord)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
