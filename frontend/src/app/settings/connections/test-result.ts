import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { ConnectionTest } from '../../api/types';
import { Notice } from '../../ui/notice';

@Component({
  selector: 'app-test-result',
  imports: [Notice],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-notice [tone]="flawless() ? 'good' : 'warning'">
      <strong>Reached {{ result().description }}</strong>
      <ul class="small">
        @for (folder of result().folders; track $index) {
          <li>
            @if (folder.reported !== folder.local) {
              <code>{{ folder.reported }}</code> →
            }
            <code>{{ folder.local }}</code>: {{ folder.problem ?? 'ready for trailers.' }}
          </li>
        }
      </ul>
    </app-notice>
  `,
})
export class TestResult {
  readonly result = input.required<ConnectionTest>();
  protected readonly flawless = computed(() =>
    this.result().folders.every(({ problem }) => !problem),
  );
}
