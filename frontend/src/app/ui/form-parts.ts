import type { Provider } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MAT_FORM_FIELD_DEFAULT_OPTIONS } from '@angular/material/form-field';
import { MatInputModule } from '@angular/material/input';
import { FaultPipe } from './fault-pipe';
import { Notice } from './notice';
import { SubmitError } from './submit-error';

/** What every form's template uses. */
export const FORM_PARTS = [
  ReactiveFormsModule,
  MatInputModule,
  MatButton,
  FaultPipe,
  Notice,
  SubmitError,
] as const;

/** Provided by each form, not at the root, to keep form fields out of the first load. */
export const OUTLINED_FIELDS: Provider = {
  provide: MAT_FORM_FIELD_DEFAULT_OPTIONS,
  useValue: { appearance: 'outline', subscriptSizing: 'dynamic', hideRequiredMarker: true },
};
