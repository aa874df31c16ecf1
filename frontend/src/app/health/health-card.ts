import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Tone } from '../ui/tone';

/** The frame of one check: what it is about, its verdict in a word or two, and the details. */
@Component({
  selector: 'app-health-card',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack', role: 'region', '[attr.aria-label]': 'heading()' },
  template: `
    <header class="row spread">
      <h2>{{ heading() }}</h2>
      @if (verdict()) {
        <span class="badge" [attr.data-tone]="tone()">{{ verdict() }}</span>
      }
    </header>
    <ng-content />
  `,
  styles: `
    :host {
      gap: var(--space-3);
      overflow-wrap: anywhere;
    }
  `,
})
export class HealthCard {
  readonly heading = input.required<string>();
  readonly verdict = input('');
  readonly tone = input<Tone>('muted');
}
