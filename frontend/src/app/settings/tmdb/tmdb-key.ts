import { ChangeDetectionStrategy, Component, inject, viewChild } from '@angular/core';
import { FormGroupDirective, NonNullableFormBuilder, Validators } from '@angular/forms';
import { MatDialog } from '@angular/material/dialog';
import { Api } from '../../api/api';
import { settingsQuery } from '../../live/queries';
import { confirmed } from '../../ui/confirm-dialog';
import { FORM_PARTS, OUTLINED_FIELDS } from '../../ui/form-parts';
import { LoadState } from '../../ui/load-state';
import { Submission } from '../../ui/submission';
import { Toasts } from '../../ui/toasts';
import { UnsavedChanges } from '../../ui/unsaved-changes';

/** Tests, saves and removes the TMDB key. */
@Component({
  selector: 'app-tmdb-key',
  imports: [FORM_PARTS, LoadState],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './tmdb-key.html',
})
export class TmdbKey {
  private readonly api = inject(Api);
  private readonly dialog = inject(MatDialog);
  private readonly toasts = inject(Toasts);
  private readonly shown = viewChild(FormGroupDirective);

  protected readonly settings = settingsQuery();
  protected readonly form = inject(NonNullableFormBuilder).group({
    apiKey: ['', Validators.required],
  });
  protected readonly submission = new Submission(this.form);

  constructor() {
    new UnsavedChanges(this.form);
  }

  /** Saves a key that has been typed, if any. False if it was refused. */
  async settle(): Promise<boolean> {
    if (this.form.value.apiKey) await this.save();
    else this.form.markAsPristine();
    return !this.form.value.apiKey;
  }

  protected save(): Promise<void> {
    return this.submission.run(async () => {
      await this.api.put('settings/tmdb', this.form.getRawValue());
      this.shown()?.resetForm();
      this.settings.refresh();
      await this.toasts.show('TMDB accepted the key.');
    });
  }

  protected async remove(): Promise<void> {
    const question = {
      heading: 'Remove the TMDB key?',
      consequence: 'Trailers will come from your own links and from search alone.',
      action: 'Remove key',
    };
    if (!(await confirmed(this.dialog, question))) return;
    await this.toasts.report(this.api.delete('settings/tmdb').then(() => this.settings.refresh()));
  }
}
