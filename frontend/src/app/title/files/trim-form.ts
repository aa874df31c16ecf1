import {
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  type OnInit,
  output,
} from '@angular/core';
import { type AbstractControl, FormControl, FormGroup, Validators } from '@angular/forms';
import { Api } from '../../api/api';
import type { FileProbe, Trailer } from '../../api/types';
import { checkInPlace } from '../../ui/check-in-place';
import { FORM_PARTS, OUTLINED_FIELDS } from '../../ui/form-parts';
import { Submission } from '../../ui/submission';
import { Toasts } from '../../ui/toasts';
import { UnsavedChanges } from '../../ui/unsaved-changes';
import type { TitleState } from '../title-state';

const { required, min } = Validators;
const afterStart = ({ value, parent }: AbstractControl) =>
  value !== null && value <= parent?.get('start')?.value
    ? { message: 'The end must come after the start.' }
    : null;
/** Rounded down, so as never to pass the end of the file. */
const tenths = (seconds: number) => Math.floor(seconds * 10) / 10;

@Component({
  selector: 'app-trim-form',
  imports: [FORM_PARTS],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form class="stack" [formGroup]="form" (ngSubmit)="save()">
      <p class="muted small">
        Keeps the part between the two times, from the key frame before the start. The original goes
        to the recycle bin.
      </p>
      <div class="fields">
        @for (edge of edges; track edge.name) {
          @let control = form.controls[edge.name];
          <div class="stack tight" role="group" [attr.aria-label]="edge.label">
            <mat-form-field>
              <mat-label>{{ edge.label }}, in seconds</mat-label>
              <input matInput type="number" min="0" step="any" [formControl]="control" />
              <mat-error>{{ control.errors | fault }}</mat-error>
            </mat-form-field>
            @if (player(); as video) {
              <button matButton type="button" (click)="control.setValue(tenths(video.currentTime))">
                Use the player’s position
              </button>
            }
          </div>
        }
      </div>
      <app-submit-error [submission]="submission" />
      <div class="row">
        <button matButton="filled" disabledInteractive [disabled]="submission.busy()">
          {{ submission.busy() ? 'Trimming…' : 'Trim the file' }}
        </button>
        <button matButton type="button" (click)="done.emit()">Cancel</button>
      </div>
    </form>
  `,
  styles: `
    .fields {
      --field-width: 13rem;
      max-width: 32rem;
      button {
        justify-self: start;
      }
    }
  `,
})
export class TrimForm implements OnInit {
  private readonly api = inject(Api);
  private readonly toasts = inject(Toasts);

  readonly state = input.required<TitleState>();
  readonly trailer = input.required<Trailer>();
  readonly player = input<HTMLVideoElement>();
  readonly done = output();

  protected readonly tenths = tenths;
  protected readonly edges = [
    { name: 'start', label: 'Start' },
    { name: 'end', label: 'End' },
  ] as const;
  protected readonly form = new FormGroup({
    start: new FormControl<number | null>(0, [required, min(0)]),
    end: new FormControl<number | null>(null, [required, afterStart]),
  });
  protected readonly submission = new Submission(this.form);
  protected readonly unsaved = new UnsavedChanges(this.form);

  constructor() {
    checkInPlace('trim', this.form, () => this.form.value);
  }

  ngOnInit(): void {
    void this.offerEnd();
  }

  protected save(): Promise<void> {
    return this.submission.run(async () => {
      const { start, end } = this.form.getRawValue();
      await this.state().trimFile(this.trailer().id, { start: Number(start), end: Number(end) });
      this.done.emit();
      await this.toasts.show('File trimmed. The original is in the recycle bin.');
    });
  }

  /** A file found on disk has no known length. If it cannot be read, trimming will say why. */
  private async offerEnd(): Promise<void> {
    const { id, duration } = this.trailer();
    const probed = () => this.api.get<FileProbe>(`trailers/${id}/probe`).catch(() => undefined);
    const seconds = duration ?? (await probed())?.duration;
    const { end } = this.form.controls;
    if (seconds && end.value === null) end.setValue(tenths(seconds));
  }
}
