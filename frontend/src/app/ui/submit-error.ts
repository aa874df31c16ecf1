import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Notice } from './notice';
import type { Submission } from './submission';

/** Why a form was turned down, where no field shows it. Otherwise it takes no room. */
@Component({
  selector: 'app-submit-error',
  imports: [Notice],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[style.display]': 'submission().error() ? "block" : "none"' },
  template: `
    @if (submission().error(); as error) {
      <app-notice tone="danger">{{ error }}</app-notice>
    }
  `,
})
export class SubmitError {
  readonly submission = input.required<Submission>();
}
