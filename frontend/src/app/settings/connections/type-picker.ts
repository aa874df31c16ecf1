import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { type FormControl, ReactiveFormsModule } from '@angular/forms';
import type { ConnectionType } from '../../api/types';
import { Icon } from '../../ui/icon';
import { CONNECTION_TYPES } from './connection-types';

@Component({
  selector: 'app-type-picker',
  imports: [Icon, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'radiogroup', 'aria-label': 'Type' },
  template: `
    @for (entry of types; track entry[0]) {
      <label>
        <input type="radio" name="type" [value]="entry[0]" [formControl]="control()" />
        <app-icon [name]="entry[1].icon" />{{ entry[1].label }}
      </label>
    }
  `,
  styles: `
    :host {
      display: grid;
      grid-template-columns: repeat(3, 1fr);
      gap: var(--space-2);
    }
    label {
      --icon-size: 1.5rem;
      position: relative;
      display: grid;
      justify-items: center;
      gap: var(--space-1);
      padding: var(--space-3) var(--space-1);
      border: 1px solid var(--line);
      border-radius: var(--radius);
      font-weight: 600;
      &:has(:checked) {
        border-color: var(--accent);
        background: color-mix(in srgb, var(--accent) 10%, transparent);
        color: var(--accent);
      }
    }
    input {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
      margin: 0;
      border-radius: inherit;
      appearance: none;
      cursor: pointer;
    }
  `,
})
export class TypePicker {
  readonly control = input.required<FormControl<ConnectionType>>();
  protected readonly types = Object.entries(CONNECTION_TYPES);
}
