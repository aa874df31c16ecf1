import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import type { Candidate } from '../api/types';
import { embedUrl } from './embed-url';

/** YouTube's player. It contacts YouTube as soon as it exists, so create it only on request. */
@Component({
  selector: 'app-video-preview',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (source(); as source) {
      <!-- The player refuses to start without a referrer, which the page's own policy withholds. -->
      <iframe
        referrerpolicy="strict-origin-when-cross-origin"
        allow="autoplay; encrypted-media; fullscreen"
        [title]="'Preview of ' + candidate().title"
        [src]="source"
      ></iframe>
    }
  `,
  styles: `
    :host {
      display: block;
      scroll-margin-bottom: 9rem;
    }
    iframe {
      display: block;
      width: min(100%, 44rem);
      aspect-ratio: 16 / 9;
      margin-top: var(--space-2);
      border: 0;
      border-radius: var(--radius);
      background: black;
    }
  `,
})
export class VideoPreview {
  private readonly sanitizer = inject(DomSanitizer);

  readonly candidate = input.required<Candidate>();

  // Apart from `source`, so that a fresh copy of the candidate does not restart the player.
  private readonly url = computed(() => embedUrl(this.candidate().url));
  protected readonly source = computed(() => {
    const url = this.url();
    return url && this.sanitizer.bypassSecurityTrustResourceUrl(url);
  });

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterNextRender(() => host.scrollIntoView({ block: 'nearest' }));
  }
}
