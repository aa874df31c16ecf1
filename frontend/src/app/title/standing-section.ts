import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Standing } from '../api/types';
import { JobRow } from '../queue/job-row';
import { Moment } from '../ui/moment';
import { CandidateRow } from './candidate-row';

/** Where a title stands with one profile, and the videos that were considered. */
@Component({
  selector: 'app-standing-section',
  imports: [CandidateRow, JobRow, Moment],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @let current = standing();
    <section class="card stack">
      <div class="stack tight">
        <header class="row spread">
          <h2>Where it stands</h2>
          <span class="muted small">Profile: {{ current.profileName }}</span>
        </header>
        <p aria-live="polite">
          {{ current.summary }}
          @if (current.nextAttemptAt && !current.job) {
            <span class="muted">Next try: <app-moment [at]="current.nextAttemptAt" />.</span>
          }
        </p>
      </div>
      @if (current.job) {
        <app-job-row [job]="current.job" [named]="false" />
      }
    </section>
    @if (current.candidates.length > 0) {
      <section class="list">
        <h2>Candidates</h2>
        @for (candidate of current.candidates; track $index) {
          <app-candidate-row [candidate]="candidate" />
        }
      </section>
    }
  `,
  styles: `
    .list > * {
      padding-inline: clamp(var(--space-4), 2vw, var(--space-5));
    }
  `,
})
export class StandingSection {
  readonly standing = input.required<Standing>();
}
