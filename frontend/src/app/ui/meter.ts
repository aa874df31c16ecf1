import { ChangeDetectionStrategy, Component, input } from '@angular/core';

/** A progress bar. With no percentage, it only shows that work goes on. */
@Component({
  selector: 'app-meter',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'progressbar',
    '[attr.aria-label]': 'label()',
    '[attr.aria-valuenow]': 'percent()',
  },
  template: `<span
    [class.endless]="percent() === undefined"
    [style.width.%]="percent() ?? 30"
  ></span>`,
  styles: `
    :host {
      display: block;
      height: 6px;
      overflow: hidden;
      border-radius: var(--radius-full);
      background: var(--raised);
    }
    span {
      display: block;
      height: 100%;
      border-radius: inherit;
      background: var(--accent);
      transition: width 400ms linear;
    }
    .endless {
      animation: sweep 1.6s ease-in-out infinite;
    }
    @keyframes sweep {
      from {
        translate: -100%;
      }
      to {
        translate: 340%;
      }
    }
  `,
})
export class Meter {
  readonly label = input.required<string>();
  readonly percent = input<number>();
}
