import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Live } from '../../live/live';
import { SettingsCards } from '../form/settings-cards';
import { SettingsForm } from '../form/settings-form';
import { SECTIONS } from './sections';
import { currentPrefix, workingPrefix } from './working-prefix';

@Component({
  selector: 'app-general-page',
  imports: [SettingsCards],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `<app-settings-cards [form]="form" />`,
})
export class GeneralPage {
  private readonly live = inject(Live);

  protected readonly form: SettingsForm = new SettingsForm(SECTIONS, (send, { urlBase }) =>
    this.form.group.get('urlBase')?.value === urlBase
      ? send()
      : this.live.suspendFor(async () => move(urlBase, (await send()).urlBase)),
  );
}

async function move(oldBase: string, newBase: string): Promise<void> {
  const current = currentPrefix();
  const prefix = await workingPrefix({ current, oldBase, newBase });
  if (prefix === current) return;
  // Never settles: nothing more may be asked of the old address while the page unloads.
  await new Promise(() => location.replace(`${location.origin}${prefix}/settings/general`));
}
