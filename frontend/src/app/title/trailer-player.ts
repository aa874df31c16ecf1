import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  Injector,
  input,
  linkedSignal,
  signal,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import type { MediaDetail, Trailer } from '../api/types';
import { KINDS } from '../candidates/slot';
import { Icon } from '../ui/icon';
import { Notice } from '../ui/notice';
import { TrailerFile } from './files/trailer-file';
import type { TitleState } from './title-state';

const KIND_ORDER = Object.keys(KINDS);

@Component({
  selector: 'app-trailer-player',
  imports: [Icon, MatButton, Notice, TrailerFile],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './trailer-player.html',
  styles: `
    video {
      width: 100%;
      max-height: 75dvh;
      aspect-ratio: 16 / 9;
      border-radius: var(--radius-l);
      background: black;
      box-shadow: var(--shadow);
    }
  `,
})
export class TrailerPlayer {
  private readonly injector = inject(Injector);

  readonly state = input.required<TitleState>();
  readonly media = input.required<MediaDetail>();

  protected readonly chosenId = signal<number | undefined>(undefined);
  /** The title's own trailer first, then the seasons', then the extras. */
  protected readonly ordered = computed(() =>
    [...this.media().trailers].sort(
      (a, b) => KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) || a.season - b.season,
    ),
  );
  protected readonly current = computed(
    () =>
      this.ordered().find(({ id }) => id === this.chosenId()) ??
      this.ordered().find(({ fault }) => !fault) ??
      this.ordered()[0],
  );
  /** A trimmed file keeps its address, so its size tells the player to load it again. */
  protected readonly source = computed(
    () => `${this.current()?.streamUrl}?size=${this.current()?.size}`,
  );
  /** Also when only the sound would play: a browser reports no error for that. */
  protected readonly unplayable = linkedSignal({ source: this.source, computation: () => false });

  protected profileName({ profileId }: Trailer): string | undefined {
    return this.state()
      .profiles.value()
      ?.find(({ id }) => id === profileId)?.name;
  }

  protected play({ id }: Trailer, video: HTMLVideoElement): void {
    this.chosenId.set(id);
    // The button that had the focus is about to go.
    video.focus();
    // A file that will not play is reported by the element's own events.
    afterNextRender(() => void video.play().catch(() => undefined), { injector: this.injector });
  }
}
