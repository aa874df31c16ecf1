import { ChangeDetectionStrategy, Component } from '@angular/core';
import { CookiesCard } from '../../health/cookies-card';
import { healthQuery } from '../../health/health-query';
import { SettingsCards } from '../form/settings-cards';
import { SettingsForm } from '../form/settings-form';
import { SECTIONS } from './sections';

@Component({
  selector: 'app-downloads-page',
  imports: [CookiesCard, SettingsCards],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <app-settings-cards [form]="form" />
    @if (health(); as state) {
      <app-cookies-card [cookies]="state.cookies" />
    }
  `,
})
export class DownloadsPage {
  protected readonly health = healthQuery().value;
  protected readonly form = new SettingsForm(SECTIONS);
}
