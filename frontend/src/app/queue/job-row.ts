import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  resource,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Job } from '../api/types';
import { libraryPath } from '../library/library-path';
import { Poster } from '../library/poster';
import { Icon } from '../ui/icon';
import { Meter } from '../ui/meter';
import { Moment } from '../ui/moment';
import { describeJob, downloadArgs } from './download-job';
import { JobActions } from './job-actions';
import { JobTitles } from './job-titles';

/** One download, at any point in its life. */
@Component({
  selector: 'app-job-row',
  imports: [Icon, JobActions, Meter, Moment, Poster, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.data-tone]': 'view().tone', '[attr.data-status]': 'job().status' },
  template: `
    @if (named()) {
      <div class="cover">
        @if (title.value(); as media) {
          <app-poster [media]="media" />
        }
      </div>
    }
    <div class="stack">
      @if (title.value(); as media) {
        <a class="name" [routerLink]="[libraryPath(media.kind), media.id]">{{ job().label }}</a>
      } @else if (named()) {
        <span class="name">{{ job().label }}</span>
      }
      <p class="small muted">
        <strong class="toned"><app-icon [name]="view().icon" /> {{ view().label }}</strong>
        @if (view().detail) {
          · {{ view().detail }}
        }
        @if (job().finishedAt; as finishedAt) {
          · <app-moment [at]="finishedAt" />
        }
      </p>
      @if (view().subject; as subject) {
        <p class="subject small muted">{{ subject }}</p>
      }
      @if (job().status === 'running') {
        <app-meter [label]="view().label" [percent]="view().percent" />
      }
    </div>
    <app-job-actions [job]="job()" />
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      gap: var(--space-3);
      font-variant-numeric: tabular-nums;
    }
    .cover {
      --radius: 6px;
      flex: none;
      width: 2.5rem;
      aspect-ratio: 2 / 3;
      border-radius: var(--radius);
      background: var(--raised);
    }
    .stack {
      flex: 1;
      gap: 0;
    }
    .subject {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    app-icon {
      --icon-size: 1.2em;
      vertical-align: -0.25em;
    }
    app-meter {
      margin-top: var(--space-2);
    }
    .name {
      justify-self: start;
      color: inherit;
      font-weight: 600;
      &:not(:hover) {
        text-decoration: none;
      }
    }
    strong {
      font-weight: 600;
    }
  `,
})
export class JobRow {
  private readonly titles = inject(JobTitles);

  readonly job = input.required<Job>();
  /** False on the title's own page. */
  readonly named = input(true);

  protected readonly libraryPath = libraryPath;
  protected readonly view = computed(() => describeJob(this.job()));
  /** Without it the row still works, and lacks only its poster and link. */
  protected readonly title = resource({
    params: computed(() => (this.named() ? downloadArgs(this.job())?.mediaId : undefined)),
    loader: ({ params }) => this.titles.find(params).catch(() => undefined),
  });
}
