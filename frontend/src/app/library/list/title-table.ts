import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { MediaSort } from '../../api/types';
import { Icon } from '../../ui/icon';
import type { TitleSelection } from '../batch/title-selection';
import { libraryPath } from '../library-path';
import { STATUSES } from '../media-status';
import { ChosenColumns, type Column, TITLE_COLUMN } from './columns';
import { rem } from './rem';
import { SelectMark } from './select-mark';
import { TitleGestures } from './title-gestures';
import type { TitleList } from './title-list';
import { type Shape, VirtualRows } from './virtual-rows';

/** In rem: a row, each further line of a stacked row, and what the tick box takes. */
const ROW = 2.75;
const LINE = 1.5;
const MARK = 3.5;
/** Out of its column, a value takes about this much of the column's width. */
const PACKED = 0.8;

const reverse = (sort: MediaSort) =>
  (sort.startsWith('-') ? sort.slice(1) : `-${sort}`) as MediaSort;

/** Where the columns do not fit, their values are stacked under the title: nothing scrolls sideways. */
@Component({
  selector: 'app-title-table',
  imports: [Icon, RouterLink, SelectMark, TitleGestures, VirtualRows],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './title-table.html',
  styleUrl: './title-table.scss',
})
export class TitleTable {
  readonly list = input.required<TitleList>();
  readonly selection = input.required<TitleSelection>();
  readonly sorted = output<MediaSort>();

  protected readonly columns = inject(ChosenColumns).all;
  protected readonly headers = computed(() => [TITLE_COLUMN, ...this.columns()]);
  protected readonly statuses = STATUSES;
  protected readonly libraryPath = libraryPath;
  private readonly unit = rem();

  protected readonly shapeAt = (width: number): Shape => ({
    columns: 1,
    rowHeight: Math.ceil((ROW + LINE * this.linesAt(width)) * this.unit),
  });

  /** How many lines go under the title. */
  protected linesAt(width: number): number {
    const room = Math.max(width / this.unit - MARK, TITLE_COLUMN.width);
    const wanted = this.columns().reduce((sum, column) => sum + column.width, 0);
    return TITLE_COLUMN.width + wanted <= room ? 0 : Math.ceil((PACKED * wanted) / room);
  }

  protected orderOf({ sort }: Column): 'ascending' | 'descending' | null {
    const current = this.list().filter().sort;
    if (current !== sort && current !== reverse(sort)) return null;
    return current.startsWith('-') ? 'descending' : 'ascending';
  }

  protected sortBy({ sort }: Column): void {
    this.sorted.emit(this.list().filter().sort === sort ? reverse(sort) : sort);
  }
}
