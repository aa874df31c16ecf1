import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { MatButton } from '@angular/material/button';
import type { ConnectionTest, PathMapping } from '../../api/types';
import { Notice } from '../../ui/notice';

@Component({
  selector: 'app-test-result',
  imports: [MatButton, Notice],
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
      @for (mapping of result().suggestedMappings; track mapping.from) {
        <p class="small">
          <code>{{ mapping.from }}</code> may be <code>{{ mapping.to }}</code>.
          <button matButton type="button" (click)="accepted.emit(mapping)">Use this mapping</button>
        </p>
      }
    </app-notice>
  `,
})
export class TestResult {
  readonly result = input.required<ConnectionTest>();
  readonly accepted = output<PathMapping>();
  protected readonly flawless = computed(() =>
    this.result().folders.every(({ problem }) => !problem),
  );
}
