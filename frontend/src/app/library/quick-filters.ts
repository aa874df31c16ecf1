import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import type { Params } from '@angular/router';
import type { MediaQuery } from '../api/types';
import { Icon } from '../ui/icon';
import { STATUSES } from './media-status';

/** One status at a time, with or without "Monitored". */
@Component({
  selector: 'app-quick-filters',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group', 'aria-label': 'Quick filters' },
  template: `
    <button
      type="button"
      data-tone="muted"
      [attr.aria-pressed]="!!filter().monitored"
      (click)="changed.emit({ monitored: filter().monitored ? null : true })"
    >
      <app-icon name="watched" />Monitored
    </button>
    @for (entry of statuses(); track entry[0]) {
      @let isOn = filter().status === entry[0];
      <button
        type="button"
        [attr.data-tone]="entry[1].tone"
        [attr.aria-pressed]="isOn"
        (click)="changed.emit({ status: isOn ? null : entry[0] })"
      >
        <app-icon [name]="entry[1].icon" />{{ entry[1].label }}
      </button>
    }
  `,
  styles: `
    :host {
      display: flex;
      flex-wrap: wrap;
      gap: var(--space-2);
    }
    button {
      display: inline-flex;
      flex: none;
      align-items: center;
      gap: 6px;
      height: 2rem;
      padding: 0 var(--space-3);
      border: 1px solid var(--line);
      border-radius: var(--radius-full);
      background: var(--surface);
      color: var(--text);
      font: 600 var(--text-s) var(--font);
      cursor: pointer;
      &:hover {
        border-color: var(--line-strong);
      }
    }
    [aria-pressed='false'] app-icon {
      color: var(--tone);
    }
    [aria-pressed='true'] {
      border-color: var(--accent);
      background: var(--accent);
      color: var(--on-accent);
    }
    @media (width < 52rem) {
      :host {
        flex-wrap: nowrap;
        margin: -4px calc(-1 * var(--gutter));
        padding: 4px var(--gutter);
        overflow-x: auto;
        scrollbar-width: none;
      }
    }
  `,
})
export class QuickFilters {
  readonly filter = input.required<MediaQuery>();
  readonly changed = output<Params>();

  /** Few leave trailers to Plex, so that chip shows only when Home's link has set it. */
  protected readonly statuses = computed(() =>
    Object.entries(STATUSES).filter(
      ([status]) => status !== 'streamed' || status === this.filter().status,
    ),
  );
}
