import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { Api } from '../api/api';
import { isActive } from '../api/job';
import type { Job } from '../api/types';
import { slotOf } from '../candidates/slot';
import { Icon } from '../ui/icon';
import { Toasts } from '../ui/toasts';
import { downloadArgs } from './download-job';

@Component({
  selector: 'app-job-actions',
  imports: [Icon, MatIconButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (action of actions(); track action.icon) {
      <button
        matIconButton
        type="button"
        [title]="action.name"
        [attr.aria-label]="action.name + ': ' + job().label"
        (click)="action.run()"
      >
        <app-icon [name]="action.icon" />
      </button>
    }
  `,
  styles: `
    :host {
      display: flex;
    }
  `,
})
export class JobActions {
  private readonly api = inject(Api);
  private readonly toasts = inject(Toasts);

  readonly job = input.required<Job>();

  protected readonly actions = computed(() => {
    const { status } = this.job();
    const top = { name: 'Move to the top', icon: 'top', run: () => this.moveToTop() } as const;
    const cancel = { name: 'Cancel', icon: 'cancel', run: () => this.cancel() } as const;
    const retry = { name: 'Retry', icon: 'retry', run: () => this.retry() } as const;
    if (isActive(this.job())) return status === 'queued' ? [top, cancel] : [cancel];
    return status === 'completed' ? [] : [retry];
  });

  private moveToTop(): Promise<void> {
    return this.toasts.report(this.send('top'), `${this.job().label} is next.`);
  }

  private cancel(): Promise<void> {
    return this.toasts.report(this.send('cancel'));
  }

  /** A fresh request goes ahead of the backlog, where a copy of the job would join its end. */
  private retry(): Promise<void> {
    const args = this.job().handler === 'download' && downloadArgs(this.job());
    return this.toasts.report(
      args ? this.api.post(`media/${args.mediaId}/downloads`, slotOf(args)) : this.send('retry'),
      `${this.job().label} is queued again.`,
    );
  }

  private send(verb: string): Promise<unknown> {
    return this.api.post(`jobs/${encodeURIComponent(this.job().id)}/${verb}`);
  }
}
