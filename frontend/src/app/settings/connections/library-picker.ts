import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatCheckbox } from '@angular/material/checkbox';
import type { ConnectionTest } from '../../api/types';
import type { ConnectionForm } from './connection-form';

/** Which of a media server's libraries to use. */
@Component({
  selector: 'app-library-picker',
  imports: [MatCheckbox],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h3>Libraries</h3>
    <p class="muted small">
      {{
        libraries().length ? 'With none ticked, all are used.' : 'Press Test to choose among them.'
      }}
    </p>
    @for (library of libraries(); track library.id) {
      <mat-checkbox
        [checked]="form().group.controls.libraries.value.includes(library.id)"
        (change)="form().toggleLibrary(library.id)"
        >{{ library.name }}</mat-checkbox
      >
    }
  `,
  styles: `
    mat-checkbox {
      margin-right: var(--space-4);
    }
    h3 {
      color: var(--text);
    }
  `,
})
export class LibraryPicker {
  readonly form = input.required<ConnectionForm>();
  readonly libraries = input.required<ConnectionTest['libraries']>();
}
