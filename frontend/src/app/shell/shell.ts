import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { Session } from '../auth/session';
import { PauseBanner } from '../health/pause-banner';
import { Live } from '../live/live';
import { DownloadQueue } from '../queue/download-queue';
import { ReviewCount } from '../review/review-count';
import { Icon, type IconName } from '../ui/icon';
import { Notice } from '../ui/notice';
import { Toasts } from '../ui/toasts';
import { SystemState } from './system-state';
import { Theme } from './theme';

const PLACES: { path: string; label: string; icon: IconName }[] = [
  { path: '/', label: 'Home', icon: 'home' },
  { path: '/movies', label: 'Movies', icon: 'movie' },
  { path: '/series', label: 'Series', icon: 'series' },
  { path: '/queue', label: 'Queue', icon: 'download' },
];

/** A phone's bar has room for five items, so there these sit behind "More". */
const MORE_PLACES: typeof PLACES = [
  { path: '/review', label: 'Review', icon: 'review' },
  { path: '/tasks', label: 'Tasks', icon: 'tasks' },
  { path: '/health', label: 'Health', icon: 'health' },
  { path: '/history', label: 'History', icon: 'restore' },
  { path: '/logs', label: 'Logs', icon: 'logs' },
  { path: '/recycle-bin', label: 'Recycle bin', icon: 'delete' },
  { path: '/settings', label: 'Settings', icon: 'settings' },
];

/** The frame around every signed-in page, and the owner of the state that they share. */
@Component({
  selector: 'app-shell',
  imports: [Icon, Notice, PauseBanner, RouterLink, RouterLinkActive, RouterOutlet],
  providers: [Live, SystemState, DownloadQueue, ReviewCount],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.data-live]': 'live.transport()' },
  templateUrl: './shell.html',
  styleUrl: './shell.scss',
})
export class Shell {
  private readonly toasts = inject(Toasts);
  protected readonly session = inject(Session);
  protected readonly live = inject(Live);
  protected readonly theme = inject(Theme);
  protected readonly system = inject(SystemState).current;
  protected readonly downloads = inject(DownloadQueue).active.value;
  protected readonly toReview = inject(ReviewCount).total.value;
  protected readonly places = PLACES;
  protected readonly morePlaces = MORE_PLACES;

  protected signOut(): Promise<void> {
    return this.toasts.report(this.live.suspendFor(() => this.session.signOut()));
  }
}
