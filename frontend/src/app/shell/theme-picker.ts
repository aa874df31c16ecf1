import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Icon } from '../ui/icon';
import { Theme } from './theme';

const CHOICES = [
  { name: 'system', label: 'Follow the system’s theme' },
  { name: 'light', label: 'Light theme' },
  { name: 'dark', label: 'Dark theme' },
] as const;

@Component({
  selector: 'app-theme-picker',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group', 'aria-label': 'Theme' },
  template: `
    @for (choice of choices; track choice.name) {
      <button
        type="button"
        [title]="choice.label"
        [attr.aria-label]="choice.label"
        [attr.aria-pressed]="theme.choice() === choice.name"
        (click)="theme.choose(choice.name)"
      >
        <app-icon [name]="choice.name" />
      </button>
    }
  `,
  styles: `
    :host {
      --icon-size: 1.125rem;
      display: flex;
      padding: 3px;
      border-radius: var(--radius-full);
      background: var(--page);
    }
    button {
      display: grid;
      place-items: center;
      width: 2.125rem;
      height: 2.125rem;
      padding: 0;
      border: 0;
      border-radius: inherit;
      background: none;
      color: var(--muted);
      cursor: pointer;
      &:hover,
      &[aria-pressed='true'] {
        color: var(--text);
      }
      &[aria-pressed='true'] {
        background: var(--raised);
      }
    }
  `,
})
export class ThemePicker {
  protected readonly theme = inject(Theme);
  protected readonly choices = CHOICES;
}
