import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { MatMenuModule } from '@angular/material/menu';
import { Api } from '../../api/api';
import type { Channel } from '../../api/types';
import { liveQuery } from '../../live/live-query';
import { withItem, withoutItem } from '../../live/patches';
import { confirmed } from '../../ui/confirm-dialog';
import { EmptyState } from '../../ui/empty-state';
import { Icon } from '../../ui/icon';
import { LoadState } from '../../ui/load-state';
import { Moment } from '../../ui/moment';
import { Notice } from '../../ui/notice';
import { Toasts } from '../../ui/toasts';
import { FORM_DIALOG } from '../../ui/unsaved-changes';
import { ChannelDialog, type ChannelDraft } from './channel-dialog';
import { CHANNEL_KINDS, EVENT_LABELS } from './channel-kinds';

@Component({
  selector: 'app-notifications-page',
  imports: [EmptyState, Icon, LoadState, MatButton, MatIconButton, MatMenuModule, Moment, Notice],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './notifications-page.html',
  styles: `
    .words {
      flex: 1 1 16rem;
    }
  `,
})
export class NotificationsPage {
  private readonly api = inject(Api);
  private readonly dialog = inject(MatDialog);
  private readonly toasts = inject(Toasts);

  protected readonly kinds = CHANNEL_KINDS;
  protected readonly types = Object.keys(CHANNEL_KINDS) as Channel['type'][];
  protected readonly channels = liveQuery({
    load: () => this.api.get<Channel[]>('notifications'),
    patchOn: {
      channel: (all, { channel }) => withItem(all, channel),
      'channel-removed': withoutItem,
    },
  });

  protected eventsOf({ events }: Channel): string {
    return events.map((event) => EVENT_LABELS[event]).join(', ') || 'none';
  }

  protected edit(data: ChannelDraft): void {
    this.dialog
      .open(ChannelDialog, { ...FORM_DIALOG, data })
      .afterClosed()
      .subscribe((saved) => saved && this.channels.refresh());
  }

  protected async test({ id }: Channel): Promise<void> {
    const sending = this.api
      .post(`notifications/${id}/test`)
      .finally(() => this.channels.refresh());
    await this.toasts.report(sending.then(() => this.toasts.show('The test message was sent.')));
  }

  protected async remove({ id, name }: Channel): Promise<void> {
    const question = {
      heading: `Remove ${name}?`,
      consequence: 'Messages that wait for it are dropped.',
      action: 'Remove channel',
    };
    if (!(await confirmed(this.dialog, question))) return;
    await this.toasts.report(
      this.api.delete(`notifications/${id}`).then(() => this.channels.refresh()),
    );
  }
}
