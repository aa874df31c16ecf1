import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { EmptyState } from '../ui/empty-state';

@Component({
  selector: 'app-not-found-page',
  imports: [EmptyState, MatButton, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  template: `
    <h1>Page not found</h1>
    <app-empty-state
      icon="lost"
      heading="There is nothing at this address"
      advice="Check the link, or start again from the home page."
    >
      <a matButton="filled" routerLink="/">Go home</a>
    </app-empty-state>
  `,
})
export class NotFoundPage {}
