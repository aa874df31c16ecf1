import { type ValidatorFn, Validators } from '@angular/forms';

export const newPassword = [Validators.required, Validators.minLength(8)];

/** For the field that repeats its sibling, `password`. */
export const repeatsPassword: ValidatorFn = (control) =>
  control.value === control.parent?.get('password')?.value
    ? null
    : { message: 'The two passwords differ.' };
