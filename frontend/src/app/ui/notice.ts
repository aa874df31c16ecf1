import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Icon, type IconName } from './icon';
import type { Tone } from './tone';

const ICONS: Record<Tone, IconName> = {
  good: 'done',
  info: 'info',
  muted: 'info',
  warning: 'warning',
  danger: 'alert',
};

/** A tinted message. A child marked `action` sits at its end. */
@Component({
  selector: 'app-notice',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.data-tone]': 'tone()', '[attr.role]': 'tone() === "danger" ? "alert" : "status"' },
  template: `
    <app-icon class="toned" [name]="icons[tone()]" />
    <div><ng-content /></div>
    <ng-content select="[action]" />
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      gap: var(--space-3);
      padding: var(--space-3) var(--notice-inset, var(--space-4));
      border: 1px solid color-mix(in srgb, var(--tone) 30%, transparent);
      border-width: var(--notice-border, 1px);
      border-radius: var(--notice-radius, var(--radius));
      background: color-mix(in srgb, var(--tone) 10%, var(--surface));
      color: var(--text);
    }
    div {
      flex: 1;
    }
  `,
})
export class Notice {
  readonly tone = input.required<Tone>();
  protected readonly icons = ICONS;
}
