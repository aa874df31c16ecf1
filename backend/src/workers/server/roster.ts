import { DAY } from '../../time.js';
import type { Greeting, WorkerView } from '../schemas.js';

/** A container that restarts in a loop can bring a new name each time. */
const MOST_ABSENT = 10;

/** The workers that have been heard from lately. */
export class Roster {
  private readonly workers = new Map<string, WorkerView>();

  /** `earlier` are from before a restart, and count as absent until they greet again. */
  constructor(
    private readonly silence: number,
    earlier: WorkerView[] = [],
  ) {
    for (const worker of earlier) {
      this.workers.set(worker.id, worker);
      if (worker.state === 'present') this.markAbsent(worker.id, 'silent');
    }
  }

  get all(): WorkerView[] {
    const isAbsent = ({ state }: WorkerView): number => Number(state !== 'present');
    return [...this.workers.values()].sort(
      (a, b) => isAbsent(a) - isAbsent(b) || a.name.localeCompare(b.name),
    );
  }

  /** How many downloads the workers can have in hand. */
  get slots(): number {
    const ready = this.all.filter(({ state, problem }) => state === 'present' && !problem);
    return ready.reduce((sum, { slots }) => sum + slots, 0);
  }

  note(id: string, greeting: Greeting, now = Date.now()): void {
    const lastSeenAt = new Date(now).toISOString();
    this.workers.set(id, { ...greeting, id, state: 'present', lastSeenAt });
  }

  markAbsent(id: string, state: 'stopped' | 'silent'): void {
    const worker = this.workers.get(id);
    if (!worker) return;
    const problem = state === 'stopped' ? null : worker.problem;
    this.workers.set(id, { ...worker, state, problem, activities: [] });
  }

  /** Notices who has fallen silent, and forgets those long gone or back under a new id. */
  review(now = Date.now()): void {
    const age = ({ lastSeenAt }: WorkerView): number => now - Date.parse(lastSeenAt);
    for (const worker of this.all) {
      if (worker.state === 'present' && age(worker) > this.silence)
        this.markAbsent(worker.id, 'silent');
    }
    const names = new Set<string>();
    let absent = 0;
    for (const worker of this.all.sort((a, b) => age(a) - age(b))) {
      const isForgotten =
        worker.state !== 'present' &&
        (names.has(worker.name) || age(worker) > DAY || ++absent > MOST_ABSENT);
      if (isForgotten) this.workers.delete(worker.id);
      names.add(worker.name);
    }
  }
}
