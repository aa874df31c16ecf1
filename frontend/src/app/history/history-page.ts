import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { PageHeader } from '../ui/page-header';
import { parameterSetter } from '../ui/parameter-setter';
import { SearchBox } from '../ui/search-box';
import { textParameter } from '../ui/text-parameter';
import { ACTORS, CHANGES } from './changes';
import { HistoryList } from './history-list';

@Component({
  selector: 'app-history-page',
  imports: [HistoryList, PageHeader, SearchBox],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  template: `
    <app-page-header heading="History" lead="What happened to each title, and who did it." />
    <search class="filters">
      <app-search-box
        label="Search by title"
        [value]="filter().q ?? ''"
        (searched)="choose('q', $event)"
      />
      <select #what class="control" aria-label="Change" (change)="choose('change', what.value)">
        <option value="">Any change</option>
        @for (each of changes; track each[0]) {
          <option [value]="each[0]" [selected]="each[0] === filter().change">
            {{ each[1].label }}
          </option>
        }
      </select>
      <select #who class="control" aria-label="Made by" (change)="choose('actor', who.value)">
        <option value="">By anyone</option>
        @for (each of actors; track each[0]) {
          <option [value]="each[0]" [selected]="each[0] === filter().actor">{{ each[1] }}</option>
        }
      </select>
    </search>
    <app-history-list [filter]="filter()" />
  `,
})
export class HistoryPage {
  readonly q = input<unknown>();
  readonly change = input<unknown>();
  readonly actor = input<unknown>();

  protected readonly changes = Object.entries(CHANGES);
  protected readonly actors = Object.entries(ACTORS);
  protected readonly choose = parameterSetter();
  protected readonly filter = computed(() => ({
    q: textParameter(this.q()),
    change: Object.keys(CHANGES).find((change) => change === this.change()),
    actor: Object.keys(ACTORS).find((actor) => actor === this.actor()),
  }));
}
