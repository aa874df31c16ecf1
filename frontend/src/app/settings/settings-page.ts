import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';

@Component({
  selector: 'app-settings-page',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page narrow' },
  template: `
    <h1>Settings</h1>
    <nav aria-label="Settings">
      @for (section of sections; track section.path) {
        <a [routerLink]="section.path" routerLinkActive ariaCurrentWhenActive="page">{{
          section.label
        }}</a>
      }
    </nav>
    <div><router-outlet /></div>
  `,
  styles: `
    nav {
      display: flex;
      overflow-x: auto;
      box-shadow: inset 0 -1px var(--line);
    }
    a {
      flex: none;
      padding: var(--space-2) min(2.5vw, var(--space-4)) var(--space-3);
      color: var(--muted);
      font-weight: 600;
      text-decoration: none;
      outline-offset: -2px;
      &:hover {
        color: var(--text);
      }
      &[aria-current] {
        box-shadow: inset 0 -2px var(--accent);
        color: var(--accent);
      }
    }
  `,
})
export class SettingsPage {
  protected readonly sections = [
    { path: 'connections', label: 'Connections' },
    { path: 'general', label: 'General' },
    { path: 'proxy', label: 'Proxy' },
    { path: 'security', label: 'Security' },
  ];
}
