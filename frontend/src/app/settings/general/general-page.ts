import { ChangeDetectionStrategy, Component, effect, inject, untracked } from '@angular/core';
import { NonNullableFormBuilder, Validators } from '@angular/forms';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { Api } from '../../api/api';
import type { Settings, SettingsChange } from '../../api/types';
import { Live } from '../../live/live';
import { liveQuery } from '../../live/live-query';
import { SystemState } from '../../shell/system-state';
import { FORM_PARTS, OUTLINED_FIELDS } from '../../ui/form-parts';
import { LoadState } from '../../ui/load-state';
import { Submission } from '../../ui/submission';
import { Toasts } from '../../ui/toasts';
import { currentPrefix, workingPrefix } from './working-prefix';

const LOCKED = 'Set by the environment. Change it there.';

@Component({
  selector: 'app-general-page',
  imports: [FORM_PARTS, LoadState, MatSlideToggle],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './general-page.html',
})
export class GeneralPage {
  private readonly api = inject(Api);
  private readonly live = inject(Live);
  private readonly toasts = inject(Toasts);

  protected readonly system = inject(SystemState).current;
  protected readonly logLevels = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'];
  protected readonly settings = liveQuery({
    load: () => this.api.get<Settings>('settings'),
    refreshOn: ['system'],
  });
  protected readonly form = inject(NonNullableFormBuilder).group({
    downloadsEnabled: [true],
    waitForMedia: [true],
    downloadPauseSeconds: [0, [Validators.required, Validators.min(0), Validators.max(3600)]],
    recycleDays: [0, [Validators.required, Validators.min(0)]],
    urlBase: [''],
    trustedProxies: [''],
    timeZone: [''],
    logLevel: [''],
  });
  protected readonly submission = new Submission(this.form);

  constructor() {
    effect(() => {
      const settings = this.settings.value();
      if (settings) untracked(() => this.fill(settings));
    });
  }

  protected hint(name: keyof SettingsChange, explanation: string): string {
    return this.settings.value()?.locked.includes(name) ? LOCKED : explanation;
  }

  protected save({ urlBase: oldBase }: Settings): Promise<void> {
    return this.submission.run(async () => {
      if (this.form.controls.urlBase.value === oldBase) await this.send();
      else await this.live.suspendFor(async () => this.move(oldBase, (await this.send()).urlBase));
      await this.toasts.show('Settings saved.');
    });
  }

  private async send(): Promise<Settings> {
    const edited = Object.entries(this.form.controls).filter(([, control]) => control.dirty);
    const changes = Object.fromEntries(edited.map(([name, control]) => [name, control.value]));
    const saved = await this.api.patch<Settings>('settings', changes);
    this.form.markAsPristine();
    this.settings.patch(() => saved);
    return saved;
  }

  private async move(oldBase: string, newBase: string): Promise<void> {
    const current = currentPrefix();
    const prefix = await workingPrefix({ current, oldBase, newBase });
    if (prefix === current) return;
    // Never settles: nothing more may be asked of the old address while the page unloads.
    await new Promise(() => location.replace(`${location.origin}${prefix}/settings/general`));
  }

  /** Leaves alone whatever is being edited. */
  private fill(settings: Settings): void {
    for (const name of Object.keys(this.form.controls) as (keyof SettingsChange)[]) {
      const control = this.form.controls[name];
      if (control.pristine) this.form.patchValue({ [name]: settings[name] });
      if (settings.locked.includes(name)) control.disable();
    }
  }
}
