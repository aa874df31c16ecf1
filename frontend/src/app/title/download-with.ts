import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatMenuModule } from '@angular/material/menu';
import type { Profile } from '../api/types';
import { Toasts } from '../ui/toasts';
import type { TitleState } from './title-state';

/** The way to use a profile that is switched off, or whose filter leaves the title out. */
@Component({
  selector: 'app-download-with',
  imports: [MatButton, MatMenuModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button matButton="tonal" type="button" [matMenuTriggerFor]="menu">Download with…</button>
    <mat-menu #menu>
      @for (profile of state().profiles.value(); track profile.id) {
        <button mat-menu-item type="button" (click)="download(profile)">{{ profile.name }}</button>
      }
    </mat-menu>
  `,
})
export class DownloadWith {
  private readonly toasts = inject(Toasts);

  readonly state = input.required<TitleState>();

  protected download({ id, name }: Profile): Promise<void> {
    return this.toasts.report(this.state().downloadWith(id), `Queued with ${name}.`);
  }
}
