import { ChangeDetectionStrategy, Component, input } from '@angular/core';

/** A page's name and what it is for. Its children are the actions. */
@Component({
  selector: 'app-page-header',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'row spread' },
  template: `
    <div class="stack tight">
      <h1>{{ heading() }}</h1>
      <p class="muted">{{ lead() }}</p>
    </div>
    <div class="row"><ng-content /></div>
  `,
  styles: `
    .row:empty {
      display: none;
    }
  `,
})
export class PageHeader {
  readonly heading = input.required<string>();
  readonly lead = input.required<string>();
}
