import { computed, inject, linkedSignal, signal } from '@angular/core';
import { Api } from '../api/api';
import type { Query } from '../api/query';
import type { ReviewItem, ReviewList } from '../api/types';
import { slotKey } from '../candidates/slot';
import { Verdicts } from '../candidates/verdicts';
import { Live } from '../live/live';
import { liveQuery } from '../live/live-query';
import { withTitles } from '../live/patches';
import { ReviewCount } from './review-count';

const PAGE_SIZE = 50;

export function itemKey(item: ReviewItem): string {
  return `${item.media.id}/${slotKey(item)}`;
}

/** One pass through what needs review. Create it in an injection context. */
export class ReviewRound {
  private readonly api = inject(Api);
  private readonly verdicts = inject(Verdicts);
  private readonly count = inject(ReviewCount).total;
  private readonly skipped = signal<ReadonlySet<string>>(new Set());

  /** The rejections of this round, the latest last. */
  private readonly rejected = signal<{ mediaId: number; url: string }[]>([]);
  private verdictsUnderWay = 0;

  readonly canUndo = computed(() => this.rejected().length > 0);
  readonly list: Query<ReviewList> = liveQuery({
    load: () => this.load(),
    refreshOn: ['library', 'profile-removed'],
  });
  private readonly open = computed(() => this.unskipped(this.list.value()?.items ?? []));

  /** It stays put when others arrive, so that a key never lands on a title not yet seen. */
  readonly current = linkedSignal<ReviewItem[], ReviewItem | undefined>({
    source: this.open,
    computation: (items, previous) => {
      const key = previous?.value && itemKey(previous.value);
      return items.find((item) => itemKey(item) === key) ?? items[0];
    },
  });
  readonly skippedCount = computed(
    () => (this.list.value()?.items.length ?? 0) - this.open().length,
  );
  readonly left = computed(() => (this.list.value()?.total ?? 0) - this.skippedCount());

  constructor() {
    inject(Live).on('review', (news) => {
      // The card must not move on before a verdict has been taken in. A reading follows it.
      if (this.verdictsUnderWay > 0) return;
      this.list.patch((list) => withTitles(list, news));
      if (this.open().length === 0 && this.left() > 0) this.list.refresh();
    });
  }

  accept(item: ReviewItem, url: string): Promise<void> {
    return this.decide(async () => {
      await this.verdicts.accept(item.media.id, item, url);
      this.narrow(item, () => false);
    });
  }

  reject(item: ReviewItem, url: string): Promise<void> {
    return this.decide(async () => {
      await this.verdicts.reject(item.media.id, url);
      this.rejected.update((all) => [...all, { mediaId: item.media.id, url }]);
      this.narrow(item, (other) => other !== url);
    });
  }

  /** Takes back the latest rejection. */
  async undo(): Promise<void> {
    const last = this.rejected().at(-1);
    if (!last) return;
    await this.decide(async () => {
      await this.verdicts.unblock(last.mediaId, last.url);
      this.rejected.update((all) => all.filter((each) => each !== last));
    });
  }

  skip(item: ReviewItem): void {
    this.skipped.update((keys) => new Set(keys).add(itemKey(item)));
    if (this.open().length < this.left()) this.list.refresh();
  }

  startAgain(): void {
    this.skipped.set(new Set());
  }

  /** Keeps some of an item's candidates. With none, the item is done. */
  private narrow(item: ReviewItem, keep: (url: string | null) => boolean): void {
    const candidates = item.candidates.filter(({ url }) => keep(url));
    this.list.patch(({ items, total }) => {
      const rest = items
        .map((other) => (itemKey(other) === itemKey(item) ? { ...other, candidates } : other))
        .filter((other) => other.candidates.length > 0);
      return { items: rest, total: total - (items.length - rest.length) };
    });
  }

  private async decide(verdict: () => Promise<void>): Promise<void> {
    this.verdictsUnderWay++;
    try {
      await verdict();
    } finally {
      this.verdictsUnderWay--;
      this.list.refresh();
      this.count.refresh();
    }
  }

  /** Reads on past what was skipped, until there is enough to go on with. */
  private async load(): Promise<ReviewList> {
    const items: ReviewItem[] = [];
    for (let offset = 0; ; offset += PAGE_SIZE) {
      const page = await this.api.get<ReviewList>('review', { limit: PAGE_SIZE, offset });
      items.push(...page.items);
      const enough = this.unskipped(items).length >= PAGE_SIZE / 2;
      if (enough || offset + PAGE_SIZE >= page.total) return { items, total: page.total };
    }
  }

  private unskipped(items: ReviewItem[]): ReviewItem[] {
    return items.filter((item) => !this.skipped().has(itemKey(item)));
  }
}
