import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Icon, type IconName } from './icon';

/** Stands where content would be. Its children say what to do next. */
@Component({
  selector: 'app-empty-state',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <span><app-icon [name]="icon()" /></span>
    <h2>{{ heading() }}</h2>
    <p class="muted">{{ advice() }}</p>
    <div class="row"><ng-content /></div>
  `,
  styles: `
    :host {
      display: grid;
      place-content: center;
      justify-items: center;
      gap: var(--space-2);
      padding: clamp(var(--space-6), 5vw, 4rem) var(--space-4);
      border: 1px dashed color-mix(in srgb, var(--line-strong) 55%, transparent);
      border-radius: var(--radius-l);
      text-align: center;
    }
    span {
      --icon-size: 2rem;
      display: flex;
      margin-bottom: var(--space-2);
      padding: var(--space-4);
      border-radius: var(--radius-full);
      background: color-mix(in srgb, var(--accent) 14%, transparent);
      color: var(--accent);
    }
    p {
      max-width: 30rem;
    }
    div {
      justify-content: center;
      margin-top: var(--space-3);
      &:empty {
        display: none;
      }
    }
  `,
})
export class EmptyState {
  readonly icon = input.required<IconName>();
  readonly heading = input.required<string>();
  readonly advice = input.required<string>();
}
