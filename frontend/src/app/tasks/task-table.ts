import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { RouterLink } from '@angular/router';
import type { Job, Task } from '../api/types';
import { confirmed } from '../ui/confirm-dialog';
import { formatFacts, formatInstant } from '../ui/format';
import { Icon } from '../ui/icon';
import { Meter } from '../ui/meter';
import { tickingNow } from '../ui/now';
import { FORM_DIALOG } from '../ui/unsaved-changes';
import { formatRate, formatSpan, formatTook, JOB_STATES } from './job-view';
import { ScheduleDialog } from './schedule-dialog';
import { TaskBoard } from './task-board';

@Component({
  selector: 'app-task-table',
  imports: [Icon, MatIconButton, Meter, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './task-table.html',
  styleUrl: './task-table.scss',
})
export class TaskTable {
  private readonly dialog = inject(MatDialog);
  private readonly now = tickingNow();
  protected readonly board = inject(TaskBoard);

  readonly tasks = input.required<Task[]>();

  protected readonly states = JOB_STATES;
  protected readonly instant = formatInstant;

  protected countdown(at: string): string {
    const left = Date.parse(at) - this.now();
    return left < 500 ? 'Due now' : `In ${formatSpan(left)}`;
  }

  protected activity({ progress, error }: Job): string {
    const percent = progress?.percent !== undefined && `${Math.floor(progress.percent)}%`;
    return formatFacts(percent, progress?.message ?? progress?.stage ?? error);
  }

  protected result({ status, finishedAt, error }: Job): string {
    return formatFacts(JOB_STATES[status].label, finishedAt && formatInstant(finishedAt), error);
  }

  protected record({ id }: Task): string {
    const { successRate = null, averageDuration = null } =
      this.board.status.value()?.tasks[id] ?? {};
    return formatFacts(
      successRate !== null && `${formatRate(successRate)} succeed`,
      averageDuration !== null && `takes ${formatTook(averageDuration)}`.replaceAll(' ', '\u00a0'),
    );
  }

  protected edit(task: Task): void {
    this.dialog.open(ScheduleDialog, { ...FORM_DIALOG, data: task });
  }

  protected async remove(task: Task): Promise<void> {
    const question = {
      heading: `Remove ${task.name}?`,
      consequence: 'It will not run again. Only “teasarr tasks add” can bring it back.',
      action: 'Remove',
    };
    if (await confirmed(this.dialog, question)) await this.board.remove(task);
  }
}
