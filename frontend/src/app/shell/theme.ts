import { Injectable, signal } from '@angular/core';
import { browserStorage } from '../ui/browser-storage';

export type ThemeChoice = 'system' | 'light' | 'dark';

/** `public/assets/theme.js` reads it too, before the app has loaded. */
const KEY = 'teasarr.theme';

@Injectable({ providedIn: 'root' })
export class Theme {
  private readonly storage = browserStorage('localStorage');

  readonly choice = signal(this.stored());

  /** Applies the choice, and keeps up with the system and with other tabs. */
  follow(): void {
    this.apply();
    matchMedia('(prefers-color-scheme: light)').addEventListener('change', () => this.apply());
    addEventListener('storage', ({ key }) => {
      if (key !== KEY) return;
      this.choice.set(this.stored());
      this.apply();
    });
  }

  choose(choice: ThemeChoice): void {
    this.choice.set(choice);
    this.storage.setItem(KEY, choice);
    this.apply();
  }

  private stored(): ThemeChoice {
    const stored = this.storage.getItem(KEY);
    return stored === 'light' || stored === 'dark' ? stored : 'system';
  }

  private apply(): void {
    document.documentElement.dataset['theme'] = this.choice();
    const { backgroundColor } = getComputedStyle(document.body);
    document.querySelector('meta[name=theme-color]')?.setAttribute('content', backgroundColor);
  }
}
