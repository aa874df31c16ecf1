import { computed, linkedSignal } from '@angular/core';
import { sameJson } from '../../api/same-json';
import type { BatchRequest } from '../../api/types';
import type { TitleList } from '../list/title-list';

/** The server takes no more ids in one request. */
const MAX_IDS = 10_000;
const TOO_MANY = `Up to ${MAX_IDS.toLocaleString()} titles can be picked one by one. For more, narrow the list and use Select all.`;

interface Marks {
  /** Clicks select titles rather than open them. */
  isOn: boolean;
  /** With `all`, the ids are the exceptions. */
  all: boolean;
  ids: ReadonlySet<number>;
  /** The title that a range starts from, and the ids as they were without that range. */
  anchor?: { id: number; ids: ReadonlySet<number> };
}

const NONE: Marks = { isOn: false, all: false, ids: new Set() };

/** Some titles of a list, or all but some. Another filter ends it; another order does not. */
export class TitleSelection {
  private readonly filter = computed(
    () => {
      const { kind, q, status, view, monitored } = this.list.filter();
      return { kind, q, status, view, monitored: monitored ? true : undefined };
    },
    { equal: sameJson },
  );
  private readonly marks = linkedSignal({ source: this.filter, computation: () => NONE });
  private ranges = 0;

  readonly isOn = computed(() => this.marks().isOn);
  readonly total = computed(() => this.list.total() ?? 0);
  readonly count = computed(() => {
    const { all, ids } = this.marks();
    return all ? Math.max(0, this.total() - ids.size) : ids.size;
  });

  constructor(private readonly list: TitleList) {}

  /** As the server takes it. */
  get request(): BatchRequest['selection'] {
    const { all, ids } = this.marks();
    return all ? { filter: this.filter(), except: [...ids] } : { ids: [...ids] };
  }

  has(id: number): boolean {
    return this.marks().all !== this.marks().ids.has(id);
  }

  begin(): void {
    this.marks.set({ ...NONE, isOn: true });
  }

  end(): void {
    this.marks.set(NONE);
  }

  selectAll(): void {
    this.marks.set({ ...NONE, isOn: true, all: true });
  }

  toggle(index: number): void {
    const id = this.list.at(index)?.id;
    if (id === undefined) return;
    const ids = new Set(this.marks().ids);
    if (!ids.delete(id)) ids.add(id);
    this.marks.set({ isOn: true, all: this.marks().all, ids, anchor: { id, ids } });
  }

  /** Makes the titles up to this one like the one picked last, or else like `start`. */
  async extend(index: number, start = index): Promise<void> {
    if (!this.marks().anchor) this.toggle(start);
    const { anchor } = this.marks();
    if (!anchor) return;
    const range = ++this.ranges;
    const from = await this.list.indexOf(anchor.id);
    if (Math.abs(index - from) >= MAX_IDS) throw new Error(TOO_MANY);

    const ids = new Set(anchor.ids);
    for (const id of await this.list.ids(Math.min(from, index), Math.max(from, index))) {
      if (anchor.ids.has(anchor.id)) ids.add(id);
      else ids.delete(id);
    }
    if (ids.size > MAX_IDS) throw new Error(TOO_MANY);
    if (range === this.ranges && this.marks().anchor === anchor)
      this.marks.update((marks) => ({ ...marks, ids }));
  }
}
