import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  input,
  output,
  signal,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import { Api } from '../../api/api';
import type { Batch } from '../../api/types';
import { Live } from '../../live/live';
import { liveQuery } from '../../live/live-query';
import { formatCount } from '../../ui/format';
import { Meter } from '../../ui/meter';
import { Toasts } from '../../ui/toasts';
import { LatestBatch } from './latest-batch';

/** What goes before the number of titles, while a batch runs and afterwards. */
const WORDS: Record<Batch['action'], { doing: string; done: string }> = {
  monitor: { doing: 'Monitoring', done: 'Now monitoring' },
  unmonitor: { doing: 'Unmonitoring', done: 'Stopped monitoring' },
  download: { doing: 'Queueing', done: 'Queued' },
  remove: { doing: 'Removing the trailers of', done: 'Removed the trailers of' },
  undo: { doing: 'Undoing the change to', done: 'Undid the change to' },
};

/** How far a batch has come, then what it did, what it skipped and why. */
@Component({
  selector: 'app-batch-report',
  imports: [MatButton, Meter],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight', tabindex: '-1' },
  templateUrl: './batch-report.html',
  styles: `
    [role='status'] {
      flex: 1 1 12rem;
      font-weight: 600;
    }
    .buttons {
      display: flex;
      gap: var(--space-2);
      margin-left: auto;
    }
    ul {
      max-height: 30vh;
      margin-top: var(--space-2);
      overflow-y: auto;
    }
  `,
})
export class BatchReport {
  private readonly api = inject(Api);
  private readonly toasts = inject(Toasts);
  protected readonly latest = inject(LatestBatch);

  readonly started = input.required<Batch>();
  readonly settled = output();

  protected readonly query = liveQuery({
    key: () => this.started().id,
    load: (id) => this.api.get<Batch>(`batches/${id}`),
  });
  protected readonly batch = computed(() => this.query.value() ?? this.started());
  protected readonly isRunning = computed(() => this.batch().status === 'running');
  protected readonly isBusy = signal(false);
  protected readonly formatCount = formatCount;

  protected readonly summary = computed(() => {
    const { action, status, total, done, skipped } = this.batch();
    if (status === 'running') return `${WORDS[action].doing} ${formatCount(total, 'title')}…`;
    const outcome = done
      ? `${WORDS[action].done} ${formatCount(done, 'title')}.`
      : 'Nothing was changed.';
    const left = formatCount(total - done - skipped, 'title');
    return status === 'stopped' ? `${outcome} It stopped with ${left} to go.` : outcome;
  });
  protected readonly unexplained = computed(() =>
    this.batch().reasons.reduce((rest, { count }) => rest - count, this.batch().skipped),
  );

  constructor() {
    inject(Live).on('job', ({ job }) => job.id === this.started().jobId && this.query.refresh());
    const endedId = computed(() => (this.isRunning() ? undefined : this.batch().id));
    effect(() => endedId() && this.settled.emit());

    // The button that began or stopped a batch is gone, and its focus with it.
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterRenderEffect(() => {
      this.started();
      endedId();
      if (document.activeElement === document.body) element.focus({ preventScroll: true });
    });
  }

  protected stop(): Promise<void> {
    return this.act(this.api.post(`jobs/${this.batch().jobId}/cancel`));
  }

  protected undo(): Promise<void> {
    return this.act(this.latest.undo(this.batch()));
  }

  private async act(action: Promise<unknown>): Promise<void> {
    this.isBusy.set(true);
    await this.toasts.report(action);
    this.isBusy.set(false);
  }
}
