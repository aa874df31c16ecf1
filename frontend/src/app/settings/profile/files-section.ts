import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { FORM_PARTS } from '../../ui/form-parts';
import { ProfileForm } from './profile-form';

@Component({
  selector: 'app-files-section',
  imports: [FORM_PARTS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <div>
      <h2>Files</h2>
      <p class="muted small">A name can use {{ placeholders }}.</p>
    </div>
    <mat-form-field
      ><mat-label>File name for films</mat-label>
      <input matInput spellcheck="false" [formControl]="fields().movieFileName" />
      <mat-hint>Within the film’s folder.</mat-hint>
      <mat-error>{{ fields().movieFileName.errors | fault }}</mat-error></mat-form-field
    >
    <mat-form-field
      ><mat-label>File name for series</mat-label>
      <input matInput spellcheck="false" [formControl]="fields().seriesFileName" />
      <mat-hint>Within the series’ folder.</mat-hint>
      <mat-error>{{ fields().seriesFileName.errors | fault }}</mat-error></mat-form-field
    >
    @for (warning of warnings(); track warning) {
      <app-notice tone="warning">{{ warning }}</app-notice>
    }
    <mat-form-field
      ><mat-label>Highest resolution</mat-label>
      <select matNativeControl [formControl]="fields().maxResolution">
        @for (height of resolutions; track height) {
          <option [ngValue]="height">{{ height }}p</option>
        }
      </select>
      <mat-hint>The best picture up to this is taken.</mat-hint></mat-form-field
    >
  `,
})
export class FilesSection {
  readonly warnings = input.required<string[]>();

  protected readonly fields = inject(ProfileForm).fields;
  protected readonly placeholders = '{title}, {year}, {media_filename} and {ext}';
  protected readonly resolutions = [360, 480, 720, 1080, 1440, 2160];
}
