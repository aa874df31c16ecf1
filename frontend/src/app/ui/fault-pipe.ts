import { Pipe, type PipeTransform } from '@angular/core';
import type { ValidationErrors } from '@angular/forms';

/** A control's errors as one sentence. The server and our own validators give a `message`. */
@Pipe({ name: 'fault' })
export class FaultPipe implements PipeTransform {
  transform(errors: ValidationErrors | null): string {
    if (!errors) return '';
    if (errors['message']) return errors['message'];
    if (errors['minlength'])
      return `Use at least ${errors['minlength'].requiredLength} characters.`;
    if (errors['maxlength']) return `Use at most ${errors['maxlength'].requiredLength} characters.`;
    if (errors['min']) return `Use ${errors['min'].min} or more.`;
    if (errors['max']) return `Use ${errors['max'].max} or less.`;
    return 'Fill this in.';
  }
}
