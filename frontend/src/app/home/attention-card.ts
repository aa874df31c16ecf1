import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Icon } from '../ui/icon';
import type { Concern } from './concerns';

@Component({
  selector: 'app-attention-card',
  imports: [Icon, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <h2>Needs attention</h2>
    <ul>
      @for (concern of concerns(); track $index) {
        <li [attr.data-tone]="concern.tone">
          <a class="entry" [routerLink]="concern.link" [queryParams]="concern.query">
            <app-icon [name]="concern.icon" />
            <div>
              <h3>{{ concern.heading }}</h3>
              <p class="muted small">{{ concern.advice }}</p>
            </div>
          </a>
        </li>
      } @empty {
        <li class="entry well" data-tone="good">
          <app-icon name="done" />
          <div>
            <h3>All is well</h3>
            <p class="muted small">Whatever needs you will show here.</p>
          </div>
        </li>
      }
    </ul>
  `,
  styles: `
    :host {
      grid-template-rows: auto 1fr;
    }
    ul {
      margin: calc(-1 * var(--space-2));
    }
    .entry {
      display: flex;
      align-items: center;
      gap: var(--space-3);
      padding: var(--space-2);
      border-radius: var(--radius);
      color: inherit;
      text-decoration: none;
      transition: background var(--quick);
    }
    .well {
      flex-direction: column;
      justify-content: center;
      height: 100%;
      text-align: center;
    }
    a:hover {
      background: var(--raised);
    }
    app-icon {
      --icon-size: 2.5rem;
      padding: 9px;
      border-radius: var(--radius);
      background: color-mix(in srgb, var(--tone) 12%, transparent);
      color: var(--tone);
    }
  `,
})
export class AttentionCard {
  readonly concerns = input.required<Concern[]>();
}
