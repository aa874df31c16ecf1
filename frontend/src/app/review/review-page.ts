import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { EmptyState } from '../ui/empty-state';
import { formatFacts } from '../ui/format';
import { LoadState } from '../ui/load-state';
import { PageHeader } from '../ui/page-header';
import { isPageKey } from '../ui/page-key';
import { Toasts } from '../ui/toasts';
import { ReviewCard } from './review-card';
import { ReviewRound } from './review-round';

@Component({
  selector: 'app-review-page',
  imports: [EmptyState, LoadState, MatButton, PageHeader, ReviewCard],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page narrow', '(document:keydown.u)': 'pressUndo($event)' },
  template: `
    <app-page-header heading="Review" lead="Videos that Teasarr is not sure of.">
      @if (round.canUndo()) {
        <button matButton type="button" aria-keyshortcuts="U" (click)="undo()">
          Undo the last rejection (U)
        </button>
      }
      <p class="muted" role="status">{{ progress() }}</p>
    </app-page-header>
    @if (round.current(); as item) {
      <app-review-card [item]="item" [round]="round" />
    } @else if (!round.list.value() || round.left() > 0) {
      <app-load-state [query]="round.list" />
    } @else if (round.skippedCount() > 0) {
      <app-empty-state
        icon="skip"
        heading="Only skipped titles are left"
        advice="They wait here until you decide, or a better video turns up."
      >
        <button matButton="tonal" type="button" (click)="round.startAgain()">
          Go through them again
        </button>
      </app-empty-state>
    } @else {
      <app-empty-state
        icon="done"
        heading="Nothing to review"
        advice="When Teasarr is not sure of a video, it downloads nothing and asks you here."
      />
    }
  `,
})
export class ReviewPage {
  private readonly toasts = inject(Toasts);

  protected readonly round = new ReviewRound();

  protected pressUndo(event: Event): void {
    const isFree = event instanceof KeyboardEvent && isPageKey(event) && !event.repeat;
    if (isFree && this.round.canUndo()) void this.undo();
  }

  protected undo(): Promise<void> {
    return this.toasts.report(this.round.undo(), 'The video is back in review.');
  }

  protected progress(): string {
    const [left, skipped] = [this.round.left(), this.round.skippedCount()];
    return formatFacts(left && `${left.toLocaleString()} to go`, skipped && `${skipped} skipped`);
  }
}
