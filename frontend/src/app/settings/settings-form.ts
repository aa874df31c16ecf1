import { effect, inject, untracked } from '@angular/core';
import type { FormGroup } from '@angular/forms';
import { Api } from '../api/api';
import type { Settings, SettingsChange } from '../api/types';
import { liveQuery } from '../live/live-query';
import { Submission } from '../ui/submission';
import { UnsavedChanges } from '../ui/unsaved-changes';

const LOCKED = 'Set by the environment. Change it there.';

/** Ties a form, whose controls are named after settings, to the server's values. */
export class SettingsForm {
  private readonly api = inject(Api);

  readonly submission: Submission;
  readonly saved = liveQuery({
    load: () => this.api.get<Settings>('settings'),
    refreshOn: ['system'],
  });

  constructor(private readonly form: FormGroup) {
    this.submission = new Submission(form);
    new UnsavedChanges(form);
    effect(() => {
      const settings = this.saved.value();
      if (settings) untracked(() => this.fill(settings));
    });
  }

  hint(name: keyof SettingsChange, explanation: string): string {
    return this.saved.value()?.locked.includes(name) ? LOCKED : explanation;
  }

  async send(): Promise<Settings> {
    const edited = Object.entries(this.form.controls).filter(([, control]) => control.dirty);
    const changes = Object.fromEntries(edited.map(([name, control]) => [name, control.value]));
    const saved = await this.api.patch<Settings>('settings', changes);
    this.form.markAsPristine();
    this.saved.patch(() => saved);
    return saved;
  }

  /** Leaves alone whatever is being edited. */
  private fill(settings: Settings): void {
    for (const [name, control] of Object.entries(this.form.controls)) {
      if (control.pristine) control.setValue(settings[name as keyof SettingsChange]);
      if (settings.locked.includes(name)) control.disable();
    }
  }
}
