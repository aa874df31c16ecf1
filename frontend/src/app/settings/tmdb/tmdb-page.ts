import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TmdbCredit } from './tmdb-credit';
import { TmdbKey } from './tmdb-key';

@Component({
  selector: 'app-tmdb-page',
  imports: [TmdbCredit, TmdbKey],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <section class="card stack tight">
      <h2>TMDB</h2>
      <app-tmdb-key />
    </section>
    <app-tmdb-credit />
  `,
})
export class TmdbPage {}
