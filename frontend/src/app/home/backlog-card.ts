import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import type { Query } from '../api/query';
import type { Backlog } from '../api/types';
import { DownloadQueue } from '../queue/download-queue';
import { JobList } from '../queue/job-list';
import { LoadState } from '../ui/load-state';
import { describeEnd, HOLDS } from './backlog-words';

/** What is downloading now, and when the rest will be done. */
@Component({
  selector: 'app-backlog-card',
  imports: [JobList, LoadState, MatButton, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <header class="row spread">
      <h2>Downloading</h2>
      <a routerLink="/queue">Open the queue</a>
    </header>
    @if (backlog().value(); as left) {
      <div>
        @if (left.count > 0) {
          <strong>{{ left.count.toLocaleString() }} to go</strong>
          <p class="muted">{{ hold()?.reason }} {{ describeEnd(left) }}</p>
        } @else {
          <strong>Nothing to fetch</strong>
          <p class="muted">
            {{ hold()?.reason ?? 'New titles get their trailers as they appear.' }}
          </p>
        }
      </div>
      @if (hold(); as hold) {
        <div>
          <a matButton="tonal" [routerLink]="hold.remedy.link">{{ hold.remedy.label }}</a>
        </div>
      }
    } @else {
      <app-load-state [query]="backlog()" />
    }
    @if (running().length > 0) {
      <app-job-list [jobs]="running()" />
    }
  `,
  styles: `
    strong {
      font-size: var(--text-xl);
      line-height: 1.2;
    }
  `,
})
export class BacklogCard {
  private readonly jobs = inject(DownloadQueue).active.value;

  readonly backlog = input.required<Query<Backlog>>();

  protected readonly describeEnd = describeEnd;
  protected readonly running = computed(
    () => this.jobs()?.items.filter(({ status }) => status === 'running') ?? [],
  );
  protected readonly hold = computed(() => {
    const heldBy = this.backlog().value()?.heldBy;
    return heldBy ? HOLDS[heldBy] : undefined;
  });
}
