import { Clipboard } from '@angular/cdk/clipboard';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  signal,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import type { Standing } from '../api/types';
import { CandidateRow } from '../candidates/candidate-row';
import { embedUrl } from '../candidates/embed-url';
import { slotKey, slotName } from '../candidates/slot';
import { VideoPreview } from '../candidates/video-preview';
import { Icon } from '../ui/icon';
import { Toasts } from '../ui/toasts';
import type { TitleState } from './title-state';

/** Most of what a search finds is plainly something else, so only the first few such are open. */
const ALWAYS_SHOWN = 4;

/** The videos that were considered for one slot, and the ways to overrule the choice. */
@Component({
  selector: 'app-candidate-list',
  imports: [CandidateRow, Icon, MatButton, VideoPreview],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'list' },
  templateUrl: './candidate-list.html',
  styles: `
    :host {
      display: block;
    }
    header {
      gap: var(--space-2);
    }
    h2 span {
      font-weight: 500;
    }
    .filters > input {
      flex-basis: 10rem;
    }
    .actions {
      margin: 0 calc(-1 * var(--space-3)) calc(-1 * var(--space-1));
    }
  `,
})
export class CandidateList {
  private readonly clipboard = inject(Clipboard);
  private readonly toasts = inject(Toasts);

  readonly state = input.required<TitleState>();
  readonly standing = input.required<Standing>();

  protected readonly embedUrl = embedUrl;
  protected readonly slotName = slotName;
  protected readonly previewed = signal<string | undefined>(undefined);
  private readonly key = computed(
    () => `${this.state().media.value()?.id}/${slotKey(this.standing())}`,
  );
  protected readonly showsAll = linkedSignal({ source: this.key, computation: () => false });
  protected readonly shown = computed(() =>
    this.standing().candidates.filter(
      ({ outcome }, index) => this.showsAll() || index < ALWAYS_SHOWN || outcome !== 'rejected',
    ),
  );
  protected readonly uncopied = linkedSignal<string, string | undefined>({
    source: this.key,
    computation: () => undefined,
  });

  protected use(url: string): Promise<void> {
    return this.toasts.report(this.state().pin(this.standing(), url), 'Queued for download.');
  }

  protected reject(url: string): Promise<void> {
    return this.toasts.report(this.state().block(url), 'Blocked for this title.');
  }

  protected unblock(url: string): Promise<void> {
    return this.toasts.report(this.state().unblock(url), 'Unblocked.');
  }

  protected search(event: Event, words: string): Promise<void> {
    event.preventDefault();
    const queued = this.state().search(this.standing(), words);
    return this.toasts.report(queued, 'Search queued. Its results will show here.');
  }

  protected copyCase(): Promise<void> {
    return this.toasts.report(this.copy());
  }

  // The CDK's way works on plain http, but a browser may refuse it so long after the click.
  private async copy(): Promise<void> {
    const line = await this.state().caseLine(this.standing());
    const copied = this.clipboard.copy(line);
    this.uncopied.set(copied ? undefined : line);
    if (copied) await this.toasts.show('Case copied. Give it to teasarr pick.');
  }
}
