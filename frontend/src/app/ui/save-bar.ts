import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import { toObservable, toSignal } from '@angular/core/rxjs-interop';
import { MatButton } from '@angular/material/button';
import { switchMap } from 'rxjs';
import type { Submission } from './submission';
import { SubmitError } from './submit-error';

/** Ends a page's form, and stays in view while there is something to save. Holds its other buttons. */
@Component({
  selector: 'app-save-bar',
  imports: [MatButton, SubmitError],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack', '[class]': '{ card: pending(), "action-bar": pending() }' },
  template: `
    <app-submit-error [submission]="submission()" />
    <div class="row">
      <button matButton="filled" disabledInteractive [disabled]="submission().busy()">Save</button>
      <ng-content />
      <span class="small" role="status">
        @if (state().faulty) {
          <span class="toned" data-tone="danger">Correct the marked field.</span>
        } @else if (state().dirty) {
          <span class="muted">Not saved yet</span>
        }
      </span>
    </div>
  `,
})
export class SaveBar {
  readonly submission = input.required<Submission>();
  /** Whether the form is worth saving even unchanged. */
  readonly isNew = input(false);

  private readonly lastEvent = toSignal(
    toObservable(this.submission).pipe(switchMap(({ form }) => form.events)),
  );
  protected readonly state = computed(() => {
    this.lastEvent();
    const { dirty, invalid, touched } = this.submission().form;
    return { dirty, faulty: invalid && touched };
  });
  protected readonly pending = computed(() => this.state().dirty || this.isNew());

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    // A form can be several screens long.
    afterRenderEffect(() => {
      if (this.submission().refusals() === 0) return;
      const fault = host.closest('form')?.querySelector('mat-error, [role=alert]');
      fault?.scrollIntoView({ block: 'center' });
    });
  }
}
