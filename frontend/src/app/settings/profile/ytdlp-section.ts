import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FORM_PARTS } from '../../ui/form-parts';
import { ProfileForm } from './profile-form';

@Component({
  selector: 'app-ytdlp-section',
  imports: [FORM_PARTS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <h2>yt-dlp</h2>
    <mat-form-field>
      <mat-label>Extra options</mat-label>
      <input
        matInput
        spellcheck="false"
        autocomplete="off"
        placeholder="--force-ipv4"
        [formControl]="fields().ytdlpOptions"
      />
      <mat-hint
        >As typed in a shell. Only options for the network, pacing and choice of streams.</mat-hint
      >
      <mat-error>{{ fields().ytdlpOptions.errors | fault }}</mat-error>
    </mat-form-field>
  `,
})
export class YtdlpSection {
  protected readonly fields = inject(ProfileForm).fields;
}
