import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { MatButton } from '@angular/material/button';
import type { ConnectionTest, PathMapping } from '../../api/types';
import { Notice } from '../../ui/notice';

@Component({
  selector: 'app-test-result',
  imports: [MatButton, Notice],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <app-notice [tone]="flawless() ? 'good' : 'warning'">
      <strong>Reached {{ result().description }}</strong>
      <ul class="small">
        @for (folder of result().folders; track $index) {
          <li>
            @if (folder.problem) {
              {{ folder.problem }}
            } @else {
              @if (folder.reported !== folder.local) {
                <code>{{ folder.reported }}</code> →
              }
              <code>{{ folder.local }}</code>: ready for trailers.
            }
          </li>
        } @empty {
          <li>It names no library folder yet.</li>
        }
      </ul>
    </app-notice>
    @let suggested = result().suggestedMappings;
    @if (suggested.length > 0) {
      <app-notice tone="info">
        @for (mapping of suggested; track mapping.from) {
          <p class="small">
            <code>{{ mapping.from }}</code> may be <code>{{ mapping.to }}</code>.
          </p>
        }
        <button matButton="filled" type="button" (click)="accepted.emit(suggested)">
          {{ suggested.length === 1 ? 'Use this mapping' : 'Use these mappings' }}
        </button>
      </app-notice>
    }
  `,
  styles: `
    li + li {
      margin-top: var(--space-1);
    }
    button {
      margin-top: var(--space-2);
    }
  `,
})
export class TestResult {
  readonly result = input.required<ConnectionTest>();
  readonly accepted = output<PathMapping[]>();
  protected readonly flawless = computed(() =>
    this.result().folders.every(({ problem }) => !problem),
  );
}
