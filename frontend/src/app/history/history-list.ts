import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { Api } from '../api/api';
import { sameJson } from '../api/same-json';
import type { HistoryPage } from '../api/types';
import { libraryPath } from '../library/library-path';
import { Live } from '../live/live';
import { liveQuery } from '../live/live-query';
import { EmptyState } from '../ui/empty-state';
import { Icon } from '../ui/icon';
import { LoadState } from '../ui/load-state';
import { Moment } from '../ui/moment';
import { Pager } from '../ui/pager';
import { ACTORS, CHANGES } from './changes';
import { type HistoryFilter, matches, withNewer } from './history-events';

/** Changes to titles, newest first, a page at a time. */
@Component({
  selector: 'app-history-list',
  imports: [EmptyState, Icon, LoadState, Moment, Pager, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './history-list.html',
  styleUrl: './history-list.scss',
})
export class HistoryList {
  private readonly api = inject(Api);

  readonly filter = input.required<HistoryFilter>();
  readonly limit = input(50);

  /** A template makes its filter anew whenever the title in it is patched. */
  private readonly asked = computed(this.filter, { equal: sameJson });

  protected readonly changes = CHANGES;
  protected readonly actors = ACTORS;
  protected readonly libraryPath = libraryPath;
  protected readonly offset = linkedSignal({ source: this.asked, computation: () => 0 });
  protected readonly events = liveQuery({
    key: () => ({ ...this.asked(), limit: this.limit(), offset: this.offset() }),
    load: (query) => this.api.get<HistoryPage>('history', query),
  });

  constructor() {
    inject(Live).on('history', ({ items, skipped }) => {
      // An older page stays still while it is read.
      if (this.offset() > 0) return;
      if (skipped > 0) return this.events.refresh();
      const wanted = items.filter((event) => matches(event, this.filter()));
      this.events.patch((page) => withNewer(page, wanted, this.limit()));
    });
  }
}
