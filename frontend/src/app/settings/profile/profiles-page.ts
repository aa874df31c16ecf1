import { ChangeDetectionStrategy, Component, inject, Injector, signal } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { MatSlideToggle, type MatSlideToggleChange } from '@angular/material/slide-toggle';
import { RouterLink } from '@angular/router';
import { Api, apiUrl } from '../../api/api';
import { messageOf } from '../../api/api-error';
import type { Profile } from '../../api/types';
import { profilesQuery } from '../../live/queries';
import { confirmed } from '../../ui/confirm-dialog';
import { fileText } from '../../ui/file-text';
import { formatCount } from '../../ui/format';
import { Icon } from '../../ui/icon';
import { LoadState } from '../../ui/load-state';
import { Notice } from '../../ui/notice';
import { Toasts } from '../../ui/toasts';
import { PresetDialog } from './preset-dialog';
import { ProfileCard } from './profile-card';

const LARGEST_IMPORT = 1_000_000;

@Component({
  selector: 'app-profiles-page',
  imports: [
    Icon,
    LoadState,
    MatButton,
    MatIconButton,
    MatSlideToggle,
    Notice,
    ProfileCard,
    RouterLink,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './profiles-page.html',
  styles: `
    mat-slide-toggle {
      margin-right: var(--space-2);
    }
  `,
})
export class ProfilesPage {
  private readonly api = inject(Api);
  private readonly dialog = inject(MatDialog);
  private readonly injector = inject(Injector);
  private readonly toasts = inject(Toasts);

  protected readonly profiles = profilesQuery();
  protected readonly importFault = signal<string | undefined>(undefined);

  protected add(): void {
    this.dialog.open(PresetDialog, {
      injector: this.injector,
      width: '36rem',
      maxWidth: 'calc(100vw - 1rem)',
    });
  }

  protected exportUrl({ id }: Profile): string {
    return apiUrl(`profiles/${id}/export`).href;
  }

  protected async enable(
    { id }: Profile,
    { checked, source }: MatSlideToggleChange,
  ): Promise<void> {
    const change = this.api.patch(`profiles/${id}`, { enabled: checked }).catch((error) => {
      source.checked = !checked;
      throw error;
    });
    await this.toasts.report(change);
  }

  protected duplicate({ id, name }: Profile): Promise<void> {
    return this.toasts.report(this.api.post(`profiles/${id}/duplicate`), `Duplicated ${name}.`);
  }

  protected async remove({ id, name }: Profile): Promise<void> {
    const question = {
      heading: `Delete ${name}?`,
      consequence: 'It fetches nothing more. The files that it made stay on disk.',
      action: 'Delete',
    };
    if (!(await confirmed(this.dialog, question))) return;
    await this.toasts.report(this.api.delete(`profiles/${id}`), `Deleted ${name}.`);
  }

  protected async importFile(picker: HTMLInputElement): Promise<void> {
    const file = picker.files?.[0];
    if (!file) return;
    // Or choosing the same file again, once it is mended, would go unnoticed.
    picker.value = '';
    this.importFault.set(undefined);
    try {
      if (file.size > LARGEST_IMPORT) throw new Error('It is too large to be a file of profiles.');
      const added = await this.api.post<Profile[]>('profiles/import', {
        text: await fileText(file),
      });
      await this.toasts.show(`Imported ${formatCount(added.length, 'profile')}, switched off.`);
    } catch (error) {
      this.importFault.set(`${file.name} was not imported. ${messageOf(error)}`);
    }
  }
}
