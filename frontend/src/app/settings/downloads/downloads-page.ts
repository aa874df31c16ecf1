import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { CookiesCard } from '../../health/cookies-card';
import { healthQuery } from '../../health/health-query';
import { FORM_PARTS, OUTLINED_FIELDS } from '../../ui/form-parts';
import { LoadState } from '../../ui/load-state';
import { Toasts } from '../../ui/toasts';
import { SettingsForm } from '../settings-form';
import { SECTIONS, type Field } from './sections';

@Component({
  selector: 'app-downloads-page',
  imports: [CookiesCard, FORM_PARTS, LoadState, MatSlideToggle],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './downloads-page.html',
})
export class DownloadsPage {
  private readonly toasts = inject(Toasts);

  protected readonly sections = SECTIONS;
  protected readonly health = healthQuery().value;
  protected readonly form = new FormGroup(
    Object.fromEntries(
      SECTIONS.flatMap(({ fields }) => fields).map((field) => [field.name, controlFor(field)]),
    ),
  );
  protected readonly settings = new SettingsForm(this.form);
  protected readonly submission = this.settings.submission;

  protected save(): Promise<void> {
    return this.submission.run(async () => {
      await this.settings.send();
      await this.toasts.show('Settings saved.');
    });
  }
}

function controlFor({ type }: Field): FormControl<unknown> {
  return new FormControl<unknown>(
    null,
    type === 'number' ? [Validators.required, Validators.min(0)] : [],
  );
}
