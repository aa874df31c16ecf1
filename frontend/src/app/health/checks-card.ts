import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { Api } from '../api/api';
import type { HealthCheck } from '../api/types';
import { liveQuery } from '../live/live-query';
import { LoadState } from '../ui/load-state';
import { HealthCard } from './health-card';

const STATES = {
  fault: { label: 'Fault', tone: 'danger', rank: 0 },
  warning: { label: 'Warning', tone: 'warning', rank: 1 },
  ok: { label: 'OK', tone: 'good', rank: 2 },
} as const;

/** The list that `teasarr doctor` prints, with the worst first. */
@Component({
  selector: 'app-checks-card',
  imports: [HealthCard, LoadState, MatButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-health-card heading="Checks">
      @for (check of sorted(); track check.id) {
        <div class="check">
          <span class="badge" [attr.data-tone]="states[check.state].tone">{{
            states[check.state].label
          }}</span>
          <div>
            <p>
              <strong>{{ check.name }}:</strong>&ngsp;<span class="muted">{{ check.message }}</span>
            </p>
            @if (check.remedy) {
              <p>{{ check.remedy }}</p>
            }
          </div>
        </div>
      } @empty {
        <app-load-state [query]="checks" />
      }
      <div class="row">
        <button matButton="outlined" (click)="checks.refresh()">Check again</button>
        <a matButton href="api/v1/system/diagnostics" download>Download diagnostics</a>
      </div>
    </app-health-card>
  `,
  styles: `
    .check {
      display: grid;
      grid-template-columns: 5.5rem minmax(0, 1fr);
      align-items: baseline;
      justify-items: start;
    }
  `,
})
export class ChecksCard {
  private readonly api = inject(Api);

  protected readonly states = STATES;
  protected readonly checks = liveQuery({
    load: () => this.api.get<HealthCheck[]>('system/checks'),
    refreshOn: ['system'],
  });
  protected readonly sorted = computed(() =>
    [...(this.checks.value() ?? [])].sort((a, b) => STATES[a.state].rank - STATES[b.state].rank),
  );
}
