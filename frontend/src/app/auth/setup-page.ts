import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, Validators } from '@angular/forms';
import { Router } from '@angular/router';
import { FORM_PARTS, OUTLINED_FIELDS } from '../ui/form-parts';
import { Submission } from '../ui/submission';
import { AuthFrame } from './auth-frame';
import { newPassword, repeatsPassword } from './password-rules';
import { Session } from './session';

@Component({
  selector: 'app-setup-page',
  imports: [AuthFrame, FORM_PARTS],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './setup-page.html',
})
export class SetupPage {
  private readonly session = inject(Session);
  private readonly router = inject(Router);

  protected readonly needsCode = this.session.status()?.setupCodeRequired ?? false;
  protected readonly form = inject(NonNullableFormBuilder).group({
    username: ['', Validators.required],
    password: ['', newPassword],
    repeated: ['', repeatsPassword],
    code: [{ value: '', disabled: !this.needsCode }, Validators.required],
  });
  protected readonly submission = new Submission(this.form);

  protected createAdmin(): Promise<void> {
    return this.submission.run(async () => {
      const { username, password, code } = this.form.getRawValue();
      await this.session.setUp({ username, password, code: code || undefined });
      await this.router.navigateByUrl('/welcome', { replaceUrl: true });
    });
  }
}
