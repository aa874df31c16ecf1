import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import type { Task } from '../api/types';
import { FORM_PARTS } from '../ui/form-parts';

const MINUTE = 60_000;
const { required, min } = Validators;

export function runOptionsOf({ retries, timeout, catchUp }: Task) {
  return new FormGroup({
    retries: new FormControl(retries, [required, min(0)]),
    minutes: new FormControl(timeout && timeout / MINUTE, min(0.01)),
    catchUp: new FormControl(catchUp),
  });
}

type Group = ReturnType<typeof runOptionsOf>;

/** Only what was edited, so that the rest goes on following the program's own values. */
export function toTaskChange({ controls: { retries, minutes, catchUp } }: Group): object {
  return {
    ...(retries.dirty && { retries: retries.value }),
    ...(minutes.dirty && { timeout: minutes.value && Math.round(minutes.value * MINUTE) }),
    ...(catchUp.dirty && { catchUp: catchUp.value }),
  };
}

/** What a task does about a run that fails, hangs or is missed. */
@Component({
  selector: 'app-run-options',
  imports: [FORM_PARTS, MatSlideToggle],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let fields = group().controls;
    <details>
      <summary>Failed and missed runs</summary>
      <div class="stack">
        <div class="fields">
          <mat-form-field>
            <mat-label>Retries</mat-label>
            <input matInput type="number" [formControl]="fields.retries" />
            <mat-hint>More attempts after a failure.</mat-hint>
            <mat-error>{{ fields.retries.errors | fault }}</mat-error>
          </mat-form-field>
          <mat-form-field>
            <mat-label>Minutes allowed</mat-label>
            <input matInput type="number" step="any" [formControl]="fields.minutes" />
            <mat-hint>Per attempt. Empty means no limit.</mat-hint>
            <mat-error>{{ fields.minutes.errors | fault }}</mat-error>
          </mat-form-field>
        </div>
        <mat-slide-toggle hideIcon [formControl]="fields.catchUp">
          Catch up
          <p class="muted small">Run once at start-up if a run was missed.</p>
        </mat-slide-toggle>
      </div>
    </details>
  `,
  styles: `
    .stack {
      --field-width: 12rem;
      margin-top: var(--space-4);
    }
  `,
})
export class RunOptions {
  readonly group = input.required<Group>();
}
