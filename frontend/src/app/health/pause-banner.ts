import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { Api } from '../api/api';
import type { System } from '../api/types';
import { Moment } from '../ui/moment';
import { Notice } from '../ui/notice';
import { Toasts } from '../ui/toasts';

@Component({
  selector: 'app-pause-banner',
  imports: [MatButton, Moment, Notice],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-notice tone="warning">
      <strong>Downloads are paused, and resume <app-moment [at]="pause().until" />.</strong>
      {{ pause().reason }}
      <button action matButton type="button" (click)="resume()">Resume</button>
    </app-notice>
  `,
})
export class PauseBanner {
  private readonly api = inject(Api);
  private readonly toasts = inject(Toasts);

  readonly pause = input.required<NonNullable<System['sitePause']>>();

  protected resume(): Promise<void> {
    return this.toasts.report(this.api.delete('site-pause'), 'Downloads resumed.');
  }
}
