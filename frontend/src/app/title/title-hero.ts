import { ChangeDetectionStrategy, Component, computed, input, signal } from '@angular/core';
import type { MediaDetail } from '../api/types';
import { STATUSES } from '../library/media-status';
import { Poster } from '../library/poster';
import { titleHue } from '../library/title-hue';
import { formatDuration, formatFacts } from '../ui/format';
import { Icon } from '../ui/icon';

/** The backdrop, poster and headline facts. Its children are the title's actions. */
@Component({
  selector: 'app-title-hero',
  imports: [Icon, Poster],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[style.--hue]': 'hue()' },
  template: `
    <div class="backdrop">
      @if (picture(); as url) {
        <img
          alt=""
          [class.blurred]="url === media().posterUrl"
          [src]="url"
          (error)="passOver(url)"
        />
      }
    </div>
    <app-poster [media]="media()" />
    <div class="headline">
      <span class="badge" [attr.data-tone]="status().tone"
        ><app-icon [name]="status().icon" />{{ status().label }}</span
      >
      <h1>{{ media().title }}</h1>
      <p>{{ facts() }}</p>
    </div>
    <div class="actions row"><ng-content /></div>
  `,
  styleUrl: './title-hero.scss',
})
export class TitleHero {
  readonly media = input.required<MediaDetail>();

  private readonly broken = signal<string[]>([]);

  /** With no backdrop, the poster lends its colours. */
  protected readonly picture = computed(() =>
    [this.media().backdropUrl, this.media().posterUrl].find(
      (url) => url && !this.broken().includes(url),
    ),
  );
  protected readonly hue = computed(() => titleHue(this.media().title));
  protected readonly status = computed(() => STATUSES[this.media().status]);
  protected readonly facts = computed(() => {
    const { year, runtime, rating, genres } = this.media();
    return formatFacts(
      year,
      runtime && formatDuration(runtime * 60),
      rating && `★ ${rating.toFixed(1)}`,
      genres.join(', '),
    );
  });

  protected passOver(url: string): void {
    this.broken.update((urls) => [...urls, url]);
  }
}
