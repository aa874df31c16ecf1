import {
  ChangeDetectionStrategy,
  Component,
  effect,
  inject,
  input,
  output,
  untracked,
} from '@angular/core';
import { Api } from '../../api/api';
import type { Profile } from '../../api/types';
import { FORM_PARTS, OUTLINED_FIELDS } from '../../ui/form-parts';
import { Submission } from '../../ui/submission';
import { Toasts } from '../../ui/toasts';
import { CountsSection } from './counts-section';
import { FilesSection } from './files-section';
import { LanguagesSection } from './languages-section';
import { ProfileForm } from './profile-form';
import { RulesSection } from './rules-section';
import { SearchSection } from './search-section';

@Component({
  selector: 'app-profile-editor',
  imports: [FORM_PARTS, CountsSection, FilesSection, LanguagesSection, RulesSection, SearchSection],
  providers: [OUTLINED_FIELDS, ProfileForm],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let group = form.group;
    <form class="stack" [formGroup]="group" (ngSubmit)="save()">
      <section class="card stack">
        <mat-form-field>
          <mat-label>Profile name</mat-label>
          <input matInput formControlName="name" autocomplete="off" />
          <mat-hint>A profile says which videos a title gets, and how they are saved.</mat-hint>
          <mat-error>{{ form.fields().name.errors | fault }}</mat-error>
        </mat-form-field>
      </section>
      <app-languages-section />
      <app-counts-section />
      <app-search-section />
      <app-rules-section />
      <app-files-section [warnings]="profile().warnings" />

      @if (submission.error(); as error) {
        <app-notice tone="danger">{{ error }}</app-notice>
      }
      <div class="card row" [class.action-bar]="group.dirty">
        <button matButton="filled" disabledInteractive [disabled]="submission.busy()">Save</button>
        @if (group.invalid && group.touched) {
          <span class="toned small" data-tone="danger" role="alert"
            >Correct the marked field, then save.</span
          >
        } @else if (group.dirty) {
          <span class="muted small">You have unsaved changes.</span>
        }
      </div>
    </form>
  `,
})
export class ProfileEditor {
  private readonly api = inject(Api);
  private readonly toasts = inject(Toasts);

  readonly profile = input.required<Profile>();
  readonly saved = output<Profile>();

  protected readonly form = inject(ProfileForm);
  protected readonly submission = new Submission(this.form.group);

  constructor() {
    effect(() => {
      const profile = this.profile();
      if (this.form.group.pristine) untracked(() => this.form.fill(profile));
    });
  }

  protected save(): Promise<void> {
    return this.submission.run(async () => {
      const path = `profiles/${this.profile().id}`;
      const saved = await this.api.patch<Profile>(path, this.form.changes());
      this.form.fill(saved);
      this.saved.emit(saved);
      await this.toasts.show('Profile saved.');
    });
  }
}
