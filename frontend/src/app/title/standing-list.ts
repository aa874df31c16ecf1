import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { MatButton } from '@angular/material/button';
import type { Standing } from '../api/types';
import { slotKey, slotName } from '../candidates/slot';
import { JobRow } from '../queue/job-row';
import { formatFacts } from '../ui/format';
import { Moment } from '../ui/moment';
import { Toasts } from '../ui/toasts';
import type { TitleState } from './title-state';

/** A sentence for each profile, kind of video and season. */
@Component({
  selector: 'app-standing-list',
  imports: [JobRow, MatButton, Moment],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'list' },
  template: `
    <h2>Where it stands</h2>
    @for (standing of standings(); track slotKey(standing)) {
      <section class="stack" [attr.aria-label]="slotName(standing)">
        <div class="row spread">
          <div class="words">
            <div class="row">
              <h3>{{ slotName(standing) }}</h3>
              <span class="muted small">{{ facts(standing) }}</span>
              @if (standing.needsReview) {
                <span class="badge" data-tone="warning">Needs review</span>
              }
            </div>
            <p aria-live="polite">
              {{ standing.summary }}
              @if (standing.nextAttemptAt && !standing.job) {
                <span class="muted"
                  >Teasarr looks again <app-moment [at]="standing.nextAttemptAt" />.</span
                >
              }
            </p>
          </div>
          @if (standings().length > 1) {
            <div class="row">
              @if (standing.have < standing.want && !standing.job) {
                <button matButton type="button" (click)="download(standing)">Download</button>
              }
              <button
                type="button"
                [matButton]="standing === chosen() ? 'tonal' : 'text'"
                [attr.aria-pressed]="standing === chosen()"
                (click)="choose.emit(standing)"
              >
                Candidates
              </button>
            </div>
          }
        </div>
        @if (standing.job) {
          <app-job-row [job]="standing.job" [named]="false" />
        }
      </section>
    }
  `,
  styles: `
    :host {
      display: block;
    }
    .words {
      flex: 1 1 10rem;
    }
  `,
})
export class StandingList {
  private readonly toasts = inject(Toasts);

  readonly state = input.required<TitleState>();
  readonly standings = input.required<Standing[]>();
  readonly chosen = input.required<Standing>();
  readonly choose = output<Standing>();

  protected readonly slotKey = slotKey;
  protected readonly slotName = slotName;
  private readonly manyProfiles = computed(
    () => new Set(this.standings().map(({ profileId }) => profileId)).size > 1,
  );

  protected facts({ have, want, profileName }: Standing): string {
    return formatFacts(want > 1 && `${have} of ${want}`, this.manyProfiles() && profileName);
  }

  protected download(standing: Standing): Promise<void> {
    return this.toasts.report(this.state().download(standing));
  }
}
