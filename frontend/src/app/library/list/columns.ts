import { computed, Injectable, signal } from '@angular/core';
import type { MediaSort, MediaSummary } from '../../api/types';
import { browserStorage } from '../../ui/browser-storage';
import { formatBytes, formatCount, formatDuration } from '../../ui/format';
import { STATUSES } from '../media-status';

export interface Column {
  label: string;
  /** What the first click on its header sorts by. */
  sort: MediaSort;
  /** In rem. */
  width: number;
  /** It says what it is, since on a phone it stands under no header. */
  text(media: MediaSummary): string | undefined;
}

const day = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });

export const TITLE_COLUMN: Column = {
  ...{ label: 'Title', sort: 'title', width: 16 },
  text: ({ title }) => title,
};

export const COLUMNS: Column[] = [
  { label: 'Year', sort: '-year', width: 5, text: ({ year }) => year?.toString() },
  { label: 'Status', sort: 'status', width: 9, text: ({ status }) => STATUSES[status].label },
  {
    ...{ label: 'Monitored', sort: '-monitored', width: 8 },
    text: ({ monitored }) => (monitored ? 'Monitored' : 'Not monitored'),
  },
  {
    ...{ label: 'Rating', sort: '-rating', width: 5.5 },
    text: ({ rating }) => (rating ? `★ ${rating.toFixed(1)}` : undefined),
  },
  {
    ...{ label: 'Runtime', sort: '-runtime', width: 6.5 },
    text: ({ runtime }) => (runtime ? formatDuration(60 * runtime) : undefined),
  },
  {
    ...{ label: 'Trailers', sort: '-files', width: 6 },
    text: ({ fileCount }) => (fileCount ? formatCount(fileCount, 'file') : undefined),
  },
  {
    ...{ label: 'Size', sort: '-size', width: 5.5 },
    text: ({ fileBytes }) => (fileBytes ? formatBytes(fileBytes) : undefined),
  },
  {
    label: 'Added',
    sort: '-added',
    width: 7.5,
    text: ({ addedAt }) => day.format(new Date(addedAt)),
  },
  { label: 'Folder', sort: 'folder', width: 16, text: ({ folder }) => folder },
];

const KEY = 'library-columns';
const USUAL = 'Year,Status,Monitored,Size,Added';

/** The columns that this browser shows beside the title. */
@Injectable({ providedIn: 'root' })
export class ChosenColumns {
  private readonly storage = browserStorage('localStorage');
  private readonly labels = signal((this.storage.getItem(KEY) ?? USUAL).split(','));

  readonly all = computed(() => COLUMNS.filter(({ label }) => this.labels().includes(label)));

  toggle({ label }: Column): void {
    const others = this.labels().filter((each) => each !== label);
    this.labels.update((labels) => (labels.includes(label) ? others : [...others, label]));
    this.storage.setItem(KEY, this.labels().join());
  }
}
