import { afterNextRender, Directive, ElementRef, inject, Injector } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, Router } from '@angular/router';

/** Takes the focus when the page changes, unless the page has it. A new query is no new page. */
@Directive({ selector: '[appPageFocus]', host: { tabindex: '-1' } })
export class PageFocus {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  constructor() {
    const injector = inject(Injector);
    const router = inject(Router);
    const pathOf = (url: string) => url.split(/[?#]/)[0];
    let path = pathOf(router.url);
    router.events.pipe(takeUntilDestroyed()).subscribe((event) => {
      if (!(event instanceof NavigationEnd) || pathOf(router.url) === path) return;
      path = pathOf(router.url);
      afterNextRender(() => this.takeFocus(), { injector });
    });
  }

  private takeFocus(): void {
    const holder = document.activeElement;
    if (this.host.contains(holder) || holder?.closest('dialog, .cdk-overlay-container')) return;
    this.host.focus({ preventScroll: true });
  }
}
