import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Job } from '../api/types';
import { JobRow } from './job-row';

/** Its children stand beside the count of the jobs that are left out. */
@Component({
  selector: 'app-job-list',
  imports: [JobRow],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ul class="list">
      @for (job of jobs(); track job.id) {
        <li><app-job-row [job]="job" /></li>
      }
      @if (total() > jobs().length) {
        <li class="row spread">
          <span class="muted small">and {{ (total() - jobs().length).toLocaleString() }} more</span>
          <ng-content />
        </li>
      }
    </ul>
  `,
})
export class JobList {
  readonly jobs = input.required<Job[]>();
  readonly total = input(0);
}
