import { signal } from '@angular/core';
import { type AbstractControl, FormArray, FormControl, FormGroup } from '@angular/forms';
import { ApiError, messageOf } from '../api/api-error';

/** Sends a form, and puts each of the server's faults on the field that it names. */
export class Submission {
  readonly busy = signal(false);
  /** What went wrong, if no field shows it. */
  readonly error = signal<string | undefined>(undefined);
  readonly errorCode = signal<string | undefined>(undefined);
  /** Counts the attempts that were turned down, here or by the server. */
  readonly refusals = signal(0);

  constructor(readonly form: FormGroup) {}

  async run(send: () => Promise<unknown>): Promise<void> {
    if (this.busy()) return;
    this.clear();
    this.form.markAllAsTouched();
    if (this.form.invalid) return this.refusals.update((count) => count + 1);

    this.busy.set(true);
    try {
      await send();
    } catch (error) {
      this.show(error);
      this.refusals.update((count) => count + 1);
    } finally {
      this.busy.set(false);
    }
  }

  /** Drops the server's faults: their cause may have been mended outside the form. */
  clear(): void {
    this.error.set(undefined);
    this.errorCode.set(undefined);
    revalidate(this.form);
  }

  private show(error: unknown): void {
    const { faults = [], code = undefined } = error instanceof ApiError ? error : {};
    const unplaced = faults.filter(({ field, message }) => {
      const control = controlFor(this.form, field);
      control?.setErrors({ message });
      return !control?.enabled;
    });
    this.errorCode.set(code);
    if (faults.length === 0 || unplaced.length > 0) this.error.set(messageOf(error));
  }
}

/** A fault within a value, such as `words.2`, belongs to the control that holds the whole. */
export function controlFor(form: FormGroup, field: string): AbstractControl | null {
  const whole = form.get(field.split('.').slice(0, 1));
  return whole instanceof FormControl ? whole : form.get(field);
}

function revalidate(control: AbstractControl): void {
  if (control instanceof FormGroup || control instanceof FormArray) {
    Object.values<AbstractControl>(control.controls).forEach(revalidate);
  }
  control.updateValueAndValidity({ onlySelf: true, emitEvent: false });
}
