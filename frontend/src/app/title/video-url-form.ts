import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { type FormGroupDirective, NonNullableFormBuilder, Validators } from '@angular/forms';
import type { Standing } from '../api/types';
import { slotName } from '../candidates/slot';
import { checkInPlace } from '../ui/check-in-place';
import { FORM_PARTS, OUTLINED_FIELDS } from '../ui/form-parts';
import { Submission } from '../ui/submission';
import { Toasts } from '../ui/toasts';
import { UnsavedChanges } from '../ui/unsaved-changes';
import type { TitleState } from './title-state';

@Component({
  selector: 'app-video-url-form',
  imports: [FORM_PARTS],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form #shown="ngForm" class="card stack" [formGroup]="form" (ngSubmit)="pin(shown)">
      <div>
        <h2>Choose the video yourself</h2>
        <p class="muted small">{{ slotName(standing()) }}</p>
      </div>
      @if (standing().pinnedUrl; as url) {
        <p class="small">
          Pinned: <a target="_blank" rel="noreferrer" [href]="url">{{ url }}</a>
        </p>
      }
      <mat-form-field>
        <mat-label>Video URL</mat-label>
        <input matInput formControlName="url" inputmode="url" autocomplete="off" />
        <mat-hint>Any address that yt-dlp can read.</mat-hint>
        <mat-error>{{ form.controls.url.errors | fault }}</mat-error>
      </mat-form-field>
      <app-submit-error [submission]="submission" />
      <div class="row">
        <button matButton="tonal" disabledInteractive [disabled]="submission.busy()">
          Use this video
        </button>
        @if (standing().pinnedUrl) {
          <button matButton type="button" (click)="unpin()">Remove pin</button>
        }
      </div>
    </form>
  `,
})
export class VideoUrlForm {
  private readonly toasts = inject(Toasts);

  readonly state = input.required<TitleState>();
  readonly standing = input.required<Standing>();

  protected readonly slotName = slotName;
  protected readonly form = inject(NonNullableFormBuilder).group({
    url: ['', Validators.required],
  });
  protected readonly submission = new Submission(this.form);
  protected readonly unsaved = new UnsavedChanges(this.form);

  constructor() {
    checkInPlace('download', this.form, () => ({ url: this.form.controls.url.value.trim() }));
  }

  protected pin(shown: FormGroupDirective): Promise<void> {
    return this.submission.run(async () => {
      await this.state().pin(this.standing(), this.form.controls.url.value.trim());
      shown.resetForm();
      await this.toasts.show('Video pinned to this title.');
    });
  }

  protected unpin(): Promise<void> {
    return this.toasts.report(this.state().unpin(this.standing()), 'Pin removed.');
  }
}
