import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Icon } from '../../ui/icon';

/** A title's tick box. The list handles its clicks, and Space on the title does the same. */
@Component({
  selector: 'app-select-mark',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'checkbox',
    '[attr.aria-checked]': 'checked()',
    '[attr.aria-label]': '"Select " + name()',
  },
  template: `<app-icon name="check" />`,
  styles: `
    :host {
      display: grid;
      flex: none;
      place-items: center;
      width: 2.625rem;
      height: 2.625rem;
      cursor: pointer;
    }
    app-icon {
      --icon-size: 1.375rem;
      padding: 2px;
      border: 2px solid var(--mark-line, var(--line-strong));
      border-radius: 7px;
      background: var(--mark-fill, none);
      color: transparent;
    }
    :host([aria-checked='true']) app-icon {
      border-color: var(--accent);
      background: var(--accent);
      color: var(--on-accent);
    }
  `,
})
export class SelectMark {
  readonly name = input.required<string>();
  readonly checked = input.required<boolean>();
}
