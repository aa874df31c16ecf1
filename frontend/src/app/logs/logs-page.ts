import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { RouterLink } from '@angular/router';
import { Api } from '../api/api';
import type { LogEntry, LogPage } from '../api/types';
import { Live } from '../live/live';
import { liveQuery } from '../live/live-query';
import { EmptyState } from '../ui/empty-state';
import { LoadState } from '../ui/load-state';
import { Notice } from '../ui/notice';
import { PageHeader } from '../ui/page-header';
import { parameterSetter } from '../ui/parameter-setter';
import { SearchBox } from '../ui/search-box';
import { textParameter } from '../ui/text-parameter';
import { Toasts } from '../ui/toasts';
import { LEVELS, matches, withNewer } from './log-lines';

const CHOICES = [
  { level: 'info', label: 'Info and above' },
  { level: 'warn', label: 'Warnings and errors' },
  { level: 'error', label: 'Errors' },
] as const;

const clock = new Intl.DateTimeFormat(undefined, {
  day: 'numeric',
  month: 'short',
  hour: '2-digit',
  minute: '2-digit',
  second: '2-digit',
  hourCycle: 'h23',
});

@Component({
  selector: 'app-logs-page',
  imports: [
    EmptyState,
    LoadState,
    MatButton,
    MatSlideToggle,
    Notice,
    PageHeader,
    RouterLink,
    SearchBox,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  templateUrl: './logs-page.html',
  styles: `
    .list > li {
      display: grid;
      grid-template-columns: 7.5rem 4rem minmax(0, 1fr) auto;
      align-items: baseline;
      gap: 0 var(--space-3);
      padding-block: var(--space-2);
    }
    time {
      font-variant-numeric: tabular-nums;
    }
    code {
      display: block;
      white-space: pre-wrap;
    }
    @media (width < 52rem) {
      .text {
        grid-area: 2 / 1 / auto / -1;
      }
      li > a {
        grid-area: 1 / 4;
      }
    }
  `,
})
export class LogsPage {
  private readonly api = inject(Api);
  private readonly toasts = inject(Toasts);

  readonly jobId = input<unknown>();
  readonly level = input<unknown>();
  readonly q = input<unknown>();

  protected readonly choose = parameterSetter();
  protected readonly choices = CHOICES;
  protected readonly levels = LEVELS;
  protected readonly following = signal(true);
  protected readonly filter = computed(() => ({
    jobId: textParameter(this.jobId()),
    level: CHOICES.find(({ level }) => level === this.level())?.level,
    q: textParameter(this.q()),
  }));
  protected readonly lines = liveQuery({
    key: this.filter,
    load: (filter) => this.api.get<LogPage>('logs', filter),
  });

  constructor() {
    inject(Live).on('log', ({ entries, skipped }) => {
      if (!this.following()) return;
      if (skipped > 0) return this.lines.refresh();
      const wanted = entries.filter((entry) => matches(entry, this.filter()));
      if (wanted.length > 0) this.lines.patch((page) => withNewer(page, wanted));
    });
  }

  protected follow(on: boolean): void {
    this.following.set(on);
    if (on) this.lines.refresh();
  }

  protected showOlder(cursor: string): Promise<void> {
    const filter = this.filter();
    const append = (older: LogPage): void =>
      this.lines.patch((page) =>
        page.next === cursor && filter === this.filter()
          ? { items: [...page.items, ...older.items], next: older.next }
          : page,
      );
    return this.toasts.report(this.api.get<LogPage>('logs', { ...filter, cursor }).then(append));
  }

  protected timeOf({ time }: LogEntry): string {
    return clock.format(new Date(time));
  }

  protected detailsOf({ fields }: LogEntry): string {
    return Object.entries(fields)
      .map(([name, value]) => `${name}: ${value}`)
      .join('  ');
  }
}
