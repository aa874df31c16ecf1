import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { SystemState } from '../shell/system-state';
import { Moment } from '../ui/moment';
import { HealthCard } from './health-card';

@Component({
  selector: 'app-site-card',
  imports: [HealthCard, Moment],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (system()?.sitePause; as pause) {
      <app-health-card heading="YouTube" verdict="Paused" tone="warning">
        <p>The next try is <app-moment [at]="pause.until" />. The pause counts against no title.</p>
      </app-health-card>
    } @else if (system()?.quietEndsAt; as end) {
      <app-health-card heading="YouTube" verdict="Quiet hours" tone="info">
        <p>Automatic downloads resume <app-moment [at]="end" />.</p>
      </app-health-card>
    } @else {
      <app-health-card heading="YouTube" verdict="Not paused" tone="good">
        <p class="muted small">
          A rate limit, bot check or outage would pause all downloads for a while.
        </p>
      </app-health-card>
    }
  `,
})
export class SiteCard {
  protected readonly system = inject(SystemState).current;
}
