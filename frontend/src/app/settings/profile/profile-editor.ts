import {
  ChangeDetectionStrategy,
  Component,
  effect,
  inject,
  input,
  untracked,
} from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { Api } from '../../api/api';
import type { ProfileSettings } from '../../api/types';
import { checkInPlace } from '../../ui/check-in-place';
import { FORM_PARTS, OUTLINED_FIELDS } from '../../ui/form-parts';
import { SaveBar } from '../../ui/save-bar';
import { Submission } from '../../ui/submission';
import { Toasts } from '../../ui/toasts';
import { CountsSection } from './counts-section';
import { EffectsSection } from './effects-section';
import { FilesSection } from './files-section';
import { FormatSection } from './format-section';
import { LanguagesSection } from './languages-section';
import { ProfileForm } from './profile-form';
import { RulesSection } from './rules-section';
import { ScopeSection } from './scope-section';
import { SearchSection } from './search-section';
import { YtdlpSection } from './ytdlp-section';

@Component({
  selector: 'app-profile-editor',
  imports: [
    FORM_PARTS,
    CountsSection,
    EffectsSection,
    FilesSection,
    FormatSection,
    LanguagesSection,
    RouterLink,
    RulesSection,
    SaveBar,
    ScopeSection,
    SearchSection,
    YtdlpSection,
  ],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form class="stack" [formGroup]="form.group" (ngSubmit)="save()">
      <app-scope-section />
      <app-languages-section />
      <app-counts-section />
      <app-search-section />
      <app-rules-section />
      <app-format-section />
      <app-effects-section />
      <app-files-section />
      <app-ytdlp-section />
      <app-save-bar [submission]="submission" [isNew]="!profile().id">
        <a matButton routerLink="/settings/profiles">Cancel</a>
      </app-save-bar>
    </form>
  `,
})
export class ProfileEditor {
  private readonly api = inject(Api);
  private readonly router = inject(Router);
  private readonly toasts = inject(Toasts);

  /** Without an id it is new, and nothing is fetched for it until it is saved. */
  readonly profile = input.required<ProfileSettings & { id?: number }>();

  protected readonly form = inject(ProfileForm);
  protected readonly submission = new Submission(this.form.group);

  constructor() {
    checkInPlace('profile', this.form.group, () => this.form.settings());
    effect(() => {
      const profile = this.profile();
      if (this.form.group.pristine) untracked(() => this.form.fill(profile));
    });
  }

  protected async save(): Promise<void> {
    await this.submission.run(async () => {
      const { id } = this.profile();
      if (id) await this.api.patch(`profiles/${id}`, this.form.changes());
      else await this.api.post('profiles', this.form.settings());
      this.form.group.markAsPristine();
      await this.router.navigate(['/settings/profiles']);
      await this.toasts.show('Profile saved.');
    });
  }
}
