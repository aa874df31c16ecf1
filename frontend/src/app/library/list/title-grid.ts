import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { TitleSelection } from '../batch/title-selection';
import { PosterCard } from '../poster-card';
import { rem } from './rem';
import { SelectMark } from './select-mark';
import { TitleGestures } from './title-gestures';
import type { TitleList } from './title-list';
import { clamp } from './track';
import { type Shape, VirtualRows } from './virtual-rows';

/** In rem: around each poster, and below it for its two lines of words. */
const MARGIN = 0.4375;
const CAPTION = 3.5;

@Component({
  selector: 'app-title-grid',
  imports: [PosterCard, SelectMark, TitleGestures, VirtualRows],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[style.--margin.rem]': 'margin', '[class.selecting]': 'selection().isOn()' },
  template: `
    <ul
      #rows="rows"
      aria-label="Titles"
      [appVirtualRows]="list()"
      [shapeAt]="shapeAt"
      [appTitleGestures]="selection()"
    >
      @for (cell of rows.cells(); track cell.index) {
        @let checked = !!cell.media && selection().has(cell.media.id);
        <li
          [attr.data-index]="cell.index"
          [attr.aria-posinset]="cell.index + 1"
          [attr.aria-setsize]="rows.total()"
          [class.checked]="checked"
          [style.top.px]="cell.top"
          [style.left.%]="cell.left"
          [style.width.%]="100 / rows.shape().columns"
        >
          @if (cell.media; as media) {
            <app-poster-card [media]="media" [tabbable]="cell.index === rows.active()" />
            <app-select-mark [name]="media.title" [checked]="checked" />
          } @else {
            <div class="placeholder"></div>
          }
        </li>
      }
    </ul>
  `,
  styles: `
    :host {
      display: block;
      margin: calc(-1 * var(--margin));
    }
    li {
      position: absolute;
      padding: var(--margin);
      border-radius: var(--radius-l);
      user-select: none;
      -webkit-touch-callout: none;
    }
    app-poster-card {
      display: block;
      transition: scale var(--quick);
    }
    .checked {
      background: color-mix(in srgb, var(--accent) 18%, transparent) content-box;
      app-poster-card {
        scale: 0.9;
      }
      app-select-mark {
        translate: 2px 8px;
      }
    }
    app-select-mark {
      --mark-line: var(--on-artwork);
      --mark-fill: color-mix(in srgb, var(--scrim) 50%, transparent);
      position: absolute;
      inset: var(--margin) auto auto var(--margin);
      opacity: 0;
      color-scheme: dark;
      pointer-events: none;
    }
    :host(.selecting) app-select-mark,
    li:has(:focus-visible) app-select-mark {
      opacity: 1;
      pointer-events: auto;
    }
    @media (hover: hover) {
      app-select-mark {
        pointer-events: auto;
      }
      li:hover app-select-mark {
        opacity: 1;
      }
    }
    .placeholder {
      aspect-ratio: 2 / 3;
      border-radius: var(--radius);
      background: var(--raised);
      opacity: 0.6;
    }
  `,
})
export class TitleGrid {
  readonly list = input.required<TitleList>();
  readonly selection = input.required<TitleSelection>();

  protected readonly margin = MARGIN;

  protected readonly shapeAt = (width: number): Shape => {
    const unit = rem();
    const margins = 2 * MARGIN * unit;
    const narrowest = clamp(4 * unit + 0.08 * width, 6 * unit, 9.5 * unit);
    const columns = Math.max(1, Math.floor(width / (narrowest + margins)));
    const posterHeight = 1.5 * (width / columns - margins);
    return { columns, rowHeight: Math.ceil(posterHeight + margins + CAPTION * unit) };
  };
}
