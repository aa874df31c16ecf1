import { effect, inject, untracked } from '@angular/core';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import { Api } from '../../api/api';
import type { Settings } from '../../api/types';
import { settingsQuery } from '../../live/queries';
import { checkInPlace } from '../../ui/check-in-place';
import { Submission } from '../../ui/submission';
import { Toasts } from '../../ui/toasts';
import { UnsavedChanges } from '../../ui/unsaved-changes';
import type { Field, Section } from './fields';

const LOCKED = 'Set by the environment. Change it there.';

/** Wraps the request, for a page whose settings have consequences in the browser. */
type Saving = (send: () => Promise<Settings>, before: Settings) => Promise<unknown>;

/** Ties the fields of some settings to the server's values. Make it in an injection context. */
export class SettingsForm {
  private readonly api = inject(Api);
  private readonly toasts = inject(Toasts);

  readonly group = new FormGroup<Record<string, FormControl<unknown>>>({});
  readonly submission = new Submission(this.group);
  readonly saved = settingsQuery();

  constructor(
    readonly sections: Section[],
    private readonly saving: Saving = (send) => send(),
  ) {
    for (const field of sections.flatMap(({ fields }) => fields))
      this.group.addControl(field.name, controlFor(field));
    new UnsavedChanges(this.group);
    checkInPlace('settings', this.group, () => ({ ...this.changes(), currentPassword: undefined }));
    effect(() => {
      const settings = this.saved.value();
      if (settings) untracked(() => this.fill(settings));
    });
  }

  hint({ name, hint }: Field): string {
    return this.saved.value()?.locked.includes(name) ? LOCKED : hint;
  }

  save(before: Settings): Promise<void> {
    return this.submission.run(async () => {
      await this.saving(() => this.send(), before);
      await this.toasts.show('Settings saved.');
    });
  }

  discard(saved: Settings): void {
    this.group.markAsPristine();
    this.submission.clear();
    this.fill(saved);
  }

  private changes(): object {
    const edited = Object.entries(this.group.controls).filter(([, control]) => control.dirty);
    return Object.fromEntries(edited.map(([name, control]) => [name, control.value]));
  }

  private async send(): Promise<Settings> {
    const saved = await this.api.patch<Settings>('settings', this.changes());
    this.group.markAsPristine();
    this.saved.patch(() => saved);
    return saved;
  }

  /** Leaves alone whatever is being edited. */
  private fill(settings: Settings): void {
    for (const [name, control] of Object.entries(this.group.controls)) {
      if (control.pristine) control.setValue(settings[name as keyof Settings] ?? '');
      if (settings.locked.includes(name)) control.disable();
    }
  }
}

function controlFor(field: Field): FormControl<unknown> {
  const { required, min, max } = Validators;
  const rules = field.type === 'number' ? [required, min(field.min), max(field.max)] : [];
  return new FormControl<unknown>(null, rules);
}
