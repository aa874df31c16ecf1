import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { RouterLink, RouterLinkActive } from '@angular/router';
import type { Place } from '../shell/places';
import { Icon } from '../ui/icon';
import { SETTINGS_SECTIONS } from './settings-sections';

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
  protected readonly sections = SETTINGS_SECTIONS;
  protected readonly current = signal<Place | undefined>(undefined);
  protected readonly open = signal(false);
}
