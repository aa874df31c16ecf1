import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
} from '@angular/core';
import { toObservable, toSignal } from '@angular/core/rxjs-interop';
import type { FormControl } from '@angular/forms';
import { switchMap } from 'rxjs';
import { Api } from '../api/api';
import { draftQuery } from '../api/draft-query';
import type { FilterField, FilterGroup, MediaKind } from '../api/types';
import { liveQuery } from '../live/live-query';
import { FaultPipe } from '../ui/fault-pipe';
import { LoadState } from '../ui/load-state';
import { isComplete } from './filter-control';
import { formatMatching } from './matching';
import { RuleGroup } from './rule-group';

/** Edits the filter in a form control, and says how many titles match it. */
@Component({
  selector: 'app-filter-builder',
  imports: [FaultPipe, LoadState, RuleGroup],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @if (offered(); as fields) {
      <app-rule-group [group]="state().filter" [fields]="fields" (groupChange)="set($event)" />
      @if (state().errors; as errors) {
        <p class="toned" data-tone="danger" role="alert">{{ errors | fault }}</p>
      } @else {
        <p role="status" class="toned" [attr.data-tone]="count().error ? 'danger' : 'info'">
          {{ count().error ?? count().value ?? 'Counting…' }}
        </p>
      }
    } @else {
      <app-load-state [query]="fields" />
    }
  `,
})
export class FilterBuilder {
  private readonly api = inject(Api);

  readonly control = input.required<FormControl<FilterGroup>>();
  readonly kind = input<MediaKind>();
  /** A view may also ask about trailers, on which a profile's filter must not depend. */
  readonly forView = input(false, { transform: booleanAttribute });

  private readonly lastEvent = toSignal(
    toObservable(this.control).pipe(switchMap(({ events }) => events)),
  );
  protected readonly state = computed(() => {
    this.lastEvent();
    const { value, touched, errors } = this.control();
    return { filter: value, errors: touched ? errors : null };
  });
  protected readonly fields = liveQuery({
    load: () => this.api.get<FilterField[]>('filters/fields'),
  });
  protected readonly offered = computed(() =>
    this.fields.value()?.filter(({ viewsOnly }) => this.forView() || !viewsOnly),
  );
  protected readonly count = draftQuery(
    () => ({ filter: this.state().filter, kind: this.kind() }),
    async (draft) => {
      if (!isComplete(draft.filter)) return 'Give each rule a value to see how many titles match.';
      const { count } = await this.api.post<{ count: number }>('filters/count', draft);
      return `${formatMatching(count)}.`;
    },
  );

  protected set(filter: FilterGroup): void {
    this.control().markAsDirty();
    this.control().markAsUntouched();
    this.control().setValue(filter);
  }
}
