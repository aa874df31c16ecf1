import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { HealthCheck } from '../api/types';
import { formatCount } from '../ui/format';
import { Icon } from '../ui/icon';
import { Notice } from '../ui/notice';
import { HealthCard } from './health-card';

/** The list that `teasarr doctor` prints: what needs attention, and below it what passed. */
@Component({
  selector: 'app-checks-card',
  imports: [HealthCard, Icon, Notice],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-health-card heading="Checks" [verdict]="summary().verdict" [tone]="summary().tone">
      @for (check of troubles(); track check.id) {
        <app-notice [tone]="check.state === 'fault' ? 'danger' : 'warning'">
          <p>
            <strong>{{ check.name }}:</strong>&ngsp;{{ check.message }}
          </p>
          <p class="muted">{{ check.remedy }}</p>
        </app-notice>
      }
      <details [open]="troubles().length === 0">
        <summary class="muted">{{ formatCount(passed().length, 'check') }} passed</summary>
        <ul class="fields">
          @for (check of passed(); track check.id) {
            <li>
              <app-icon class="toned" data-tone="good" name="done" />
              <div>
                <p>{{ check.name }}</p>
                <p class="muted small">{{ check.message }}</p>
              </div>
            </li>
          }
        </ul>
      </details>
    </app-health-card>
  `,
  styles: `
    ul {
      margin-top: var(--space-3);
    }
    li {
      display: flex;
      gap: var(--space-2);
    }
  `,
})
export class ChecksCard {
  readonly checks = input.required<HealthCheck[]>();

  protected readonly formatCount = formatCount;
  protected readonly passed = computed(() => this.inState('ok'));
  protected readonly troubles = computed(() => [
    ...this.inState('fault'),
    ...this.inState('warning'),
  ]);
  protected readonly summary = computed(() => {
    const [faults, warnings] = [this.inState('fault').length, this.inState('warning').length];
    if (faults > 0) return { verdict: formatCount(faults, 'fault'), tone: 'danger' } as const;
    if (warnings > 0)
      return { verdict: formatCount(warnings, 'warning'), tone: 'warning' } as const;
    return { verdict: 'All is well', tone: 'good' } as const;
  });

  private inState(state: HealthCheck['state']): HealthCheck[] {
    return this.checks().filter((check) => check.state === state);
  }
}
