import { inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  type AbstractControl,
  type FormGroup,
  FormSubmittedEvent,
  type ValidationErrors,
} from '@angular/forms';
import { filter, switchMap, takeUntil, timer } from 'rxjs';
import { Api } from '../api/api';
import type { FormFaults, FormName } from '../api/types';
import { controlFor } from './submission';

const TYPING_PAUSE_MS = 300;

/**
 * Has the server judge a form at each pause in the typing, by the rules of saving. A fault shows
 * once its field has been left. Call it in an injection context.
 */
export function checkInPlace(form: FormName, group: FormGroup, draft: () => object): void {
  const api = inject(Api);
  const marks = new Map<AbstractControl, ValidationErrors>();

  // If the server cannot be asked, saving will say so.
  const ask = () =>
    api.post<FormFaults>(`forms/${form}/check`, draft()).catch(() => ({ errors: [] }));

  const mark = ({ errors }: FormFaults): void => {
    for (const [control, own] of marks) if (control.errors === own) control.setErrors(null);
    marks.clear();
    for (const { field, message } of errors) {
      const control = controlFor(group, field);
      if (!control?.dirty || control.disabled || control.errors) continue;
      const own = { message };
      marks.set(control, own);
      control.setErrors(own);
    }
  };

  // Saving brings its own verdict, and may move the server to another address.
  const submitted = group.events.pipe(filter((event) => event instanceof FormSubmittedEvent));
  const afterPause = () =>
    timer(TYPING_PAUSE_MS).pipe(
      filter(() => group.dirty),
      switchMap(ask),
      takeUntil(submitted),
    );
  group.valueChanges.pipe(switchMap(afterPause), takeUntilDestroyed()).subscribe(mark);
}
