import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { NavigationEnd, NavigationError, Router } from '@angular/router';
import { ApiError } from '../api/api-error';
import { Notice } from '../ui/notice';

const STALE_PAGE = 'This page could not be loaded. Teasarr may have stopped, or been updated.';

/** Says why a page did not open, which would otherwise look like a blank screen or a dead link. */
@Component({
  selector: 'app-navigation-failure',
  imports: [Notice],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (failure(); as failure) {
      <app-notice tone="danger">
        {{ failure.message }}
        <button action class="control" type="button" (click)="reload(failure.url)">Reload</button>
      </app-notice>
    }
  `,
  styles: `
    app-notice {
      position: fixed;
      z-index: 20;
      inset: var(--space-4) var(--space-4) auto;
      max-width: 40rem;
      margin: auto;
      box-shadow: var(--shadow);
    }
    button {
      flex: none;
      cursor: pointer;
    }
  `,
})
export class NavigationFailure {
  protected readonly failure = signal<{ message: string; url: string } | undefined>(undefined);

  constructor() {
    inject(Router).events.subscribe((event) => {
      if (event instanceof NavigationEnd) this.failure.set(undefined);
      if (event instanceof NavigationError) {
        const message = event.error instanceof ApiError ? event.error.message : STALE_PAGE;
        this.failure.set({ message, url: event.url });
      }
    });
  }

  protected reload(url: string): void {
    location.assign(new URL(`.${url}`, document.baseURI));
  }
}
