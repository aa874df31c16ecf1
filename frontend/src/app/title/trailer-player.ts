import { ChangeDetectionStrategy, Component, computed, input, output, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import type { Trailer } from '../api/types';
import { KINDS, slotName } from '../candidates/slot';
import { formatBytes, formatDuration, formatFacts } from '../ui/format';
import { Icon } from '../ui/icon';
import { languageName } from '../ui/languages';
import { Moment } from '../ui/moment';
import { Notice } from '../ui/notice';

const KIND_ORDER = Object.keys(KINDS);

@Component({
  selector: 'app-trailer-player',
  imports: [Icon, MatButton, Moment, Notice],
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
    li > .stack {
      flex: 1 1 18rem;
    }
  `,
})
export class TrailerPlayer {
  readonly trailers = input.required<Trailer[]>();
  readonly backdropUrl = input.required<string | null>();
  readonly wrong = output<Trailer>();

  protected readonly slotName = slotName;
  protected readonly languageName = languageName;
  protected readonly chosenId = signal<number | undefined>(undefined);
  protected readonly unplayableId = signal<number | undefined>(undefined);
  /** The title's own trailer first, then the seasons', then the extras. */
  protected readonly ordered = computed(() =>
    [...this.trailers()].sort(
      (a, b) => KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) || a.season - b.season,
    ),
  );
  protected readonly current = computed(
    () => this.ordered().find(({ id }) => id === this.chosenId()) ?? this.ordered()[0],
  );

  protected facts({ duration, width, height, videoCodec, audioCodec, size }: Trailer): string {
    return formatFacts(
      duration && formatDuration(duration),
      height && `${width}×${height}`,
      [videoCodec, audioCodec].filter(Boolean).join(', '),
      formatBytes(size),
    );
  }
}
