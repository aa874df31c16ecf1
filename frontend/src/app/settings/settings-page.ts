import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { PageHeader } from '../ui/page-header';
import { SettingsNav } from './settings-nav';

@Component({
  selector: 'app-settings-page',
  imports: [PageHeader, RouterOutlet, SettingsNav],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  template: `
    <app-page-header heading="Settings" lead="What Teasarr fetches, and how it runs." />
    <app-settings-nav />
    <div><router-outlet /></div>
  `,
  styles: `
    @media (width >= 70rem) {
      :host {
        grid-template-columns: 11.5rem minmax(0, 56rem);
        align-items: start;
      }
      app-page-header {
        grid-column: 1 / -1;
      }
    }
  `,
})
export class SettingsPage {}
