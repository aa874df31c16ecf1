import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  signal,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { NonNullableFormBuilder, Validators } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { map } from 'rxjs';
import { Api } from '../api/api';
import { messageOf } from '../api/api-error';
import type { SchedulePreview, Task } from '../api/types';
import { checkInPlace } from '../ui/check-in-place';
import { FORM_PARTS, OUTLINED_FIELDS } from '../ui/form-parts';
import { formatInstant } from '../ui/format';
import { Submission } from '../ui/submission';
import { Toasts } from '../ui/toasts';
import { UnsavedChanges } from '../ui/unsaved-changes';
import { RunOptions, runOptionsOf, toTaskChange } from './run-options';
import { DAYS, toFields, toSchedule, UNITS } from './schedule-fields';
import { TaskCall } from './task-call';

const TYPING_PAUSE_MS = 200;

@Component({
  selector: 'app-schedule-dialog',
  imports: [FORM_PARTS, MatDialogModule, RunOptions, TaskCall],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './schedule-dialog.html',
  styles: `
    fieldset {
      display: flex;
      gap: var(--space-1);
      min-width: 0;
      font-size: clamp(var(--text-s), 3vw, var(--text-m));
      margin: 0;
      padding: 0;
      border: 0;
    }
    fieldset label {
      position: relative;
      flex: 1 0 auto;
      padding: var(--space-2) 0;
      border: 1px solid var(--line);
      border-radius: var(--radius);
      font-weight: 600;
      text-align: center;
      cursor: pointer;
      &:has(:checked) {
        border-color: var(--accent);
        background: color-mix(in srgb, var(--accent) 12%, transparent);
        color: var(--accent);
      }
      &:has(:focus-visible) {
        outline: 2px solid var(--accent);
      }
    }
    fieldset input {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
      margin: 0;
      opacity: 0;
      cursor: inherit;
    }
    .row {
      align-items: start;
      gap: var(--space-4) var(--space-3);
    }
    .row > * {
      flex: 1 1 10rem;
      width: auto;
    }
    .preview {
      min-height: 11.5rem;
      padding: var(--space-3) var(--space-4);
      border-radius: var(--radius);
      background: var(--page);
      color: var(--text);
    }
  `,
})
export class ScheduleDialog {
  private readonly api = inject(Api);
  private readonly toasts = inject(Toasts);
  private readonly dialog = inject(MatDialogRef);
  protected readonly task = inject<Task>(MAT_DIALOG_DATA);

  protected readonly kinds = [
    { id: 'interval', label: 'Interval' },
    { id: 'daily', label: 'Daily' },
    { id: 'weekly', label: 'Weekly' },
    { id: 'cron', label: 'Cron' },
    { id: 'once', label: 'Once' },
  ];
  protected readonly units = Object.keys(UNITS);
  protected readonly days = DAYS;
  protected readonly zones = Intl.supportedValuesOf('timeZone');
  protected readonly viewerZone = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  protected readonly instant = formatInstant;

  private readonly saved = toFields(this.task.schedule, this.viewerZone);
  protected readonly form = inject(NonNullableFormBuilder).group({
    name: [this.task.name, Validators.required],
    ...this.saved,
    days: [this.saved.days],
    options: runOptionsOf(this.task),
  });
  protected readonly submission = new Submission(this.form);
  protected readonly unsaved = new UnsavedChanges(this.form);
  protected readonly fields = toSignal(
    this.form.valueChanges.pipe(map(() => this.form.getRawValue())),
    { initialValue: this.form.getRawValue() },
  );
  private readonly schedule = computed(() => toSchedule(this.fields()));

  protected readonly preview = signal<SchedulePreview | undefined>(undefined);
  protected readonly fault = signal<string | undefined>(undefined);

  constructor() {
    checkInPlace('task', this.form, () => this.otherChanges());
    effect((onCleanup) => {
      const schedule = this.schedule();
      this.submission.error.set(undefined);
      if (typeof schedule === 'string') return this.show(undefined, schedule);
      let current = true;
      const timer = setTimeout(() => {
        this.api.post<SchedulePreview>('scheduler/preview', schedule).then(
          (preview) => current && this.show(preview),
          (error: unknown) => current && this.show(undefined, messageOf(error)),
        );
      }, TYPING_PAUSE_MS);
      onCleanup(() => {
        current = false;
        clearTimeout(timer);
      });
    });
  }

  protected toggle(day: number): void {
    const { days } = this.form.controls;
    days.markAsDirty();
    days.setValue(
      days.value.includes(day) ? days.value.filter((other) => other !== day) : [...days.value, day],
    );
  }

  protected async save(): Promise<void> {
    const schedule = this.schedule();
    if (typeof schedule === 'string') return;
    await this.submission.run(async () => {
      const { name, options, ...timing } = this.form.controls;
      // Saving an interval starts it afresh, so an unchanged one is left out.
      const isRetimed = Object.values(timing).some(({ dirty }) => dirty);
      await this.api.patch(`tasks/${encodeURIComponent(this.task.id)}`, {
        ...(isRetimed && { schedule }),
        ...this.otherChanges(),
      });
      this.dialog.close();
      await this.toasts.show(`Saved ${name.value.trim()}.`);
    });
  }

  private otherChanges(): object {
    const { name, options } = this.form.controls;
    return { ...(name.dirty && { name: name.value }), ...toTaskChange(options) };
  }

  private show(preview?: SchedulePreview, fault?: string): void {
    this.preview.set(preview);
    this.fault.set(fault);
  }
}
