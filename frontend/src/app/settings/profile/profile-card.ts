import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Api } from '../../api/api';
import type { Profile } from '../../api/types';
import { rulesIn } from '../../filters/filter-control';
import { formatMatching } from '../../filters/matching';
import { liveQuery } from '../../live/live-query';
import { formatCount, formatFacts } from '../../ui/format';
import { Notice } from '../../ui/notice';
import { describeFormat, describeVideos } from './formats';

/** What a profile makes, and for how many titles. Its children are the actions. */
@Component({
  selector: 'app-profile-card',
  imports: [Notice, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    @let shown = profile();
    <header class="row">
      <div class="words stack tight">
        <div class="row">
          <h2>
            <a [routerLink]="['/settings/profiles', shown.id]">{{ shown.name }}</a>
          </h2>
          <span class="badge">Priority {{ shown.priority }}</span>
          @if (!shown.enabled) {
            <span class="badge" data-tone="warning">By hand only</span>
          }
        </div>
        <p class="small">{{ describeVideos(shown) }}</p>
        <p class="small">{{ describeFormat(shown) }}</p>
        <p class="muted small">{{ reach() }}</p>
      </div>
      <div class="row actions"><ng-content /></div>
    </header>
    @for (warning of shown.warnings; track $index) {
      <app-notice tone="warning">{{ warning }}</app-notice>
    }
  `,
  styles: `
    .words {
      flex: 1 1 16rem;
    }
    .actions {
      --icon-size: 1.5rem;
      gap: var(--space-1);
    }
    a:not(:hover) {
      color: inherit;
      text-decoration: none;
    }
  `,
})
export class ProfileCard {
  private readonly api = inject(Api);

  readonly profile = input.required<Profile>();

  private readonly matching = liveQuery({
    key: () => JSON.stringify(this.profile().filter),
    load: () =>
      this.api.post<{ count: number }>('filters/count', { filter: this.profile().filter }),
    refreshOn: ['library'],
  });

  protected readonly describeFormat = describeFormat;
  protected readonly describeVideos = describeVideos;
  protected readonly reach = computed(() => {
    const [rules, matching] = [rulesIn(this.profile().filter).length, this.matching.value()];
    return formatFacts(
      rules ? formatCount(rules, 'rule') : 'No filter',
      matching && formatMatching(matching.count),
    );
  });
}
