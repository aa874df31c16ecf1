import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject, output } from '@angular/core';
import { type IsActiveMatchOptions, RouterLink, RouterLinkActive } from '@angular/router';
import { Session } from '../auth/session';
import { Live } from '../live/live';
import { DownloadQueue } from '../queue/download-queue';
import { ReviewCount } from '../review/review-count';
import { Icon } from '../ui/icon';
import { Toasts } from '../ui/toasts';
import { MAIN_PLACES, MORE_PLACES } from './places';
import { ThemePicker } from './theme-picker';

/** A sidebar where there is room, and on a phone a bar at the foot with a sheet for the rest. */
@Component({
  selector: 'app-navigation',
  imports: [Icon, NgTemplateOutlet, RouterLink, RouterLinkActive, ThemePicker],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './navigation.html',
  styleUrl: './navigation.scss',
})
export class Navigation {
  private readonly toasts = inject(Toasts);
  private readonly live = inject(Live);
  private readonly downloads = inject(DownloadQueue).active.value;
  private readonly toReview = inject(ReviewCount).total.value;
  protected readonly session = inject(Session);

  readonly keysWanted = output();

  protected readonly mainPlaces = MAIN_PLACES;
  protected readonly morePlaces = MORE_PLACES;
  protected readonly onlyHome: IsActiveMatchOptions = {
    paths: 'exact',
    queryParams: 'ignored',
    matrixParams: 'ignored',
    fragment: 'ignored',
  };
  protected readonly counts = computed<Partial<Record<string, string>>>(() => ({
    '/queue': badge(this.downloads()?.total),
    '/review': badge(this.toReview()),
  }));

  protected signOut(): Promise<void> {
    return this.toasts.report(this.live.suspendFor(() => this.session.signOut()));
  }
}

function badge(count = 0): string | undefined {
  if (count === 0) return undefined;
  return count > 999 ? '999+' : String(count);
}
