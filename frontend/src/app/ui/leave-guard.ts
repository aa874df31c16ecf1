import { inject, Injectable } from '@angular/core';

/** The forms on show, each as its question. Apart from the dialog, which the first load omits. */
@Injectable({ providedIn: 'root' })
export class OpenForms {
  readonly questions = new Set<() => Promise<boolean>>();
}

/** A route guard that lets the user keep a form's changes by staying. */
export async function mayLeaveForms(): Promise<boolean> {
  for (const mayDiscard of [...inject(OpenForms).questions]) {
    if (!(await mayDiscard())) return false;
  }
  return true;
}
