import { ChangeDetectionStrategy, Component, viewChild } from '@angular/core';
import { TmdbCredit } from '../settings/tmdb/tmdb-credit';
import { TmdbKey } from '../settings/tmdb/tmdb-key';
import { StepActions } from './step-actions';

@Component({
  selector: 'app-tmdb-step',
  imports: [StepActions, TmdbCredit, TmdbKey],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <app-tmdb-key />
    <app-tmdb-credit />
    <app-step-actions [save]="save" />
  `,
})
export class TmdbStep {
  private readonly key = viewChild.required(TmdbKey);
  protected readonly save = (): Promise<boolean> => this.key().settle();
}
