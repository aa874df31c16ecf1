import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  input,
  linkedSignal,
  resource,
  signal,
  viewChild,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import { Api } from '../api/api';
import type { MediaDetail, Playback, Trailer } from '../api/types';
import { KINDS } from '../candidates/slot';
import { Icon } from '../ui/icon';
import { Notice } from '../ui/notice';
import { TrailerFile } from './files/trailer-file';
import { playableFormats } from './playable-formats';
import type { TitleState } from './title-state';

const KIND_ORDER = Object.keys(KINDS);

/** A trim gives a file a new id and a rename a new path. Its row keeps its key through both. */
interface Row {
  key: symbol;
  file: Trailer;
}

@Component({
  selector: 'app-trailer-player',
  imports: [Icon, MatButton, Notice, TrailerFile],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './trailer-player.html',
  styles: `
    .screen {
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
  private readonly api = inject(Api);

  readonly state = input.required<TitleState>();
  readonly media = input.required<MediaDetail>();

  protected readonly player = viewChild<ElementRef<HTMLVideoElement>>('video');
  protected readonly chosenKey = signal<symbol | undefined>(undefined);
  /** The title's own trailer first, then the seasons', then the extras. */
  protected readonly rows = linkedSignal<Trailer[], Row[]>({
    source: () => this.media().trailers,
    computation: (files, before) =>
      [...files]
        .sort(
          (a, b) => KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) || a.season - b.season,
        )
        .map((file) => ({ file, key: before?.value.find(holds(file))?.key ?? Symbol() })),
  });
  protected readonly current = computed(() => {
    const rows = this.rows();
    const chosen = rows.find(({ key }) => key === this.chosenKey());
    return (chosen ?? rows.find(({ file }) => !file.fault) ?? rows[0])?.file;
  });

  private readonly plan = resource({
    params: computed(this.current, { equal: (a, b) => a?.id === b?.id && a?.size === b?.size }),
    loader: ({ params }) => this.playbackOf(params),
  });
  /** The last one stays until the next is known, so that the player never blinks. */
  protected readonly playback = linkedSignal<Playback | undefined, Playback | undefined>({
    source: this.plan.value,
    computation: (next, before) => next ?? before?.value,
  });
  /** Also when only the sound would play: a browser reports no error for that. */
  protected readonly failed = linkedSignal({
    source: computed(() => this.playback()?.url),
    computation: () => false,
  });
  protected readonly fault = computed(() =>
    this.failed() ? 'This browser could not play the file.' : this.playback()?.reason,
  );
  private startsNext = false;

  constructor() {
    afterRenderEffect(() => {
      if (!this.plan.value() || !this.startsNext) return;
      this.startsNext = false;
      const video = this.player()?.nativeElement;
      // The button that had the focus has gone.
      video?.focus();
      // A file that will not play is reported by the element's own events.
      void video?.play().catch(() => undefined);
    });
  }

  protected profileName({ profileId }: Trailer): string | undefined {
    return this.state()
      .profiles.value()
      ?.find(({ id }) => id === profileId)?.name;
  }

  protected fileName({ path }: Trailer): string {
    return path.split(/[\\/]/).pop() ?? path;
  }

  protected play({ key }: Row): void {
    this.startsNext = true;
    this.chosenKey.set(key);
  }

  /** If the server cannot say, as without ffprobe, the browser may still play the file itself. */
  private playbackOf({ id, size, streamUrl }: Trailer): Promise<Playback> {
    return this.api
      .get<Playback>(`trailers/${id}/playback`, { plays: playableFormats() })
      .catch(() => ({ url: `${streamUrl}?size=${size}`, remuxed: false, reason: null }));
  }
}

function holds({ id, path }: Trailer): (row: Row) => boolean {
  return ({ file }) => file.id === id || file.path === path;
}
