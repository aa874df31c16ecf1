import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, Validators } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { MatSelectModule } from '@angular/material/select';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { Api } from '../../api/api';
import type { Channel } from '../../api/types';
import { checkInPlace } from '../../ui/check-in-place';
import { FORM_PARTS, OUTLINED_FIELDS } from '../../ui/form-parts';
import { Submission } from '../../ui/submission';
import { Toasts } from '../../ui/toasts';
import { UnsavedChanges } from '../../ui/unsaved-changes';
import { CHANNEL_KINDS, EVENT_LABELS, type Field } from './channel-kinds';

export interface ChannelDraft {
  type: Channel['type'];
  saved?: Channel;
}

/** Adds or edits a channel. Closes with `true` once it is saved. */
@Component({
  selector: 'app-channel-dialog',
  imports: [FORM_PARTS, MatDialogModule, MatSelectModule, MatSlideToggle],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './channel-dialog.html',
  styles: `
    mat-dialog-content {
      padding-top: var(--space-2);
    }
    app-submit-error {
      margin: var(--space-2) var(--space-5) 0;
    }
    .test {
      margin-right: auto;
    }
  `,
})
export class ChannelDialog {
  private readonly api = inject(Api);
  private readonly dialog = inject(MatDialogRef);
  private readonly toasts = inject(Toasts);
  private readonly draft = inject<ChannelDraft>(MAT_DIALOG_DATA);

  protected readonly saved = this.draft.saved;
  protected readonly kind = CHANNEL_KINDS[this.draft.type];
  protected readonly events = Object.entries(EVENT_LABELS);
  protected readonly form = inject(NonNullableFormBuilder).group({
    name: ['', Validators.required],
    events: [Object.keys(EVENT_LABELS)],
    batchSeconds: [60, Validators.required],
    verifyTls: true,
    ...{ url: '', webhookUrl: '', topic: '', token: '', chatId: '', threadId: '' },
    ...{ key: '', urls: '', tag: '' },
  });
  protected readonly submission = new Submission(this.form);
  protected readonly unsaved = new UnsavedChanges(this.form);

  constructor() {
    checkInPlace('channel', this.form, () => this.settings());
    const { label, fields } = this.kind;
    for (const field of fields) {
      if (!field.optional && !this.isKept(field))
        this.form.controls[field.name].addValidators(Validators.required);
    }
    const url = fields.find(({ name }) => name === 'url')?.initial ?? '';
    this.form.patchValue(this.saved ?? { name: label, url });
  }

  protected isKept({ name }: Field): boolean {
    return this.saved?.savedSecrets.includes(name) ?? false;
  }

  protected test(): Promise<void> {
    return this.submission.run(async () => {
      await this.api.post('notifications/test', this.settings(), { id: this.saved?.id });
      await this.toasts.show('The test message was sent.');
    });
  }

  protected save(): Promise<void> {
    return this.submission.run(async () => {
      if (this.saved) await this.api.put(`notifications/${this.saved.id}`, this.settings());
      else await this.api.post('notifications', this.settings());
      this.dialog.close(true);
      await this.toasts.show('Channel saved.');
    });
  }

  private settings(): object {
    return { ...this.form.getRawValue(), type: this.draft.type };
  }
}
