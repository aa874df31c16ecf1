import {
  afterRenderEffect,
  computed,
  DestroyRef,
  Directive,
  ElementRef,
  inject,
  input,
  signal,
  untracked,
} from '@angular/core';
import type { TitleList } from './title-list';
import { clamp, Track } from './track';

export interface Shape {
  columns: number;
  rowHeight: number;
}

/** In pixels: what is drawn beyond the window, and what bars may cover at its top and bottom. */
const OVERSCAN = 400;
const COVERED = { top: 64, bottom: 190 };

/** Stands as tall as the whole list in the page, and says which few titles to draw, and where. */
@Directive({
  selector: '[appVirtualRows]',
  exportAs: 'rows',
  host: {
    style: 'position: relative; overflow-y: clip; overflow-anchor: none',
    '[style.height.px]': 'track().height',
    '[attr.aria-busy]': '!list().isCurrent()',
    '(window:scroll)': 'measure()',
    '(window:resize)': 'resize()',
  },
})
export class VirtualRows {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly windowHeight = signal(innerHeight);
  private readonly scrolled = signal(0);

  readonly list = input.required<TitleList>({ alias: 'appVirtualRows' });
  readonly shapeAt = input.required<(width: number) => Shape>();

  readonly width = signal(0);
  readonly total = computed(() => this.list().total() ?? 0);
  readonly shape = computed(() => this.shapeAt()(this.width()), {
    equal: (one, other) => one.columns === other.columns && one.rowHeight === other.rowHeight,
  });
  protected readonly track = computed(() => {
    const { columns, rowHeight } = this.shape();
    return new Track(Math.ceil(this.total() / columns) * rowHeight, this.windowHeight());
  });
  private readonly depth = computed(() => this.track().toList(this.scrolled()));
  private readonly drawn = computed(() => ({
    from: this.firstAt(this.depth() - OVERSCAN),
    to:
      Math.min(
        this.firstAt(this.depth() + this.windowHeight() + OVERSCAN) + this.shape().columns,
        this.total(),
      ) - 1,
  }));

  /** The one title that Tab stops at. It is drawn wherever the viewer is, to keep its focus. */
  readonly active = computed(() =>
    Math.min(this.list().focus() ?? this.firstAt(this.depth() + COVERED.top), this.total() - 1),
  );

  readonly cells = computed(() => {
    if (this.width() === 0) return [];
    const { from, to } = this.drawn();
    const indexes = Array.from({ length: to - from + 1 }, (_, step) => from + step);
    const { columns } = this.shape();
    const drift = this.scrolled() - this.depth();
    return [...new Set([...indexes, this.active()])]
      .sort((one, other) => one - other)
      .map((index) => ({
        index,
        media: this.list().at(index),
        top: this.topOf(index) + drift,
        left: (100 * (index % columns)) / columns,
      }));
  });

  constructor() {
    const observer = new ResizeObserver(() => this.resize());
    observer.observe(this.element);
    inject(DestroyRef).onDestroy(() => observer.disconnect());

    let settled: unknown[] = [];
    afterRenderEffect(() => {
      if (this.width() === 0) return this.resize();
      const list = this.list();
      const causes = [this.shape(), list.move()];
      const hasMoved = causes.some((cause, at) => cause !== settled[at]);
      settled = causes;
      // New pages name the title at the viewer's place, and the focus is part of a visit.
      list.query.value();
      list.focus();
      untracked(() => {
        if (hasMoved && list.place) this.scrollTo(this.topOf(list.place.index) + list.place.offset);
        else this.measure();
      });
    });
  }

  /** How many titles a press of Page Down passes. */
  get perScreen(): number {
    const { columns, rowHeight } = this.shape();
    return columns * Math.max(1, Math.floor((innerHeight - COVERED.bottom) / rowHeight));
  }

  /** Scrolls as little as it takes to show this title. */
  reveal(index: number): void {
    const top = this.topOf(index);
    const least = top + this.shape().rowHeight + COVERED.bottom - innerHeight;
    const depth = this.track().toList(-this.element.getBoundingClientRect().top);
    this.scrollTo(Math.min(Math.max(depth, least), top - COVERED.top));
  }

  protected resize(): void {
    this.width.set(this.element.clientWidth);
    this.windowHeight.set(innerHeight);
  }

  measure(): void {
    if (this.width() === 0) return;
    this.scrolled.set(-this.element.getBoundingClientRect().top);
    const first = this.firstAt(this.depth());
    // The same title marks the place for as long as it is in the top row, so nothing creeps.
    const marked = this.list().place?.index ?? first;
    const index = this.topOf(marked) === this.topOf(first) ? marked : first;
    const place = { index, offset: this.depth() - this.topOf(index) };
    this.list().show(this.drawn(), scrollY > 0 ? place : undefined);
  }

  private scrollTo(depth: number): void {
    const top = this.element.getBoundingClientRect().top + this.track().toTrack(depth);
    scrollBy({ top, behavior: 'instant' });
    this.measure();
  }

  private topOf(index: number): number {
    const { columns, rowHeight } = this.shape();
    return Math.floor(index / columns) * rowHeight;
  }

  /** The first title of the row at this depth. */
  private firstAt(depth: number): number {
    const { columns, rowHeight } = this.shape();
    const lastRow = Math.ceil(this.total() / columns) - 1;
    return clamp(Math.floor(depth / rowHeight), 0, lastRow) * columns;
  }
}
