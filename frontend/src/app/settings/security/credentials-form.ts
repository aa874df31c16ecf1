import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { type FormGroupDirective, NonNullableFormBuilder, Validators } from '@angular/forms';
import { Api } from '../../api/api';
import type { CredentialsChange } from '../../api/types';
import { newPassword, repeatsPassword } from '../../auth/password-rules';
import { Session } from '../../auth/session';
import { Live } from '../../live/live';
import { FORM_PARTS, OUTLINED_FIELDS } from '../../ui/form-parts';
import { Submission } from '../../ui/submission';
import { Toasts } from '../../ui/toasts';
import { UnsavedChanges } from '../../ui/unsaved-changes';

@Component({
  selector: 'app-credentials-form',
  imports: [FORM_PARTS],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  templateUrl: './credentials-form.html',
})
export class CredentialsForm {
  private readonly api = inject(Api);
  private readonly live = inject(Live);
  private readonly session = inject(Session);
  private readonly toasts = inject(Toasts);

  /** The settings that the environment fixes. */
  readonly locked = input.required<string[]>();

  protected readonly form = inject(NonNullableFormBuilder).group({
    username: [this.session.status()?.username ?? '', Validators.required],
    currentPassword: [''],
    password: ['', newPassword],
    repeated: ['', repeatsPassword],
  });
  protected readonly submission = new Submission(this.form);

  constructor() {
    // Not the whole form: a browser fills in the name and the current password unasked.
    new UnsavedChanges(this.form.controls.password);
  }

  protected save(shown: FormGroupDirective): Promise<void> {
    return this.submission.run(async () => {
      const { username, currentPassword, password } = this.form.getRawValue();
      const change: CredentialsChange = { username, currentPassword, password };
      await this.live.suspendFor(async () => {
        await this.api.put('auth/credentials', change);
        await this.session.verify();
      });
      shown.resetForm({ username });
      await this.toasts.show('Sign-in changed.');
    });
  }
}
