import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import type { VideoKind } from '../../api/types';
import { KINDS } from '../../candidates/slot';
import { FORM_PARTS } from '../../ui/form-parts';
import { ProfileForm } from './profile-form';

@Component({
  selector: 'app-counts-section',
  imports: [FORM_PARTS, MatSlideToggle],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <div>
      <h2>Videos for each title</h2>
      <p class="muted small">
        How many of each kind. Extras go in the folders that media servers read.
      </p>
    </div>
    <div class="fields short">
      @for (kind of kinds; track kind) {
        @let control = fields().counts.controls[kind];
        <mat-form-field>
          <mat-label>{{ names[kind].many }}</mat-label>
          <input matInput type="number" min="0" max="20" [formControl]="control" />
          <mat-error>{{ control.errors | fault }}</mat-error>
        </mat-form-field>
      }
    </div>
    <mat-slide-toggle hideIcon [formControl]="fields().seasonTrailers">
      Season trailers
      <p class="muted small">One for each season that has a folder.</p>
    </mat-slide-toggle>
  `,
})
export class CountsSection {
  protected readonly fields = inject(ProfileForm).fields;
  protected readonly names = KINDS;
  protected readonly kinds = Object.keys(KINDS) as VideoKind[];
}
