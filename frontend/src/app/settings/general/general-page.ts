import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder } from '@angular/forms';
import type { Settings } from '../../api/types';
import { Live } from '../../live/live';
import { SystemState } from '../../shell/system-state';
import { FORM_PARTS, OUTLINED_FIELDS } from '../../ui/form-parts';
import { LoadState } from '../../ui/load-state';
import { Toasts } from '../../ui/toasts';
import { SettingsForm } from '../settings-form';
import { currentPrefix, workingPrefix } from './working-prefix';

@Component({
  selector: 'app-general-page',
  imports: [FORM_PARTS, LoadState],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './general-page.html',
})
export class GeneralPage {
  private readonly live = inject(Live);
  private readonly toasts = inject(Toasts);

  protected readonly system = inject(SystemState).current;
  protected readonly logLevels = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'];
  protected readonly form = inject(NonNullableFormBuilder).group({
    urlBase: [''],
    trustedProxies: [''],
    timeZone: [''],
    logLevel: [''],
  });
  protected readonly settings = new SettingsForm(this.form);
  protected readonly submission = this.settings.submission;

  protected save({ urlBase: oldBase }: Settings): Promise<void> {
    return this.submission.run(async () => {
      if (this.form.controls.urlBase.value === oldBase) await this.settings.send();
      else
        await this.live.suspendFor(async () =>
          this.move(oldBase, (await this.settings.send()).urlBase),
        );
      await this.toasts.show('Settings saved.');
    });
  }

  private async move(oldBase: string, newBase: string): Promise<void> {
    const current = currentPrefix();
    const prefix = await workingPrefix({ current, oldBase, newBase });
    if (prefix === current) return;
    // Never settles: nothing more may be asked of the old address while the page unloads.
    await new Promise(() => location.replace(`${location.origin}${prefix}/settings/general`));
  }
}
