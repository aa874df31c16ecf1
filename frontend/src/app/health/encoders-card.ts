import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Api } from '../api/api';
import type { Encoders } from '../api/types';
import { liveQuery } from '../live/live-query';
import { LoadState } from '../ui/load-state';
import { HealthCard } from './health-card';

@Component({
  selector: 'app-encoders-card',
  imports: [HealthCard, LoadState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-health-card heading="Encoders" [verdict]="verdict()">
      @if (encoders.value(); as all) {
        <ul class="stack tight">
          @for (each of all; track each.codec) {
            <li class="row spread">
              {{ each.codec }} <span class="muted">{{ each.encoder }}</span>
            </li>
          }
        </ul>
        @if (noted().length > 0) {
          <details class="muted small">
            <summary>Why these</summary>
            @for (each of noted(); track each.codec) {
              <p>
                <strong>{{ each.codec }}:</strong> {{ each.note }}
              </p>
            }
          </details>
        }
      } @else {
        <app-load-state [query]="encoders" />
      }
    </app-health-card>
  `,
})
export class EncodersCard {
  private readonly api = inject(Api);

  protected readonly encoders = liveQuery({
    load: () => this.api.get<Encoders>('system/encoders'),
    refreshOn: ['settings'],
  });
  protected readonly noted = computed(
    () => this.encoders.value()?.filter(({ note }) => note) ?? [],
  );
  protected readonly verdict = computed(() => {
    const all = this.encoders.value();
    if (!all) return '';
    return all.some(({ hardware }) => hardware) ? 'Hardware' : 'Software';
  });
}
