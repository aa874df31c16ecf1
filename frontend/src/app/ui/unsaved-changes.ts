import { DestroyRef, inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import type { AbstractControl } from '@angular/forms';
import { MatDialog, type MatDialogConfig, MatDialogRef } from '@angular/material/dialog';
import { NavigationEnd, Router } from '@angular/router';
import { filter, fromEvent, merge } from 'rxjs';
import { confirmed } from './confirm-dialog';
import { OpenForms } from './leave-guard';

/** How to open a dialog that holds a form. Material would close it unasked on the Back button. */
export const FORM_DIALOG = {
  width: '36rem',
  maxWidth: 'calc(100vw - 1rem)',
  closeOnNavigation: false,
} satisfies MatDialogConfig;

const DISCARD = {
  heading: 'Discard your changes?',
  consequence: 'They have not been saved.',
  action: 'Discard',
};

/**
 * Asks before a dirty form is lost: to another route, with the tab, or with the dialog that holds
 * it. Make it in an injection context, and mark the form as pristine once it is saved.
 */
export class UnsavedChanges {
  private readonly dialogs = inject(MatDialog);
  private readonly dialog = inject(MatDialogRef, { optional: true });

  constructor(private readonly form: Pick<AbstractControl, 'dirty' | 'markAsPristine'>) {
    const { questions } = inject(OpenForms);
    const question = () => this.mayDiscard();
    questions.add(question);
    inject(DestroyRef).onDestroy(() => questions.delete(question));

    fromEvent(window, 'beforeunload')
      .pipe(takeUntilDestroyed())
      .subscribe((event) => form.dirty && event.preventDefault());
    if (this.dialog) this.guard(this.dialog);
  }

  /** For a dialog's Cancel button, in place of `mat-dialog-close`. */
  async close(): Promise<void> {
    if (await this.mayDiscard()) this.dialog?.close();
  }

  private async mayDiscard(): Promise<boolean> {
    const agreed = !this.form.dirty || (await confirmed(this.dialogs, DISCARD));
    // One navigation runs its guard for each level of the route, and must ask only once.
    if (agreed) this.form.markAsPristine();
    return agreed;
  }

  private guard(dialog: MatDialogRef<unknown>): void {
    dialog.disableClose = true;
    merge(
      dialog.backdropClick(),
      dialog.keydownEvents().pipe(filter(({ key }) => key === 'Escape')),
      inject(Router).events.pipe(filter((event) => event instanceof NavigationEnd)),
    )
      .pipe(takeUntilDestroyed())
      .subscribe(() => void this.close());
  }
}
