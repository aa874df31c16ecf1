import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { RouterLink } from '@angular/router';
import { Api } from '../api/api';
import type { RecycledFile, RecycledFiles } from '../api/types';
import { libraryPath } from '../library/library-path';
import { Live } from '../live/live';
import { liveQuery } from '../live/live-query';
import { confirmed } from '../ui/confirm-dialog';
import { EmptyState } from '../ui/empty-state';
import { formatBytes, formatCount } from '../ui/format';
import { Icon } from '../ui/icon';
import { LoadState } from '../ui/load-state';
import { Moment } from '../ui/moment';
import { PageHeader } from '../ui/page-header';
import { Pager } from '../ui/pager';
import { Toasts } from '../ui/toasts';

const PAGE_SIZE = 50;

@Component({
  selector: 'app-recycle-bin-page',
  imports: [
    EmptyState,
    Icon,
    LoadState,
    MatButton,
    MatIconButton,
    Moment,
    PageHeader,
    Pager,
    RouterLink,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  templateUrl: './recycle-bin-page.html',
  styles: `
    .words {
      flex: 1 1 20rem;
    }
    h2 {
      font-size: inherit;
    }
    a {
      color: inherit;
      &:not(:hover) {
        text-decoration: none;
      }
    }
  `,
})
export class RecycleBinPage {
  private readonly api = inject(Api);
  private readonly dialog = inject(MatDialog);
  private readonly toasts = inject(Toasts);

  protected readonly formatBytes = formatBytes;
  protected readonly libraryPath = libraryPath;
  protected readonly pageSize = PAGE_SIZE;
  protected readonly offset = signal(0);
  protected readonly bin = liveQuery({
    key: this.offset,
    load: (offset) => this.api.get<RecycledFiles>('recycle-bin', { limit: PAGE_SIZE, offset }),
  });

  constructor() {
    inject(Live).on('recycle-bin', ({ added, removed, total }) => {
      const gone = new Set([...removed, ...added.map(({ id }) => id)]);
      const arrivals = this.offset() === 0 ? added : [];
      this.bin.patch(({ items }) => ({
        items: [...arrivals, ...items.filter(({ id }) => !gone.has(id))].slice(0, PAGE_SIZE),
        total,
      }));
      if (this.bin.value()?.items.length === 0) this.refill(total);
    });
  }

  protected restore({ id }: RecycledFile): Promise<void> {
    return this.toasts.report(this.api.post(`recycle-bin/${id}/restore`), 'Restored.');
  }

  protected async delete({ id, path }: RecycledFile): Promise<void> {
    const question = {
      heading: 'Delete this file for good?',
      consequence: `${path} can then no longer be restored.`,
      action: 'Delete',
    };
    if (!(await confirmed(this.dialog, question))) return;
    await this.toasts.report(this.api.delete(`recycle-bin/${id}`), 'Deleted.');
  }

  protected async empty(total: number): Promise<void> {
    const question = {
      heading: 'Empty the recycle bin?',
      consequence: `${formatCount(total, 'file')} will be deleted for good.`,
      action: 'Empty the bin',
    };
    if (!(await confirmed(this.dialog, question))) return;
    await this.toasts.report(this.api.delete('recycle-bin'), 'Recycle bin emptied.');
  }

  /** The page on show has run empty, but others may hold files. */
  private refill(total: number): void {
    if (this.offset() >= total) this.offset.set(0);
    else this.bin.refresh();
  }
}
