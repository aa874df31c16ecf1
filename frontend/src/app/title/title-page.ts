import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  linkedSignal,
  numberAttribute,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatSlideToggle, type MatSlideToggleChange } from '@angular/material/slide-toggle';
import { Router, RouterLink } from '@angular/router';
import type { MediaKind } from '../api/types';
import { sameSlot, type Slot } from '../candidates/slot';
import { libraryPath } from '../library/library-path';
import { PageTitle } from '../shell/page-title';
import { Icon } from '../ui/icon';
import { LoadState } from '../ui/load-state';
import { Toasts } from '../ui/toasts';
import { HistoryList } from '../history/history-list';
import { BlockedVideos } from './blocked-videos';
import { CandidateList } from './candidate-list';
import { DownloadWith } from './download-with';
import { StandingList } from './standing-list';
import { TitleFacts } from './title-facts';
import { TitleHero } from './title-hero';
import { TitleState } from './title-state';
import { TitleStepper } from './title-stepper';
import { TrailerPlayer } from './trailer-player';
import { VideoUrlForm } from './video-url-form';

@Component({
  selector: 'app-title-page',
  imports: [
    BlockedVideos,
    HistoryList,
    CandidateList,
    DownloadWith,
    Icon,
    LoadState,
    MatButton,
    MatSlideToggle,
    RouterLink,
    StandingList,
    TitleFacts,
    TitleHero,
    TitleStepper,
    TrailerPlayer,
    VideoUrlForm,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './title-page.html',
  styles: `
    :host {
      position: relative;
      display: block;
    }
    app-title-stepper {
      position: absolute;
      z-index: 1;
      top: var(--space-3);
      right: var(--gutter);
    }
    .columns {
      gap: var(--space-4);
      @media (width >= 70rem) {
        grid-template-columns: minmax(0, 64rem) minmax(21rem, 1fr);
        column-gap: var(--space-5);
      }
    }
  `,
})
export class TitlePage {
  private readonly toasts = inject(Toasts);
  private readonly router = inject(Router);
  private readonly pageTitle = inject(PageTitle);

  readonly id = input.required({ transform: numberAttribute });
  readonly kind = input.required<MediaKind>();

  protected readonly state = new TitleState(this.id);
  protected readonly chosenSlot = linkedSignal<number, Slot | undefined>({
    source: this.id,
    computation: () => undefined,
  });
  /** The one whose candidates are on show. */
  protected readonly standing = computed(() => {
    const [standings = [], slot] = [this.state.standings.value(), this.chosenSlot()];
    return standings.find((standing) => slot && sameSlot(standing, slot)) ?? standings[0];
  });
  protected readonly underway = computed(
    () => this.state.standings.value()?.some(({ job }) => job?.status === 'running') ?? false,
  );

  constructor() {
    effect(() => {
      const media = this.state.media.value();
      if (media?.id !== this.id()) return;
      this.pageTitle.set(media.title);
      // Movies and series share their ids, so a link that does not know the kind still leads here.
      const home = libraryPath(media.kind);
      if (!this.router.url.startsWith(home)) {
        void this.router.navigate([home, media.id], { replaceUrl: true });
      }
    });
  }

  protected async monitor({ checked, source }: MatSlideToggleChange): Promise<void> {
    await this.toasts.report(this.state.monitor(checked));
    source.checked = this.state.media.value()?.monitored ?? checked;
  }

  protected download(): Promise<void> {
    return this.toasts.report(this.state.download());
  }

  protected scan(): Promise<void> {
    return this.toasts.report(this.state.scan(), 'Folder scanned.');
  }
}
