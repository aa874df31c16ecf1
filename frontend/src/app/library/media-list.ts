import { inject, type Signal, signal } from '@angular/core';
import { Api } from '../api/api';
import { messageOf } from '../api/api-error';
import type { Query } from '../api/query';
import type { MediaPage, MediaQuery } from '../api/types';
import { Live } from '../live/live';
import { liveQuery } from '../live/live-query';

const LARGEST_PAGE = 1000;

/** The titles that match a filter, a page at a time. Create it in an injection context. */
export class MediaList {
  private readonly api = inject(Api);
  private extending = false;

  readonly query: Query<MediaPage>;
  /** Why the next page did not come. */
  readonly moreError = signal<string | undefined>(undefined);

  constructor(
    private readonly filter: Signal<MediaQuery>,
    private readonly pageSize: number,
  ) {
    this.query = liveQuery({ key: filter, load: (key) => this.load(key), refreshOn: ['library'] });
    inject(Live).on('media', ({ items }) => {
      const changed = new Map(items.map((item) => [item.id, item]));
      this.query.patch((page) => ({
        ...page,
        items: page.items.map((item) => changed.get(item.id) ?? item),
      }));
    });
  }

  async more(): Promise<void> {
    const cursor = this.query.value()?.next;
    if (!cursor || this.extending) return;
    const filter = this.filter();
    this.extending = true;
    this.moreError.set(undefined);
    try {
      const next = await this.page(filter, this.pageSize, cursor);
      if (filter !== this.filter()) return;
      this.query.patch((page) => (page.next === cursor ? append(page, next) : page));
    } catch (error) {
      this.moreError.set(messageOf(error));
    } finally {
      this.extending = false;
    }
  }

  /** A refresh loads as many titles as are on show, so that the viewer keeps their place. */
  private async load(filter: MediaQuery): Promise<MediaPage> {
    const wanted = Math.max(this.query.value()?.items.length ?? 0, this.pageSize);
    this.moreError.set(undefined);
    let page = await this.page(filter, wanted);
    while (page.next && page.items.length < wanted) {
      page = append(page, await this.page(filter, wanted - page.items.length, page.next));
    }
    return page;
  }

  private page(filter: MediaQuery, count: number, cursor?: string): Promise<MediaPage> {
    return this.api.get('media', { ...filter, limit: Math.min(count, LARGEST_PAGE), cursor });
  }
}

function append(page: MediaPage, next: MediaPage): MediaPage {
  return { ...next, items: [...page.items, ...next.items] };
}
