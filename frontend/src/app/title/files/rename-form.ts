import {
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  type OnInit,
  output,
} from '@angular/core';
import { NonNullableFormBuilder, Validators } from '@angular/forms';
import type { Trailer } from '../../api/types';
import { checkInPlace } from '../../ui/check-in-place';
import { FORM_PARTS, OUTLINED_FIELDS } from '../../ui/form-parts';
import { Submission } from '../../ui/submission';
import { Toasts } from '../../ui/toasts';
import { UnsavedChanges } from '../../ui/unsaved-changes';
import type { TitleState } from '../title-state';

@Component({
  selector: 'app-rename-form',
  imports: [FORM_PARTS],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form class="stack" [formGroup]="form" (ngSubmit)="save()">
      <mat-form-field>
        <mat-label>File name</mat-label>
        <input matInput formControlName="name" spellcheck="false" autocomplete="off" />
        <mat-hint>It stays in its folder. Media servers know a trailer by its ending.</mat-hint>
        <mat-error>{{ form.controls.name.errors | fault }}</mat-error>
      </mat-form-field>
      <app-submit-error [submission]="submission" />
      <div class="row">
        <button matButton="filled" disabledInteractive [disabled]="submission.busy()">
          Rename the file
        </button>
        <button matButton type="button" (click)="done.emit()">Cancel</button>
      </div>
    </form>
  `,
})
export class RenameForm implements OnInit {
  private readonly toasts = inject(Toasts);

  readonly state = input.required<TitleState>();
  readonly trailer = input.required<Trailer>();
  readonly done = output();

  protected readonly form = inject(NonNullableFormBuilder).group({
    name: ['', Validators.required],
  });
  protected readonly submission = new Submission(this.form);
  protected readonly unsaved = new UnsavedChanges(this.form);

  constructor() {
    checkInPlace('rename', this.form, () => ({ ...this.form.value, path: this.trailer().path }));
  }

  ngOnInit(): void {
    this.form.reset({ name: this.trailer().path.split('/').pop() });
  }

  protected save(): Promise<void> {
    return this.submission.run(async () => {
      await this.state().renameFile(this.trailer().id, this.form.getRawValue().name.trim());
      this.done.emit();
      await this.toasts.show('File renamed.');
    });
  }
}
