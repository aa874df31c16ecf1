import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { FORM_PARTS, OUTLINED_FIELDS } from '../../ui/form-parts';
import { LoadState } from '../../ui/load-state';
import { SaveBar } from '../../ui/save-bar';
import type { SettingsForm } from './settings-form';

@Component({
  selector: 'app-settings-cards',
  imports: [FORM_PARTS, LoadState, MatSlideToggle, SaveBar],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './settings-cards.html',
  styles: `
    .fields {
      grid-template-columns: repeat(auto-fill, minmax(min(100%, 20rem), 1fr));
      row-gap: var(--space-5);
    }
    mat-slide-toggle {
      grid-column: 1 / -1;
    }
  `,
})
export class SettingsCards {
  readonly form = input.required<SettingsForm>();
}
