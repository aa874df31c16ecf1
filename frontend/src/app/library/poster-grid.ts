import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  input,
  output,
  viewChild,
} from '@angular/core';
import type { MediaSummary } from '../api/types';
import { PosterCard } from './poster-card';

@Component({
  selector: 'app-poster-grid',
  imports: [PosterCard],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ul>
      @for (media of items(); track media.id) {
        <li><app-poster-card [media]="media" /></li>
      }
    </ul>
    <div #end></div>
  `,
  styles: `
    ul {
      display: grid;
      grid-template-columns: var(--poster-columns);
      gap: var(--space-5) clamp(var(--space-3), 1.5vw, 1.25rem);
    }
  `,
})
export class PosterGrid {
  readonly items = input.required<MediaSummary[]>();
  readonly nearEnd = output();

  private readonly end = viewChild.required<ElementRef<HTMLElement>>('end');

  constructor() {
    // Observed afresh after each change, since on a tall screen the end may still be in reach.
    afterRenderEffect((onCleanup) => {
      if (this.items().length === 0) return;
      const observer = new IntersectionObserver(
        (entries) => entries.some((entry) => entry.isIntersecting) && this.nearEnd.emit(),
        { rootMargin: '100% 0px' },
      );
      observer.observe(this.end().nativeElement);
      onCleanup(() => observer.disconnect());
    });
  }
}
