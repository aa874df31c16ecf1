import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { Moment } from '../ui/moment';
import { Toasts } from '../ui/toasts';
import type { TitleState } from './title-state';

@Component({
  selector: 'app-blocked-videos',
  imports: [MatButton, Moment],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <div>
      <h2>Blocked videos</h2>
      <p class="muted small">These are never picked for this title.</p>
    </div>
    <ul class="stack">
      @for (video of state().blocks.value(); track video.url) {
        <li class="row">
          <div>
            <a target="_blank" rel="noreferrer" [href]="video.url">{{
              video.title ?? video.url
            }}</a>
            <p class="muted small">Blocked <app-moment [at]="video.blockedAt" /></p>
          </div>
          <button matButton type="button" (click)="unblock(video.url)">Unblock</button>
        </li>
      }
    </ul>
  `,
  styles: `
    li > div {
      flex: 1;
    }
  `,
})
export class BlockedVideos {
  private readonly toasts = inject(Toasts);

  readonly state = input.required<TitleState>();

  protected unblock(url: string): Promise<void> {
    return this.toasts.report(this.state().unblock(url), 'Unblocked.');
  }
}
