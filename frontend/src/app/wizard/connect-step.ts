import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { Api } from '../api/api';
import type { Connection } from '../api/types';
import { ConnectionCard } from '../settings/connections/connection-card';
import { Icon } from '../ui/icon';
import { Guide } from './guide';
import { NewConnection } from './new-connection';
import { StepActions } from './step-actions';

@Component({
  selector: 'app-connect-step',
  imports: [ConnectionCard, Icon, MatButton, MatIconButton, NewConnection, RouterLink, StepActions],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <p class="muted">
      Teasarr reads your titles from there, and downloads nothing until you say so. Coming from
      Trailarr? <a routerLink="/settings/backups">Import its settings</a> instead.
    </p>
    @for (connection of guide.connections(); track connection.id) {
      <app-connection-card brief [connection]="connection">
        <button
          matIconButton
          type="button"
          [attr.aria-label]="'Remove ' + connection.name"
          (click)="remove(connection)"
        >
          <app-icon name="delete" />
        </button>
      </app-connection-card>
    }
    @if (adding() || guide.connections().length === 0) {
      <app-new-connection (done)="adding.set(false)" />
    } @else {
      <app-step-actions>
        <button matButton="tonal" type="button" (click)="adding.set(true)">
          <app-icon name="add" />Add another
        </button>
      </app-step-actions>
    }
  `,
})
export class ConnectStep {
  private readonly api = inject(Api);
  protected readonly guide = inject(Guide);
  protected readonly adding = signal(false);

  protected remove({ id }: Connection): Promise<void> {
    return this.guide.attempt(async () => {
      await this.api.delete(`connections/${id}`);
      this.guide.state.refresh();
    });
  }
}
