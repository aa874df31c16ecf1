import type { JobRecord } from '../store.js';

/** Jobs kept in order of a rank, and then of id. */
export class SortedJobs {
  private readonly items: JobRecord[] = [];
  /** Items before this have left. Most leave from the front, and closing up each time is slow. */
  private head = 0;

  constructor(private readonly rank: (job: JobRecord) => number) {}

  get size(): number {
    return this.items.length - this.head;
  }

  slice(from = 0, to = this.size): JobRecord[] {
    return this.items.slice(this.head + from, this.head + Math.max(0, to));
  }

  add(job: JobRecord): void {
    this.items.splice(this.placeOf(job), 0, job);
  }

  delete(job: JobRecord): void {
    const place = this.placeOf(job);
    if (place === this.head) this.head++;
    else this.items.splice(place, 1);
    if (this.head < this.size) return;
    this.items.splice(0, this.head);
    this.head = 0;
  }

  /** How many jobs have a rank under this one. */
  countBelow(rank: number): number {
    return this.search((other) => this.rank(other) < rank) - this.head;
  }

  private placeOf(job: JobRecord): number {
    const [rank, id] = [this.rank(job), Number(job.id)];
    return this.search((other) => (this.rank(other) - rank || Number(other.id) - id) < 0);
  }

  private search(isBefore: (job: JobRecord) => boolean): number {
    let [low, high] = [this.head, this.items.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (isBefore(this.items[middle] as JobRecord)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
