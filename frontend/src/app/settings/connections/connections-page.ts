import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { firstValueFrom } from 'rxjs';
import { Api } from '../../api/api';
import type { Connection } from '../../api/types';
import { connectionsQuery } from '../../live/queries';
import { confirmed } from '../../ui/confirm-dialog';
import { EmptyState } from '../../ui/empty-state';
import { Icon } from '../../ui/icon';
import { LoadState } from '../../ui/load-state';
import { Toasts } from '../../ui/toasts';
import { FORM_DIALOG } from '../../ui/unsaved-changes';
import { ConnectionCard } from './connection-card';
import { ConnectionDialog } from './connection-dialog';

@Component({
  selector: 'app-connections-page',
  imports: [ConnectionCard, EmptyState, Icon, LoadState, MatButton, MatIconButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './connections-page.html',
})
export class ConnectionsPage {
  private readonly api = inject(Api);
  private readonly dialog = inject(MatDialog);
  private readonly toasts = inject(Toasts);

  protected readonly connections = connectionsQuery();

  protected async edit(connection?: Connection): Promise<void> {
    const opened = this.dialog.open<ConnectionDialog, Connection, Connection>(ConnectionDialog, {
      ...FORM_DIALOG,
      data: connection,
    });
    const saved = await firstValueFrom(opened.afterClosed());
    if (!saved) return;
    this.connections.refresh();
    await this.toasts.show(`Saved ${saved.name}.`);
  }

  protected sync({ id, name }: Connection): Promise<void> {
    return this.toasts.report(this.api.post(`connections/${id}/sync`), `Syncing ${name}.`);
  }

  protected async remove({ id, name }: Connection): Promise<void> {
    const question = {
      heading: `Delete ${name}?`,
      consequence:
        'Titles that only this connection knows leave Teasarr. No file is touched, and their trailers stay on disk.',
      action: 'Delete',
    };
    if (!(await confirmed(this.dialog, question))) return;
    await this.toasts.report(this.api.delete(`connections/${id}`), `Deleted ${name}.`);
    this.connections.refresh();
  }
}
