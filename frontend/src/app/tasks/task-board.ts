import { inject, Injectable } from '@angular/core';
import { Api } from '../api/api';
import { hasEnded } from '../api/job';
import type { Job, SchedulerStatus, Task } from '../api/types';
import { Live } from '../live/live';
import { liveQuery } from '../live/live-query';
import { withItem, withoutItem } from '../live/patches';
import { Toasts } from '../ui/toasts';
import { withJob } from './job-view';

const NO_JOBS = { activeJob: null, recentJobs: [] };

const pathOf = ({ id }: Task): string => `tasks/${encodeURIComponent(id)}`;

/** The tasks and the scheduler's figures, kept current, and what the user can do to them. */
@Injectable()
export class TaskBoard {
  private readonly api = inject(Api);
  private readonly toasts = inject(Toasts);
  /** Tasks that were run from this page. Routine successes are not worth a toast. */
  private readonly awaited = new Set<string>();

  readonly tasks = liveQuery({
    load: () => this.api.get<Task[]>('tasks'),
    patchOn: {
      task: (tasks, { task }) =>
        withItem(tasks, { ...NO_JOBS, ...tasks.find(({ id }) => id === task.id), ...task }),
      'task-removed': withoutItem,
    },
  });
  readonly status = liveQuery({
    load: () => this.api.get<SchedulerStatus>('scheduler/status'),
    refreshOn: ['jobs-queued', 'dead-letter-removed', 'dead-letters-cleared'],
  });

  constructor() {
    inject(Live).on('job', ({ job }) => this.follow(job));
  }

  nameOf(job: Job): string {
    return job.label ?? job.handler;
  }

  run(task: Task): Promise<void> {
    this.awaited.add(task.id);
    return this.toasts.report(this.api.post(`${pathOf(task)}/run`));
  }

  act(task: Task, action: 'pause' | 'resume' | 'cancel'): Promise<void> {
    const done = { pause: 'Paused', resume: 'Resumed', cancel: 'Cancelled' }[action];
    return this.toasts.report(this.api.post(`${pathOf(task)}/${action}`), `${done} ${task.name}.`);
  }

  remove(task: Task): Promise<void> {
    return this.toasts.report(this.api.delete(pathOf(task)), `Removed ${task.name}.`);
  }

  async retry(job: Job): Promise<void> {
    if (job.taskId) this.awaited.add(job.taskId);
    // Said first, so that it cannot cover the outcome of a quick job.
    await this.toasts.show(`Trying ${this.nameOf(job)} again.`);
    await this.toasts.report(this.api.post(`jobs/${encodeURIComponent(job.id)}/retry`));
  }

  private follow(job: Job): void {
    if (job.taskId) this.patch(job.taskId, (task) => withJob(task, job));
    if (!job.progress || hasEnded(job)) this.status.refresh();
    if (!hasEnded(job)) return;

    const awaited = job.taskId !== null && this.awaited.delete(job.taskId);
    if (job.status === 'failed')
      void this.toasts.show(`${this.nameOf(job)} failed: ${job.error}`, 8000);
    if (job.status === 'completed' && awaited)
      void this.toasts.show(`${this.nameOf(job)} completed.`);
  }

  private patch(id: string, change: (task: Task) => Task): void {
    this.tasks.patch((tasks) => tasks.map((task) => (task.id === id ? change(task) : task)));
  }
}
