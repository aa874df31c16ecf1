import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';

@Component({
  selector: 'app-settings-page',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page narrow' },
  template: `
    <h1>Settings</h1>
    <nav class="tabs" aria-label="Settings">
      @for (section of sections; track section.path) {
        <a [routerLink]="section.path" routerLinkActive ariaCurrentWhenActive="page">{{
          section.label
        }}</a>
      }
    </nav>
    <div><router-outlet /></div>
  `,
})
export class SettingsPage {
  protected readonly sections = [
    { path: 'connections', label: 'Connections' },
    { path: 'profiles', label: 'Profiles' },
    { path: 'downloads', label: 'Downloads' },
    { path: 'notifications', label: 'Notifications' },
    { path: 'general', label: 'General' },
    { path: 'tmdb', label: 'TMDB' },
    { path: 'proxy', label: 'Proxy' },
    { path: 'security', label: 'Security' },
    { path: 'backups', label: 'Backups' },
  ];
}
