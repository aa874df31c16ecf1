import { Injectable, signal } from '@angular/core';
import { type RouterStateSnapshot, TitleStrategy } from '@angular/router';

@Injectable({ providedIn: 'root' })
export class PageTitle extends TitleStrategy {
  readonly current = signal('');

  override updateTitle(state: RouterStateSnapshot): void {
    this.set(this.buildTitle(state));
  }

  set(title: string | undefined): void {
    document.title = title ? `${title} · Teasarr` : 'Teasarr';
    this.current.set(document.title);
  }
}
