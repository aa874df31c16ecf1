import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { MatMenuModule } from '@angular/material/menu';
import { Api } from '../../api/api';
import type { BatchRequest, Holdings, Profile } from '../../api/types';
import { profilesQuery } from '../../live/queries';
import { confirmed } from '../../ui/confirm-dialog';
import { formatCount } from '../../ui/format';
import { Icon } from '../../ui/icon';
import { Toasts } from '../../ui/toasts';
import { LatestBatch } from './latest-batch';
import { askToRemove } from './remove-dialog';
import type { TitleSelection } from './title-selection';

/** Downloads cannot be undone, so more than this are confirmed first. */
const MANY_DOWNLOADS = 25;

/** Gives the request for these titles, or nothing if the viewer thinks again. */
type Ask = (titles: BatchRequest['selection']) => Promise<BatchRequest | undefined>;

/** What can be done with the selected titles. */
@Component({
  selector: 'app-selection-bar',
  imports: [Icon, MatButton, MatMenuModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'row spread', role: 'group', 'aria-label': 'Selection' },
  templateUrl: './selection-bar.html',
  styles: `
    div {
      display: flex;
      align-items: center;
      gap: var(--space-2);
    }
    p {
      font-weight: 650;
      white-space: nowrap;
    }
    @media (width < 44rem) {
      div {
        flex: 1 1 100%;
        gap: var(--space-1);
      }
      p {
        margin-right: auto;
      }
      .actions button {
        --mat-button-tonal-horizontal-padding: 0;
        --mat-button-tonal-container-height: 3.25rem;
        flex: 1;
        font-size: 0.75rem;
      }
      .actions span {
        --icon-size: 1.25rem;
        flex-direction: column;
        gap: 2px;
      }
    }
    span {
      display: flex;
      align-items: center;
      gap: var(--space-2);
    }
  `,
})
export class SelectionBar {
  private readonly api = inject(Api);
  private readonly dialog = inject(MatDialog);
  private readonly toasts = inject(Toasts);
  private readonly latest = inject(LatestBatch);
  private readonly isBusy = signal(false);

  readonly selection = input.required<TitleSelection>();

  protected readonly profiles = profilesQuery();
  protected readonly isIdle = computed(() => this.isBusy() || this.selection().count() === 0);

  protected monitor(action: 'monitor' | 'unmonitor'): Promise<void> {
    return this.run(async (selection) => ({ action, selection }));
  }

  protected download({ id, name }: Profile): Promise<void> {
    const count = this.selection().count();
    const question = {
      heading: `Download for ${formatCount(count, 'title')}?`,
      consequence: `Whatever ${name} asks for and a title lacks, such as a season’s trailer, is queued ahead of the backlog, monitored or not.`,
      action: 'Download',
    };
    return this.run(async (selection) =>
      count <= MANY_DOWNLOADS || (await confirmed(this.dialog, question))
        ? { action: 'download', selection, profileId: id }
        : undefined,
    );
  }

  protected remove(): Promise<void> {
    return this.run(async (selection) => {
      const holdings = await this.api.post<Holdings>('batches/preview', { selection });
      const answer = await askToRemove(this.dialog, holdings);
      return answer && { action: 'remove', selection, ...answer };
    });
  }

  private async run(ask: Ask): Promise<void> {
    if (this.isIdle()) return;
    const selection = this.selection();
    const start = async () => {
      const request = await ask(selection.request);
      if (!request) return;
      await this.latest.start(request);
      selection.end();
    };
    this.isBusy.set(true);
    await this.toasts.report(start());
    this.isBusy.set(false);
  }
}
