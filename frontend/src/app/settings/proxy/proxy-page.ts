import { ChangeDetectionStrategy, Component } from '@angular/core';
import { CheckCard } from './check-card';
import { ConfigCard } from './config-card';

@Component({
  selector: 'app-proxy-page',
  imports: [CheckCard, ConfigCard],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `<app-check-card /><app-config-card />`,
})
export class ProxyPage {}
