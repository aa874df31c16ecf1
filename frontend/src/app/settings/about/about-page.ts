import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Api, apiUrl } from '../../api/api';
import type { About } from '../../api/types';
import { liveQuery } from '../../live/live-query';
import { SystemState } from '../../shell/system-state';
import { formatSpan } from '../../tasks/job-view';
import { Icon } from '../../ui/icon';
import { LoadState } from '../../ui/load-state';
import { tickingNow } from '../../ui/now';
import { TmdbCredit } from '../tmdb/tmdb-credit';

const LINKS = [
  { path: 'docs/', label: 'API documentation', note: 'Every route, with a form to try it' },
  { path: 'openapi.json', label: 'OpenAPI document', note: 'To generate a client from' },
  { path: 'metrics', label: 'Metrics', note: 'For Prometheus, with the API key as bearer token' },
  {
    path: 'system/licences',
    label: 'Third-party licences',
    note: 'The packages that Teasarr uses',
  },
];

@Component({
  selector: 'app-about-page',
  imports: [Icon, LoadState, TmdbCredit],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @if (facts(); as facts) {
      <section class="card stack">
        <header>
          <img src="favicon.svg" alt="" width="48" height="48" />
          <div>
            <h2>Teasarr {{ system()?.version }}</h2>
            <p class="muted small">The right trailer for every film and series.</p>
          </div>
        </header>
        <dl class="fields short">
          @for (fact of facts; track fact.label) {
            <div>
              <dt class="muted small">{{ fact.label }}</dt>
              <dd>{{ fact.value }}</dd>
            </div>
          }
        </dl>
      </section>
    } @else {
      <app-load-state [query]="about" />
    }
    <ul class="list">
      @for (link of links; track link.path) {
        <li>
          <a target="_blank" [href]="link.href">{{ link.label }} <app-icon name="external" /></a>
          <p class="muted small">{{ link.note }}</p>
        </li>
      }
    </ul>
    <app-tmdb-credit class="card" />
  `,
  styles: `
    header {
      display: flex;
      align-items: center;
      gap: var(--space-4);
    }
    dl > :last-child {
      grid-column: 1 / -1;
    }
    dd,
    a {
      font-weight: 600;
    }
    a {
      --icon-size: 1em;
      display: inline-flex;
      align-items: center;
      gap: var(--space-1);
      text-decoration: none;
    }
  `,
})
export class AboutPage {
  private readonly api = inject(Api);
  private readonly now = tickingNow();

  protected readonly system = inject(SystemState).current;
  protected readonly links = LINKS.map((link) => ({ ...link, href: apiUrl(link.path).href }));
  protected readonly about = liveQuery({ load: () => this.api.get<About>('system/about') });
  protected readonly facts = computed(() => {
    const [about, system] = [this.about.value(), this.system()];
    if (!about || !system) return undefined;
    return [
      { label: 'Node', value: about.node },
      ...system.tools.map(({ name, version }) => ({ label: name, value: version ?? 'Not found' })),
      { label: 'Platform', value: about.platform },
      {
        label: 'Uptime',
        value: formatSpan(Math.max(0, this.now() - Date.parse(system.startedAt))),
      },
      { label: 'Server’s time zone', value: about.timeZone },
      { label: 'Licence', value: about.licence },
      { label: 'Data folder', value: about.dataFolder },
    ];
  });
}
