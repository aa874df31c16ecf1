import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { Icon } from '../ui/icon';
import { Notice } from '../ui/notice';
import { Guide } from './guide';

/** Back and onwards, under a step. */
@Component({
  selector: 'app-step-actions',
  imports: [Icon, MatButton, Notice],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @if (guide.error(); as error) {
      <app-notice tone="danger">{{ error }}</app-notice>
    }
    <div class="row">
      @if (guide.place() > 0) {
        <button matButton type="button" (click)="guide.move(-1, save())">
          <app-icon name="left" />Back
        </button>
      }
      <ng-content />
      <button
        class="onwards"
        matButton="filled"
        type="button"
        disabledInteractive
        [disabled]="guide.busy()"
        (click)="guide.move(1, start() ?? save())"
      >
        {{ label() }}
      </button>
    </div>
  `,
  styles: `
    .onwards {
      margin-left: auto;
    }
  `,
})
export class StepActions {
  protected readonly guide = inject(Guide);

  readonly label = input('Continue');
  /** Keeps what was entered, whichever way the step is left. False stays on it. */
  readonly save = input<() => Promise<unknown>>();
  /** Takes the place of `save` on the way onwards. */
  readonly start = input<() => Promise<unknown>>();
}
