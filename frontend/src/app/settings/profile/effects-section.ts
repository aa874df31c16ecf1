import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { FORM_PARTS } from '../../ui/form-parts';
import { ProfileForm } from './profile-form';

@Component({
  selector: 'app-effects-section',
  imports: [FORM_PARTS, MatSlideToggle],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <div>
      <h2>Sound and picture</h2>
      <p class="muted small">A stream that is changed has to be encoded.</p>
    </div>
    <mat-form-field>
      <mat-label>Volume, in percent</mat-label>
      <input matInput type="number" min="1" max="200" [formControl]="fields().volume" />
      <mat-hint>100 leaves it as it is.</mat-hint>
      <mat-error>{{ fields().volume.errors | fault }}</mat-error>
    </mat-form-field>
    <div class="fields">
      @for (option of options; track option.name) {
        @let control = fields()[option.name];
        <mat-slide-toggle hideIcon [formControl]="control">
          {{ option.label }}
          <p class="muted small">{{ option.hint }}</p>
          @if (control.errors; as errors) {
            <p class="toned small" data-tone="danger" role="alert">{{ errors | fault }}</p>
          }
        </mat-slide-toggle>
      }
    </div>
  `,
  styles: `
    mat-form-field {
      max-width: 14rem;
    }
  `,
})
export class EffectsSection {
  protected readonly fields = inject(ProfileForm).fields;
  protected readonly options = [
    {
      name: 'normaliseLoudness',
      label: 'Normalise loudness',
      hint: 'Make every video as loud as the next.',
    },
    {
      name: 'trimSilence',
      label: 'Trim a silent tail',
      hint: 'Cut the end card that follows the last sound.',
    },
    {
      name: 'cropBlackBars',
      label: 'Crop black bars',
      hint: 'Remove bars that are part of the picture.',
    },
    {
      name: 'sponsorBlock',
      label: 'SponsorBlock',
      hint: 'Cut what it marks as an advert, intro or outro.',
    },
  ] as const;
}
