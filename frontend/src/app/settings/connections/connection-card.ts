import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
} from '@angular/core';
import type { Connection } from '../../api/types';
import { formatCount } from '../../ui/format';
import { Icon } from '../../ui/icon';
import { Moment } from '../../ui/moment';
import { Notice } from '../../ui/notice';
import { CONNECTION_TYPES } from './connection-types';
import { WebhookRow } from './webhook-row';

/** A connection and how its last sync went. Its children are the actions. */
@Component({
  selector: 'app-connection-card',
  imports: [Icon, Moment, Notice, WebhookRow],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    @let shown = connection();
    <header class="row" [class.brief]="brief()">
      <app-icon [name]="type().icon" />
      <div class="name">
        <h2>{{ shown.name }}</h2>
        <p class="muted small">
          {{ type().label }} · {{ shown.type === 'folder' ? shown.path : shown.url }}
        </p>
        <p class="small">
          {{ formatCount(shown.mediaCount, 'title') }} ·
          @if (shown.lastSyncAt) {
            synced <app-moment [at]="shown.lastSyncAt" />
          } @else {
            not synced yet
          }
        </p>
      </div>
      <div class="row"><ng-content /></div>
    </header>
    @if (!brief() && (shown.type === 'radarr' || shown.type === 'sonarr')) {
      <app-webhook-row [connectionId]="shown.id" />
    }
    @if (shown.lastError && brief()) {
      <app-notice tone="info">
        <p>It answers, but its titles are not in yet. The next step checks its folders.</p>
        <details class="small">
          <summary>What went wrong</summary>
          {{ shown.lastError }}
        </details>
      </app-notice>
    } @else if (shown.lastError) {
      <app-notice tone="danger">{{ shown.lastError }}</app-notice>
    }
    @for (warning of brief() ? [] : shown.warnings; track $index) {
      <app-notice tone="warning">{{ warning }}</app-notice>
    }
  `,
  styles: `
    header {
      gap: var(--space-4);
    }
    app-icon {
      --icon-size: 3rem;
      padding: var(--space-3);
      border-radius: var(--radius);
      background: color-mix(in srgb, var(--accent) 12%, transparent);
      color: var(--accent);
    }
    .brief {
      flex-wrap: nowrap;
      gap: var(--space-3);
    }
    .name {
      flex: 1 1 12rem;
    }
  `,
})
export class ConnectionCard {
  readonly connection = input.required<Connection>();
  /** For the set-up guide, where path mappings are still to come. */
  readonly brief = input(false, { transform: booleanAttribute });

  protected readonly formatCount = formatCount;
  protected readonly type = computed(() => CONNECTION_TYPES[this.connection().type]);
}
