import {
  computed,
  effect,
  inject,
  linkedSignal,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import { Api } from '../../api/api';
import { messageOf } from '../../api/api-error';
import type { Query } from '../../api/query';
import type { MediaPage, MediaPosition, MediaQuery, MediaSummary } from '../../api/types';
import { Live } from '../../live/live';
import { liveQuery } from '../../live/live-query';
import { type Place, Places } from './places';
import { indexIn, PAGE_SIZE, pageOf, patched, type Pages, type Reading } from './reading';

/** Besides those on show. */
const SPARE_PAGES = 8;
/** A list that keeps changing is shown as it comes after this many readings. */
const MAX_ROUNDS = 4;

/**
 * A list of any length, of which only the pages near the viewer are held. Create it in an
 * injection context.
 */
export class TitleList {
  private readonly api = inject(Api);
  private readonly places = inject(Places);
  private readonly name = computed(() => JSON.stringify([this.filter(), this.layout()]));
  private visible = { from: 0, to: 0 };
  private isFilling = false;

  readonly query: Query<Reading>;
  /** Why the titles in view did not come. */
  readonly pageError = signal<string | undefined>(undefined);
  readonly focus = signal<number | undefined>(undefined);
  /** Set when the view has to go to `place`, and whether the focus has to follow. */
  readonly move = signal({ withFocus: false });
  place: Place | undefined;

  /** The last titles stay while a new filter loads, so that typing does not flicker. */
  private readonly shown = linkedSignal({
    source: () => ({ reading: this.query.value(), failed: this.query.error() }),
    computation: ({ reading, failed }, before): Reading | undefined =>
      reading ?? (failed || !before?.value?.total ? undefined : before.value),
  });
  readonly total = computed(() => this.shown()?.total);
  readonly isCurrent = computed(() => this.query.value() !== undefined);

  constructor(
    readonly filter: Signal<MediaQuery>,
    private readonly layout: Signal<string>,
  ) {
    effect(() => {
      const name = this.name();
      const { place, focus } = untracked(() => this.places.recall(name));
      const from = place?.index ?? 0;
      this.place = place;
      this.visible = { from, to: from + PAGE_SIZE / 2 };
      this.focus.set(focus);
    });
    this.query = liveQuery({
      key: this.name,
      load: (name) => this.read(name),
      refreshOn: ['library'],
    });

    const live = inject(Live);
    live.on('media', ({ items }) => {
      this.query.patch((reading) => patched(reading, items));
      if (items.some((item) => this.mayHaveJoined(item))) this.query.refresh();
    });
    live.on('view', ({ view }) => view.id === this.filter().view && this.query.refresh());
    live.on('view-removed', ({ id }) => id === this.filter().view && this.query.refresh());
  }

  at(index: number): MediaSummary | undefined {
    return this.shown()?.pages.get(pageOf(index))?.[index % PAGE_SIZE];
  }

  /** The view tells which titles it shows, `to` included, and where it stands. */
  show(visible: { from: number; to: number }, place: Place | undefined): void {
    if (!this.isCurrent()) return;
    this.visible = visible;
    this.place = place && { ...place, id: this.at(place.index)?.id };
    this.places.keep(this.name(), { place: this.place, focus: this.focus() });
    void this.fill();
  }

  async indexOf(id: number): Promise<number> {
    return indexIn(this.shown()?.pages, id) ?? this.askIndexOf(id);
  }

  /** The ids from one index to another, both included. */
  async ids(from: number, to: number): Promise<number[]> {
    const limit = to - from + 1;
    const held = Array.from({ length: limit }, (_, step) => this.at(from + step)?.id);
    if (held.every((id) => id !== undefined)) return held;
    return this.api.get('media/ids', { ...this.filter(), offset: from, limit });
  }

  /** A new title is announced before its scan, which gives it the status that a list asks for. */
  private mayHaveJoined({ id, kind, status }: MediaSummary): boolean {
    const filter = this.filter();
    const isHeld = indexIn(this.query.value()?.pages, id) !== undefined;
    return !isHeld && kind === filter.kind && status === filter.status;
  }

  /** Reads the pages in view. If titles came or went above the viewer, the place moves with them. */
  private async read(name: string): Promise<Reading> {
    const anchor = this.place;
    let shift = await this.shiftOf(anchor);
    for (let round = 1; ; round++) {
      const { total, pages } = await this.fetch(this.wantedPages(shift));
      // The list may have changed between the two requests, which would lose the place for good.
      const linesUp = !anchor?.id || indexIn(pages, anchor.id) === anchor.index + shift;
      const latest = linesUp || round === MAX_ROUNDS ? shift : await this.shiftOf(anchor);
      if (latest === shift) {
        if (name === this.name()) this.follow(shift, pages);
        return { identity: Symbol(), total, pages };
      }
      shift = latest;
    }
  }

  private async shiftOf(anchor: Place | undefined): Promise<number> {
    if (!anchor?.id) return 0;
    return (await this.askIndexOf(anchor.id).catch(() => anchor.index)) - anchor.index;
  }

  private follow(shift: number, pages: Pages): void {
    const isFirst = !this.isCurrent();
    const moved = (index: number) => Math.max(0, index + shift);
    const focus = this.focus();
    if (focus !== undefined) {
      const id = isFirst ? undefined : this.at(focus)?.id;
      this.focus.set(indexIn(pages, id) ?? moved(focus));
    }
    this.place &&= { ...this.place, index: moved(this.place.index) };
    if (isFirst || shift !== 0) this.move.set({ withFocus: isFirst && focus !== undefined });
    this.pageError.set(undefined);
  }

  /** One round of requests at a time, so that dragging the scroll bar costs only a few. */
  private async fill(): Promise<void> {
    const reading = this.query.value();
    if (!reading || this.isFilling || this.pageError()) return;
    const lacking = this.wantedPages().filter(
      (page) => !reading.pages.has(page) && page * PAGE_SIZE < reading.total,
    );
    if (lacking.length === 0) return;

    this.isFilling = true;
    try {
      const { total, pages } = await this.fetch(lacking);
      // Another total means that these pages do not line up with the ones before.
      if (total !== reading.total) return this.query.refresh();
      this.query.value.update((now) =>
        now?.identity === reading.identity
          ? { ...now, pages: this.nearest([...now.pages, ...pages]) }
          : now,
      );
    } catch (error) {
      this.pageError.set(messageOf(error));
    } finally {
      this.isFilling = false;
    }
    await this.fill();
  }

  private wantedPages(shift = 0): number[] {
    const pageAt = (index: number) => pageOf(Math.max(0, index + shift));
    const [first, last] = [pageAt(this.visible.from), pageAt(this.visible.to)];
    const pages = Array.from({ length: last - first + 1 }, (_, step) => first + step);
    return [...new Set([...pages, pageAt(this.focus() ?? this.visible.from)])];
  }

  private nearest(pages: [number, MediaSummary[]][]): Pages {
    const wanted = this.wantedPages();
    const distance = (page: number) => Math.min(...wanted.map((each) => Math.abs(each - page)));
    pages.sort(([one], [other]) => distance(one) - distance(other));
    return new Map(pages.slice(0, wanted.length + SPARE_PAGES));
  }

  private async fetch(numbers: number[]): Promise<Omit<Reading, 'identity'>> {
    const replies = await Promise.all(
      numbers.map(async (page) => {
        const query = { ...this.filter(), offset: page * PAGE_SIZE, limit: PAGE_SIZE };
        return { page, ...(await this.api.get<MediaPage>('media', query)) };
      }),
    );
    const pages = new Map(replies.map(({ page, items }) => [page, items]));
    return { total: replies[0]?.total ?? 0, pages };
  }

  private async askIndexOf(id: number): Promise<number> {
    return (await this.api.get<MediaPosition>(`media/${id}/position`, this.filter())).index;
  }
}
