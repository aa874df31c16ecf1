import { Injectable, signal } from '@angular/core';
import { browserStorage } from '../ui/browser-storage';

const KEY = 'teasarr.theme';

@Injectable({ providedIn: 'root' })
export class Theme {
  private readonly storage = browserStorage('localStorage');

  readonly name = signal<'dark' | 'light'>(
    this.storage.getItem(KEY) === 'light' ? 'light' : 'dark',
  );

  toggle(): void {
    this.name.update((name) => (name === 'dark' ? 'light' : 'dark'));
    this.storage.setItem(KEY, this.name());
    this.apply();
  }

  apply(): void {
    document.documentElement.dataset['theme'] = this.name();
    const { backgroundColor } = getComputedStyle(document.body);
    document.querySelector('meta[name=theme-color]')?.setAttribute('content', backgroundColor);
  }
}
