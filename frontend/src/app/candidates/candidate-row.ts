import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Candidate } from '../api/types';
import { formatDuration, formatFacts } from '../ui/format';
import { Icon } from '../ui/icon';
import { languageName } from '../ui/languages';
import type { Tone } from '../ui/tone';

const OUTCOMES: Record<Candidate['outcome'], { label: string; tone: Tone }> = {
  downloaded: { label: 'Downloaded', tone: 'good' },
  failed: { label: 'Failed', tone: 'danger' },
  rejected: { label: 'Ruled out', tone: 'warning' },
  doubtful: { label: 'Doubtful', tone: 'info' },
  blocked: { label: 'Blocked', tone: 'danger' },
  untried: { label: 'Not tried', tone: 'muted' },
};

/** A video, and how it was judged. Its children are what can be done with it. */
@Component({
  selector: 'app-candidate-row',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight' },
  template: `
    <header>
      <h3>
        {{ candidate().title }}
        @if (candidate().url; as url) {
          <a
            target="_blank"
            rel="noreferrer"
            [href]="url"
            [attr.aria-label]="'Open ' + candidate().title"
            ><app-icon name="external"
          /></a>
        }
      </h3>
      <span class="badge" [attr.data-tone]="outcome().tone">{{ outcome().label }}</span>
    </header>
    <p class="muted small">{{ facts() }}</p>
    @if (candidate().error; as error) {
      <p class="toned small" data-tone="danger">{{ error }}</p>
    }
    <ul class="row small" aria-label="Reasons">
      @for (reason of reasons(); track $index) {
        <li>
          @if (reason.rejects) {
            <span class="toned" data-tone="danger">{{ reason.text }}</span>
          } @else {
            @if (reason.points !== 0) {
              <b class="toned" [attr.data-tone]="reason.points > 0 ? 'good' : 'warning'"
                >{{ signed.format(reason.points) }}&nbsp;</b
              >
            }
            {{ reason.text }}
          }
        </li>
      }
    </ul>
    <ng-content />
  `,
  styles: `
    header {
      display: flex;
      align-items: start;
      justify-content: space-between;
      gap: var(--space-3);
    }
    app-icon {
      --icon-size: 1em;
      vertical-align: -0.125em;
    }
    .row {
      gap: var(--space-1);
    }
    li {
      padding: 1px var(--space-2);
      border: 1px solid color-mix(in srgb, var(--line-strong) 35%, transparent);
      border-radius: var(--radius);
    }
  `,
})
export class CandidateRow {
  readonly candidate = input.required<Candidate>();

  protected readonly signed = new Intl.NumberFormat('en', {
    signDisplay: 'always',
    maximumFractionDigits: 1,
  });
  protected readonly outcome = computed(() => OUTCOMES[this.candidate().outcome]);
  protected readonly reasons = computed(() =>
    [...this.candidate().reasons].sort((a, b) => Number(b.rejects) - Number(a.rejects)),
  );
  protected readonly facts = computed(() => {
    const { channel, duration, spoken, source, score } = this.candidate();
    return formatFacts(
      channel,
      duration && formatDuration(duration),
      spoken && languageName(spoken),
      `source: ${source}`,
      `score ${Math.round(score)}`,
    );
  });
}
