import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Api } from '../../api/api';
import type { Settings } from '../../api/types';
import { liveQuery } from '../../live/live-query';
import { LoadState } from '../../ui/load-state';
import { ApiKeyCard } from './api-key-card';
import { CredentialsForm } from './credentials-form';

@Component({
  selector: 'app-security-page',
  imports: [ApiKeyCard, CredentialsForm, LoadState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @if (settings.value()?.locked; as locked) {
      <app-credentials-form [locked]="locked" />
      <app-api-key-card [locked]="locked.includes('apiKey')" />
    } @else {
      <app-load-state [query]="settings" />
    }
  `,
})
export class SecurityPage {
  private readonly api = inject(Api);
  protected readonly settings = liveQuery({ load: () => this.api.get<Settings>('settings') });
}
