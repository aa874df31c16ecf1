import { Injectable } from '@angular/core';
import { type RouterStateSnapshot, TitleStrategy } from '@angular/router';

@Injectable({ providedIn: 'root' })
export class PageTitle extends TitleStrategy {
  override updateTitle(state: RouterStateSnapshot): void {
    this.set(this.buildTitle(state));
  }

  set(title: string | undefined): void {
    document.title = title ? `${title} · Teasarr` : 'Teasarr';
  }
}
