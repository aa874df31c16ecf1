import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  type ElementRef,
  inject,
  input,
  signal,
  viewChild,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { Api } from '../api/api';
import type { MediaDetail, Overview } from '../api/types';
import { libraryPath } from '../library/library-path';
import { Poster } from '../library/poster';
import { titleHue } from '../library/title-hue';
import { liveQuery } from '../live/live-query';
import { formatFacts } from '../ui/format';
import { Icon } from '../ui/icon';
import { Moment } from '../ui/moment';

type Arrival = Overview['newest'][number];

/** One new trailer, with its title's artwork, to be played in place. */
@Component({
  selector: 'app-spotlight',
  imports: [Icon, MatButton, Moment, Poster, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[style.--hue]': 'hue()' },
  templateUrl: './spotlight.html',
  styleUrl: './spotlight.scss',
})
export class Spotlight {
  private readonly api = inject(Api);
  private readonly video = viewChild<ElementRef<HTMLVideoElement>>('video');

  readonly arrival = input.required<Arrival>();

  /** It stays, though newer ones arrive meanwhile. */
  protected readonly playing = signal<Arrival | undefined>(undefined);
  protected readonly unplayable = signal(false);
  protected readonly shown = computed(() => this.playing() ?? this.arrival());
  protected readonly link = computed(() => [
    libraryPath(this.shown().media.kind),
    this.shown().media.id,
  ]);
  protected readonly hue = computed(() => titleHue(this.shown().media.title));
  protected readonly detail = liveQuery({
    key: () => this.shown().media.id,
    load: (id) => this.api.get<MediaDetail>(`media/${id}`),
  }).value;
  protected readonly facts = computed(() =>
    formatFacts(this.shown().media.year, this.detail()?.genres.slice(0, 3).join(', ')),
  );

  constructor() {
    // The button that had the focus has gone.
    effect(() => this.video()?.nativeElement.focus());
  }

  protected play(): void {
    this.unplayable.set(false);
    this.playing.set(this.arrival());
  }
}
