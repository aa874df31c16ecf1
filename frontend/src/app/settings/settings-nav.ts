import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { RouterLink, RouterLinkActive } from '@angular/router';
import { Icon, type IconName } from '../ui/icon';

interface Section {
  path: string;
  label: string;
  icon: IconName;
}

const SECTIONS: Section[] = [
  { path: 'connections', label: 'Connections', icon: 'connection' },
  { path: 'profiles', label: 'Profiles', icon: 'profile' },
  { path: 'downloads', label: 'Downloads', icon: 'download' },
  { path: 'tmdb', label: 'TMDB', icon: 'movie' },
  { path: 'notifications', label: 'Notifications', icon: 'notification' },
  { path: 'general', label: 'General', icon: 'settings' },
  { path: 'proxy', label: 'Proxy', icon: 'proxy' },
  { path: 'security', label: 'Security', icon: 'key' },
  { path: 'backups', label: 'Backups', icon: 'backup' },
  { path: 'about', label: 'About', icon: 'info' },
];

/** A column beside the section where there is room, and else a menu above it. */
@Component({
  selector: 'app-settings-nav',
  imports: [Icon, RouterLink, RouterLinkActive],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <nav aria-label="Settings">
      <button type="button" [attr.aria-expanded]="open()" (click)="open.set(!open())">
        @if (current(); as section) {
          <app-icon [name]="section.icon" />{{ section.label }}
        }
        <span class="small muted">All sections<app-icon name="unfold" /></span>
      </button>
      <ul>
        @for (section of sections; track section.path) {
          <li>
            <a
              routerLinkActive
              ariaCurrentWhenActive="page"
              [routerLink]="section.path"
              (isActiveChange)="$event && current.set(section)"
              (click)="open.set(false)"
            >
              <app-icon [name]="section.icon" />{{ section.label }}
            </a>
          </li>
        }
      </ul>
    </nav>
  `,
  styleUrl: './settings-nav.scss',
})
export class SettingsNav {
  protected readonly sections = SECTIONS;
  protected readonly current = signal<Section | undefined>(undefined);
  protected readonly open = signal(false);
}
