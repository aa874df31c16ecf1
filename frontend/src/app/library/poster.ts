import { ChangeDetectionStrategy, Component, computed, input, signal } from '@angular/core';
import type { MediaSummary } from '../api/types';
import { Icon } from '../ui/icon';
import { titleHue } from './title-hue';

/** A title's poster, laid over a lettered cover that shows if there is none. */
@Component({
  selector: 'app-poster',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { 'aria-hidden': 'true', '[style.--hue]': 'hue()' },
  template: `
    <div [attr.data-title]="media().title"><app-icon [name]="media().kind" /></div>
    @if (media().posterUrl; as url) {
      @if (url !== broken()) {
        <img alt="" loading="lazy" decoding="async" [src]="url" (error)="broken.set(url)" />
      }
    }
  `,
  styles: `
    :host {
      container-type: inline-size;
      position: relative;
      display: block;
      aspect-ratio: 2 / 3;
      overflow: hidden;
      border-radius: var(--radius);
      background:
        radial-gradient(120% 70% at 15% 0%, oklch(0.62 0.13 var(--hue) / 75%), transparent),
        linear-gradient(165deg, oklch(0.38 0.09 var(--hue)), oklch(0.2 0.05 calc(var(--hue) + 50)));
      color: var(--on-artwork);
    }
    div,
    img {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
      object-fit: cover;
    }
    div {
      display: grid;
      align-content: end;
      gap: 4cqw;
      padding: 9cqw;
      font-size: 12cqw;
      font-weight: 750;
      line-height: 1.15;
      &::after {
        content: attr(data-title);
        display: -webkit-box;
        overflow: hidden;
        -webkit-box-orient: vertical;
        -webkit-line-clamp: 5;
      }
    }
    app-icon {
      opacity: 0.6;
    }
  `,
})
export class Poster {
  readonly media = input.required<MediaSummary>();

  protected readonly broken = signal<string | undefined>(undefined);
  protected readonly hue = computed(() => titleHue(this.media().title));
}
