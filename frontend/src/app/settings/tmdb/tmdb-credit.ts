import { ChangeDetectionStrategy, Component } from '@angular/core';
import { siThemoviedatabase } from 'simple-icons';

/** TMDB's terms require these very words, and its logo, less prominent than the product's own. */
@Component({
  selector: 'app-tmdb-credit',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <a href="https://www.themoviedb.org" target="_blank" rel="noreferrer" aria-label="TMDB">
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path [attr.d]="logo.path" [attr.fill]="'#' + logo.hex" />
      </svg>
    </a>
    <p class="muted small">
      This product uses TMDB and the TMDB APIs but is not endorsed, certified, or otherwise approved
      by TMDB.
    </p>
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      gap: 0.75rem;
    }
    svg {
      display: block;
      width: 1.75rem;
    }
  `,
})
export class TmdbCredit {
  protected readonly logo = siThemoviedatabase;
}
