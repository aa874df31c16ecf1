import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialogModule } from '@angular/material/dialog';
import { RouterLink } from '@angular/router';
import { Api } from '../../api/api';
import type { Preset } from '../../api/types';
import { liveQuery } from '../../live/live-query';
import { LoadState } from '../../ui/load-state';

@Component({
  selector: 'app-preset-dialog',
  imports: [LoadState, MatButton, MatDialogModule, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h2 mat-dialog-title>Start from a preset</h2>
    <mat-dialog-content>
      @if (presets.value(); as all) {
        <div class="stack">
          @for (preset of all; track preset.name) {
            <a
              mat-dialog-close
              routerLink="/settings/profiles/new"
              [queryParams]="{ preset: preset.name }"
            >
              <h3>{{ preset.name }}</h3>
              <p class="muted small">{{ preset.description }}</p>
            </a>
          }
        </div>
      } @else {
        <app-load-state [query]="presets" />
      }
    </mat-dialog-content>
    <mat-dialog-actions><button matButton mat-dialog-close>Cancel</button></mat-dialog-actions>
  `,
  styles: `
    .stack {
      gap: var(--space-2);
      padding-block: var(--space-1);
    }
    a {
      padding: var(--space-3) var(--space-4);
      border: 1px solid var(--line);
      border-radius: var(--radius);
      color: var(--text);
      text-decoration: none;
      &:hover {
        border-color: var(--accent);
      }
    }
  `,
})
export class PresetDialog {
  private readonly api = inject(Api);

  protected readonly presets = liveQuery({
    load: () => this.api.get<Preset[]>('profiles/presets'),
  });
}
