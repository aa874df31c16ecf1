import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  resource,
} from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { Router } from '@angular/router';
import type { MediaKind } from '../api/types';
import { libraryPath } from '../library/library-path';
import { TitleNeighbours } from '../library/title-neighbours';
import { Icon } from '../ui/icon';
import { isPageKey } from '../ui/page-key';

const STEPS = [
  { side: 'previous', name: 'Previous title', key: 'ArrowLeft', glyph: '←' },
  { side: 'next', name: 'Next title', key: 'ArrowRight', glyph: '→' },
] as const;

type Step = (typeof STEPS)[number];

/** Leads to the titles before and after this one, by button and by arrow key. */
@Component({
  selector: 'app-title-stepper',
  imports: [Icon, MatIconButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group', 'aria-label': 'Other titles', '(document:keydown)': 'press($event)' },
  template: `
    @for (step of steps; track step.side) {
      @let other = neighbours.value()?.[step.side];
      <button
        matIconButton
        type="button"
        disabledInteractive
        [disabled]="!other"
        [attr.aria-label]="step.name"
        [attr.aria-keyshortcuts]="step.key"
        [title]="step.name + ' (' + step.glyph + ')'"
        (click)="go(step)"
      >
        <app-icon [name]="step.side" />
      </button>
    }
  `,
  styles: `
    :host {
      --mat-icon-button-icon-color: var(--text);
      display: flex;
      border: 1px solid var(--line);
      border-radius: var(--radius-full);
      background: color-mix(in srgb, var(--surface) 85%, transparent);
    }
  `,
})
export class TitleStepper {
  private readonly router = inject(Router);
  private readonly library = inject(TitleNeighbours);

  readonly mediaId = input.required<number>();
  readonly kind = input.required<MediaKind>();

  protected readonly steps = STEPS;
  protected readonly neighbours = resource({
    params: computed(() => ({ id: this.mediaId(), kind: this.kind() })),
    loader: ({ params }) => this.library.around(params).catch(() => undefined),
  });

  protected press(event: KeyboardEvent): void {
    const step = STEPS.find(({ key }) => key === event.key);
    // Whoever is watching means to seek, wherever the focus is.
    const isWatching = document.querySelector('video')?.paused === false;
    if (!step || event.shiftKey || isWatching || !isPageKey(event)) return;
    event.preventDefault();
    this.go(step);
  }

  /** Takes this page's place in the history, so that going back still leads to the library. */
  protected go({ side }: Step): void {
    const other = this.neighbours.value()?.[side];
    if (other)
      void this.router.navigate([libraryPath(this.kind()), other.id], { replaceUrl: true });
  }
}
