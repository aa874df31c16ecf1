import { ChangeDetectionStrategy, Component, computed, input, signal } from '@angular/core';
import { formatRelative } from './format';

const tick = signal(0);
setInterval(() => tick.update((count) => count + 1), 20_000);

/** "5 minutes ago", kept current, with the exact time in the viewer's zone on hover. */
@Component({
  selector: 'app-moment',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<time [attr.datetime]="at()" [title]="exact()">{{ words() }}</time>`,
})
export class Moment {
  readonly at = input.required<string>();

  protected readonly exact = computed(() => new Date(this.at()).toLocaleString());
  protected readonly words = computed(() => {
    tick();
    return formatRelative(Date.parse(this.at()), Date.now());
  });
}
