import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  inject,
  signal,
} from '@angular/core';
import { RouterLink, RouterOutlet } from '@angular/router';
import { PauseBanner } from '../health/pause-banner';
import { Live } from '../live/live';
import { DownloadQueue } from '../queue/download-queue';
import { ReviewCount } from '../review/review-count';
import { SearchDialog } from '../search/search-dialog';
import { Icon } from '../ui/icon';
import { Notice } from '../ui/notice';
import { KeysSheet } from './keys-sheet';
import { Navigation } from './navigation';
import { PageFocus } from './page-focus';
import { PageTitle } from './page-title';
import { type Overlay, overlayFor } from './shortcuts';
import { SystemState } from './system-state';

/** The frame around every signed-in page, and the owner of the state that they share. */
@Component({
  selector: 'app-shell',
  imports: [
    Icon,
    KeysSheet,
    Navigation,
    Notice,
    PageFocus,
    PauseBanner,
    RouterLink,
    RouterOutlet,
    SearchDialog,
  ],
  providers: [Live, SystemState, DownloadQueue, ReviewCount],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.data-live]': 'live.transport()', '(document:keydown)': 'press($event)' },
  templateUrl: './shell.html',
  styleUrl: './shell.scss',
})
export class Shell {
  private readonly view = inject(ChangeDetectorRef);
  protected readonly live = inject(Live);
  protected readonly system = inject(SystemState).current;
  protected readonly title = inject(PageTitle).current;
  protected readonly overlay = signal<Overlay | undefined>(undefined);

  protected press(event: KeyboardEvent): void {
    const overlay = overlayFor(event);
    if (!overlay) return;
    event.preventDefault();
    this.overlay.set(overlay);
  }

  /** Does not wait for a frame, so that the very next key can open a new one. */
  protected removeOverlay(): void {
    this.overlay.set(undefined);
    this.view.detectChanges();
  }
}
