import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { NonNullableFormBuilder, Validators } from '@angular/forms';
import { Router } from '@angular/router';
import { FORM_PARTS, OUTLINED_FIELDS } from '../ui/form-parts';
import { Submission } from '../ui/submission';
import { AuthFrame } from './auth-frame';
import { returnTarget } from './return-target';
import { Session } from './session';

@Component({
  selector: 'app-login-page',
  imports: [AuthFrame, FORM_PARTS],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-auth-frame heading="Sign in to Teasarr" lead="The right trailer for every title.">
      <form class="stack" [formGroup]="form" (ngSubmit)="signIn()">
        <mat-form-field>
          <mat-label>User name</mat-label>
          <input
            matInput
            formControlName="username"
            autocomplete="username"
            autocapitalize="none"
          />
          <mat-error>{{ form.controls.username.errors | fault }}</mat-error>
        </mat-form-field>
        <mat-form-field>
          <mat-label>Password</mat-label>
          <input
            matInput
            formControlName="password"
            type="password"
            autocomplete="current-password"
          />
          <mat-error>{{ form.controls.password.errors | fault }}</mat-error>
        </mat-form-field>
        <app-submit-error [submission]="submission" />
        <button matButton="filled" disabledInteractive [disabled]="submission.busy()">
          Sign in
        </button>
      </form>
      <p class="muted small">
        Forgotten it? Run <code>teasarr reset-password</code> on the server.
      </p>
    </app-auth-frame>
  `,
  styles: `
    p {
      text-align: center;
    }
  `,
})
export class LoginPage {
  private readonly session = inject(Session);
  private readonly router = inject(Router);

  readonly next = input<string>();

  protected readonly form = inject(NonNullableFormBuilder).group({
    username: ['', Validators.required],
    password: ['', Validators.required],
  });
  protected readonly submission = new Submission(this.form);

  protected signIn(): Promise<void> {
    return this.submission.run(async () => {
      await this.session.signIn(this.form.getRawValue());
      await this.router.navigateByUrl(returnTarget(this.next()), { replaceUrl: true });
    });
  }
}
