import { Clipboard } from '@angular/cdk/clipboard';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { NonNullableFormBuilder, Validators } from '@angular/forms';
import { Api } from '../../api/api';
import type { ProxyConfigs } from '../../api/types';
import { checkInPlace } from '../../ui/check-in-place';
import { FORM_PARTS, OUTLINED_FIELDS } from '../../ui/form-parts';
import { Icon } from '../../ui/icon';
import { Submission } from '../../ui/submission';
import { Toasts } from '../../ui/toasts';

const PROXIES = [
  { id: 'nginx', name: 'Nginx' },
  { id: 'apache', name: 'Apache' },
  { id: 'caddy', name: 'Caddy' },
  { id: 'traefik', name: 'Traefik' },
] as const;

/** The address can be edited, since a proxy that does not work yet cannot show this page. */
@Component({
  selector: 'app-config-card',
  imports: [FORM_PARTS, Icon],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  templateUrl: './config-card.html',
  styles: `
    form {
      display: flex;
      align-items: baseline;
      gap: var(--space-3);
    }
    mat-form-field {
      flex: 1;
      min-width: 0;
    }
    pre {
      margin: 0;
      padding: var(--space-4);
      overflow-x: auto;
      border: 1px solid var(--line);
      border-radius: var(--radius);
      font-size: var(--text-s);
      tab-size: 4;
    }
  `,
})
export class ConfigCard {
  private readonly api = inject(Api);
  private readonly clipboard = inject(Clipboard);
  private readonly toasts = inject(Toasts);

  protected readonly proxies = PROXIES;
  protected readonly chosen = signal<keyof ProxyConfigs>('nginx');
  protected readonly configs = signal<ProxyConfigs | undefined>(undefined);
  protected readonly form = inject(NonNullableFormBuilder).group({
    address: [document.baseURI, Validators.required],
  });
  protected readonly submission = new Submission(this.form);

  constructor() {
    checkInPlace('proxy', this.form, () => this.form.getRawValue());
    void this.fillIn();
  }

  protected fillIn(): Promise<void> {
    return this.submission.run(async () => {
      this.configs.set(await this.api.post<ProxyConfigs>('proxy/configs', this.form.getRawValue()));
    });
  }

  // The CDK's way, as `navigator.clipboard` is absent on a LAN's plain http.
  protected copy(config: string): Promise<void> {
    return this.toasts.show(
      this.clipboard.copy(config) ? 'Config copied.' : 'Select the config and copy it by hand.',
    );
  }
}
