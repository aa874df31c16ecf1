import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { Api } from '../api/api';
import type { Job } from '../api/types';
import { Icon } from '../ui/icon';
import { Meter } from '../ui/meter';
import { Moment } from '../ui/moment';
import { Toasts } from '../ui/toasts';
import { describeJob, downloadArgs, isActive } from './download-job';

/** One download, at any point in its life. */
@Component({
  selector: 'app-job-row',
  imports: [Icon, MatIconButton, Meter, Moment, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.data-tone]': 'view().tone', '[attr.data-status]': 'job().status' },
  template: `
    <app-icon [name]="view().icon" />
    <div class="stack tight">
      @if (named()) {
        <!-- A job does not know its title's kind. The title's page corrects the address. -->
        <a [routerLink]="['/movies', mediaId()]">{{ job().label }}</a>
      }
      <p class="small muted">
        <strong class="toned">{{ view().label }}</strong>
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
    @if (active()) {
      <button
        matIconButton
        type="button"
        title="Cancel"
        [attr.aria-label]="'Cancel ' + job().label"
        (click)="cancel()"
      >
        <app-icon name="cancel" />
      </button>
    }
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      gap: var(--space-3);
      font-variant-numeric: tabular-nums;
    }
    :host > app-icon {
      --icon-size: 2.5rem;
      padding: 9px;
      border-radius: var(--radius);
      background: color-mix(in srgb, var(--tone) 12%, transparent);
      color: var(--tone);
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
    app-meter {
      margin-top: var(--space-2);
    }
    a {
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
  private readonly api = inject(Api);
  private readonly toasts = inject(Toasts);

  readonly job = input.required<Job>();
  /** False on the title's own page. */
  readonly named = input(true);

  protected readonly view = computed(() => describeJob(this.job()));
  protected readonly active = computed(() => isActive(this.job()));
  protected readonly mediaId = computed(() => downloadArgs(this.job())?.mediaId);

  protected cancel(): Promise<void> {
    return this.toasts.report(this.api.post(`jobs/${encodeURIComponent(this.job().id)}/cancel`));
  }
}
