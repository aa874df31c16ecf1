import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Session } from '../../auth/session';
import type { Section } from '../form/fields';
import { SettingsCards } from '../form/settings-cards';
import { SettingsForm } from '../form/settings-form';
import { ApiKeyCard } from './api-key-card';
import { CredentialsForm } from './credentials-form';

const ACCESS: Section = {
  heading: 'Access without the password',
  lead: 'For a proxy that signs people in, such as Authelia or Authentik.',
  fields: [
    {
      name: 'authProxies',
      type: 'text',
      label: 'Proxies that may name the user',
      placeholder: '172.18.0.5',
      hint: 'Addresses or ranges. Empty means none.',
    },
    {
      name: 'authHeader',
      type: 'text',
      label: 'Header with the name',
      placeholder: 'Remote-User',
      hint: 'The proxy must set it itself, on every request.',
    },
    {
      name: 'authDisabled',
      type: 'switch',
      label: 'Turn sign-in off',
      hint: 'Anyone who can reach Teasarr then controls it.',
    },
    {
      name: 'currentPassword',
      type: 'password',
      label: 'Your password',
      hint: 'Needed to change who gets in, if you have set one.',
    },
  ],
};

@Component({
  selector: 'app-security-page',
  imports: [ApiKeyCard, CredentialsForm, SettingsCards],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @if (access.saved.value()?.locked; as locked) {
      <app-credentials-form [locked]="locked" />
      <app-api-key-card [locked]="locked.includes('apiKey')" />
    }
    <app-settings-cards [form]="access" />
  `,
})
export class SecurityPage {
  private readonly session = inject(Session);

  protected readonly access = new SettingsForm([ACCESS], async (send) => {
    await send();
    await this.session.verify();
  });
}
