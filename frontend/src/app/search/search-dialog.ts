import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  linkedSignal,
  output,
  signal,
  viewChild,
} from '@angular/core';
import { Router } from '@angular/router';
import { Api } from '../api/api';
import { messageOf } from '../api/api-error';
import { draftQuery } from '../api/draft-query';
import type { MediaPage } from '../api/types';
import { STATUSES } from '../library/media-status';
import { Poster } from '../library/poster';
import { Icon } from '../ui/icon';
import { Modal } from '../ui/modal';
import { type Found, type Result, resultGroups, SHOWN } from './results';

const TYPING_PAUSE_MS = 100;

/** Finds titles, pages and settings. The focus stays in the box while the arrows move a marker. */
@Component({
  selector: 'app-search-dialog',
  imports: [Icon, Modal, Poster],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './search-dialog.html',
  styleUrl: './search-dialog.scss',
})
export class SearchDialog {
  private readonly api = inject(Api);
  private readonly router = inject(Router);
  private readonly modal = viewChild.required(Modal);

  readonly closed = output();

  protected readonly statuses = STATUSES;
  protected readonly text = signal('');
  private readonly reply = draftQuery(this.text, (text) => this.find(text), TYPING_PAUSE_MS);
  protected readonly found = computed(() => this.reply().value);
  protected readonly busy = computed(
    () => this.text() !== '' && this.found()?.text !== this.text(),
  );
  protected readonly groups = computed(() => resultGroups(this.text(), this.found()));
  protected readonly results = computed(() => this.groups().flatMap(({ results }) => results));
  protected readonly marked = linkedSignal<Result | undefined>(() => this.results()[0]);
  protected readonly markedId = computed(() => {
    const marked = this.marked();
    return marked && this.idOf(marked);
  });
  /** Enter was pressed before the answer came, so the results on show are for other words. */
  private readonly entered = linkedSignal({ source: this.text, computation: () => false });

  constructor() {
    effect(() => {
      // Closing removes this view, which cannot be done while it is being checked.
      if (this.entered() && !this.busy()) queueMicrotask(() => this.open(this.marked()));
    });
    afterRenderEffect(() => {
      document.getElementById(this.markedId() ?? '')?.scrollIntoView({ block: 'nearest' });
    });
  }

  protected idOf(result: Result): string {
    return `search-result-${this.results().indexOf(result)}`;
  }

  protected press(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'ArrowDown') this.move(1);
    else if (event.key === 'ArrowUp') this.move(-1);
    else if (event.key === 'Enter') this.entered.set(true);
    else if (event.key === 'k' && (event.ctrlKey || event.metaKey)) this.modal().close();
    else return;
    event.preventDefault();
  }

  protected open(result: Result | undefined): void {
    this.entered.set(false);
    if (!result) return;
    void this.router.navigate([result.path], { queryParams: { q: result.q } });
    this.modal().close();
  }

  private move(step: number): void {
    const results = this.results();
    const at = results.findIndex((result) => result === this.marked());
    this.marked.set(results.at((at + step) % results.length));
  }

  private async find(text: string): Promise<Found> {
    if (text === '') return { text, pages: [] };
    const asked = (['movie', 'series'] as const).map(async (kind) => ({
      kind,
      page: await this.api.get<MediaPage>('media', {
        q: text,
        kind,
        sort: 'relevance',
        limit: SHOWN,
      }),
    }));
    return Promise.all(asked).then(
      (pages) => ({ text, pages }),
      (error) => ({ text, pages: [], error: messageOf(error) }),
    );
  }
}
