import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { Theme } from './shell/theme';
import { NavigationFailure } from './shell/navigation-failure';

@Component({
  selector: 'app-root',
  imports: [RouterOutlet, NavigationFailure],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<app-navigation-failure /><router-outlet />`,
})
export class App {
  constructor() {
    inject(Theme).follow();
  }
}
