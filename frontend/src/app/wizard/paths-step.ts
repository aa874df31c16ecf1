import { ChangeDetectionStrategy, Component, computed, inject, viewChildren } from '@angular/core';
import { Guide } from './guide';
import { PathCheck } from './path-check';
import { StepActions } from './step-actions';

@Component({
  selector: 'app-paths-step',
  imports: [PathCheck, StepActions],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <p class="muted">
      Trailers are saved beside your films and series, so Teasarr must be able to write there.
      Titles in a folder that it cannot see get none.
    </p>
    @for (connection of guide.connections(); track connection.id) {
      <app-path-check [connection]="connection" />
    }
    <app-step-actions [label]="anyFault() ? 'Continue anyway' : 'Continue'" [save]="save" />
  `,
})
export class PathsStep {
  private readonly checks = viewChildren(PathCheck);

  protected readonly guide = inject(Guide);
  protected readonly anyFault = computed(() => this.checks().some((check) => check.hasFault()));
  protected readonly save = async (): Promise<boolean> =>
    (await Promise.all(this.checks().map((check) => check.settle()))).every(Boolean);
}
