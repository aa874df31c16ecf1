import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import type { Query } from '../api/query';
import { EmptyState } from './empty-state';

/** What a view shows until its query has a value: a placeholder, or the failure and a retry. */
@Component({
  selector: 'app-load-state',
  imports: [EmptyState, MatButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (query().error(); as error) {
      <app-empty-state
        role="alert"
        icon="alert"
        heading="This could not be loaded"
        [advice]="error"
      >
        <button matButton="tonal" type="button" (click)="query().refresh()">Try again</button>
        <ng-content />
      </app-empty-state>
    } @else {
      <div role="status" aria-label="Loading" [class]="shape()">
        @for (block of blocks.slice(0, shape() === 'posters' ? 12 : 3); track $index) {
          <span></span>
        }
      </div>
    }
  `,
  styles: `
    :host {
      display: block;
    }
    div {
      display: grid;
      gap: var(--space-4);
    }
    span {
      min-height: 4.5rem;
      border-radius: var(--radius);
      background: var(--raised);
      opacity: 0.3;
      animation: pulse 1s ease-in-out 0.2s infinite alternate;
    }
    .posters {
      grid-template-columns: var(--poster-columns);
      span {
        aspect-ratio: 2 / 3;
      }
    }
    @keyframes pulse {
      to {
        opacity: 0.9;
      }
    }
  `,
})
export class LoadState {
  readonly query = input.required<Pick<Query<unknown>, 'error' | 'refresh'>>();
  readonly shape = input<'rows' | 'posters'>('rows');
  protected readonly blocks = Array.from({ length: 12 });
}
