import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { Api, apiUrl } from '../../api/api';
import type { Backup } from '../../api/types';
import { liveQuery } from '../../live/live-query';
import { confirmed } from '../../ui/confirm-dialog';
import { EmptyState } from '../../ui/empty-state';
import { formatBytes, formatInstant } from '../../ui/format';
import { Icon } from '../../ui/icon';
import { LoadState } from '../../ui/load-state';
import { Notice } from '../../ui/notice';
import { Toasts } from '../../ui/toasts';
import type { Section } from '../form/fields';
import { SettingsCards } from '../form/settings-cards';
import { SettingsForm } from '../form/settings-form';
import { TrailarrImport } from './trailarr-import';

const REASONS: Record<Backup['reason'], string> = {
  daily: 'Daily',
  manual: 'Made on request',
  migration: 'Before an update',
  restore: 'Before a restore',
  upload: 'Uploaded',
};

const KEEPING: Section = {
  heading: 'Automatic backups',
  lead: 'One is made each day and before each update. They hold your keys, so keep them private.',
  fields: [
    {
      name: 'backupsKept',
      type: 'number',
      min: 1,
      max: 365,
      label: 'Daily backups to keep',
      hint: 'The oldest goes when a new one is made.',
    },
  ],
};

@Component({
  selector: 'app-backups-page',
  imports: [
    EmptyState,
    Icon,
    LoadState,
    MatButton,
    MatIconButton,
    Notice,
    SettingsCards,
    TrailarrImport,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './backups-page.html',
})
export class BackupsPage {
  private readonly api = inject(Api);
  private readonly dialog = inject(MatDialog);
  private readonly toasts = inject(Toasts);

  protected readonly reasons = REASONS;
  protected readonly formatBytes = formatBytes;
  protected readonly formatInstant = formatInstant;
  protected readonly busy = signal(false);
  protected readonly restarting = signal(false);
  protected readonly backups = liveQuery({ load: () => this.api.get<Backup[]>('backups') });
  protected readonly keeping = new SettingsForm([KEEPING]);

  protected addressOf({ name }: Backup): string {
    return apiUrl(`backups/${name}`).href;
  }

  protected create(): Promise<void> {
    return this.change(this.api.post('backups'), 'Backup made.');
  }

  protected async upload(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (file)
      await this.change(this.api.post('backups/upload', file), 'Uploaded. It can now be restored.');
    input.value = '';
  }

  protected async delete({ name }: Backup): Promise<void> {
    const question = {
      heading: 'Delete this backup?',
      consequence: 'It can then no longer be restored.',
      action: 'Delete',
    };
    if (await confirmed(this.dialog, question))
      await this.change(this.api.delete(`backups/${name}`), 'Deleted.');
  }

  protected async restore({ name }: Backup): Promise<void> {
    const question = {
      heading: 'Restore this backup?',
      consequence:
        'Teasarr backs up its present state, then restarts with this backup’s library, settings and login. You will have to sign in again.',
      action: 'Restore',
    };
    if (!(await confirmed(this.dialog, question))) return;
    await this.toasts.report(
      this.api.post(`backups/${name}/restore`).then(() => this.reloadWhenBack()),
    );
  }

  private async reloadWhenBack(): Promise<void> {
    this.restarting.set(true);
    const isBack = () =>
      fetch(new URL('status', document.baseURI)).then(
        ({ ok }) => ok,
        () => false,
      );
    do await new Promise((resolve) => setTimeout(resolve, 1500));
    while (!(await isBack()));
    location.reload();
  }

  private async change(action: Promise<unknown>, success: string): Promise<void> {
    this.busy.set(true);
    await this.toasts.report(action, success);
    this.busy.set(false);
    this.backups.refresh();
  }
}
