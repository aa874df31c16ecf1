import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  input,
  linkedSignal,
  viewChildren,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import type { ReviewItem } from '../api/types';
import { CandidateRow } from '../candidates/candidate-row';
import { embedUrl } from '../candidates/embed-url';
import { slotName } from '../candidates/slot';
import { VideoPreview } from '../candidates/video-preview';
import { libraryPath } from '../library/library-path';
import { Poster } from '../library/poster';
import { formatFacts } from '../ui/format';
import { isPageKey } from '../ui/page-key';
import { Toasts } from '../ui/toasts';
import { itemKey, type ReviewRound } from './review-round';

/** One title's doubtful candidates, and the keys that decide on them. */
@Component({
  selector: 'app-review-card',
  imports: [CandidateRow, MatButton, Poster, RouterLink, VideoPreview],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack', '(document:keydown)': 'press($event)' },
  templateUrl: './review-card.html',
  styleUrl: './review-card.scss',
})
export class ReviewCard {
  private readonly toasts = inject(Toasts);
  private readonly radios = viewChildren<ElementRef<HTMLInputElement>>('radio');

  readonly item = input.required<ReviewItem>();
  readonly round = input.required<ReviewRound>();

  protected readonly libraryPath = libraryPath;
  protected readonly facts = computed(() =>
    formatFacts(
      this.item().media.year,
      slotName(this.item()),
      `profile: ${this.item().profileName}`,
    ),
  );
  protected readonly chosenId = linkedSignal<string, string | undefined>({
    source: computed(() => itemKey(this.item())),
    computation: () => undefined,
  });
  protected readonly chosen = computed(() => {
    const { candidates } = this.item();
    return candidates.find(({ id }) => id === this.chosenId()) ?? candidates[0];
  });
  private readonly url = computed(() => this.chosen()?.url ?? null);
  protected readonly canPreview = computed(() => embedUrl(this.url()) !== undefined);
  protected readonly previewing = linkedSignal({ source: this.url, computation: () => false });

  private deciding = false;
  private readonly keys: Record<string, () => unknown> = {
    a: () => this.accept(),
    r: () => this.reject(),
    s: () => this.skip(),
    p: () => this.togglePreview(),
    arrowup: () => this.move(-1),
    arrowdown: () => this.move(1),
  };

  protected press(event: KeyboardEvent): void {
    const action = this.keys[event.key.toLowerCase()];
    if (!action || !isPageKey(event)) return;
    event.preventDefault();
    // A key that is held down must not decide on the titles that follow.
    if (!event.repeat) action();
  }

  protected accept(): Promise<void> {
    return this.decide(async (item, url) => {
      await this.round().accept(item, url);
      await this.toasts.show(`Queued for ${item.media.title}.`);
    });
  }

  protected reject(): Promise<void> {
    const round = this.round();
    return this.decide(async (item, url) => {
      await round.reject(item, url);
      await this.toasts.offerUndo(`Blocked for ${item.media.title}.`, () => round.undo());
    });
  }

  protected skip(): void {
    this.round().skip(this.item());
  }

  protected togglePreview(): void {
    this.previewing.update((open) => !open && this.canPreview());
  }

  private move(step: number): void {
    const index = this.item().candidates.findIndex((one) => one === this.chosen()) + step;
    const radio = this.radios()[index]?.nativeElement;
    radio?.focus();
    radio?.click();
  }

  private async decide(verdict: (item: ReviewItem, url: string) => Promise<void>): Promise<void> {
    const url = this.url();
    if (this.deciding || !url) return;
    this.deciding = true;
    await this.toasts.report(verdict(this.item(), url));
    this.deciding = false;
  }
}
