import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { FORM_PARTS } from '../../ui/form-parts';
import { AUDIO_CODECS, CONTAINERS, VIDEO_CODECS } from './formats';
import { ProfileForm } from './profile-form';

@Component({
  selector: 'app-format-section',
  imports: [FORM_PARTS, MatSlideToggle],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <div>
      <h2>Format</h2>
      <p class="muted small">
        A stream that the site already has is copied. Any other is encoded, which is far slower.
      </p>
    </div>
    <div class="fields">
      @for (choice of choices; track choice.name) {
        @let control = fields()[choice.name];
        <mat-form-field>
          <mat-label>{{ choice.label }}</mat-label>
          <select matNativeControl [formControl]="control">
            @for (option of entries(choice.options); track option[0]) {
              <option [value]="option[0]">{{ option[1] }}</option>
            }
          </select>
          <mat-hint>{{ choice.hint }}</mat-hint>
          <mat-error>{{ control.errors | fault }}</mat-error>
        </mat-form-field>
      }
      <mat-form-field>
        <mat-label>Highest resolution</mat-label>
        <select matNativeControl [formControl]="fields().maxResolution">
          @for (height of resolutions; track height) {
            <option [ngValue]="height">{{ height ? height + 'p' : 'The best there is' }}</option>
          }
        </select>
        <mat-hint>The best picture up to this is taken.</mat-hint>
        <mat-error>{{ fields().maxResolution.errors | fault }}</mat-error>
      </mat-form-field>
    </div>
    <mat-form-field>
      <mat-label>Subtitle languages</mat-label>
      <input
        matInput
        spellcheck="false"
        placeholder="en, de"
        [formControl]="fields().subtitleLanguages"
      />
      <mat-hint>Codes such as en or pt-BR, embedded in the file. Empty means none.</mat-hint>
      <mat-error>{{ fields().subtitleLanguages.errors | fault }}</mat-error>
    </mat-form-field>
    <div class="fields">
      <mat-slide-toggle hideIcon [formControl]="fields().automaticSubtitles">
        Automatic captions
        <p class="muted small">Accept the site’s machine-made subtitles.</p>
      </mat-slide-toggle>
      <mat-slide-toggle hideIcon [formControl]="fields().embedMetadata">
        Embed metadata
        <p class="muted small">Write the video’s details into the file.</p>
      </mat-slide-toggle>
      <mat-slide-toggle hideIcon [formControl]="fields().upgradeResolution">
        Upgrade small trailers
        <p class="muted small">Look each month for a sharper copy.</p>
      </mat-slide-toggle>
    </div>
  `,
})
export class FormatSection {
  protected readonly fields = inject(ProfileForm).fields;
  protected readonly entries = Object.entries<string>;
  protected readonly resolutions = [360, 480, 720, 1080, 1440, 2160, 0];
  protected readonly choices = [
    {
      name: 'container',
      label: 'Container',
      options: CONTAINERS,
      hint: 'MP4 plays everywhere; MKV holds every codec.',
    },
    {
      name: 'videoCodec',
      label: 'Video codec',
      options: VIDEO_CODECS,
      hint: 'The site has H.264 up to 1080p, VP9 and often AV1.',
    },
    {
      name: 'audioCodec',
      label: 'Audio codec',
      options: AUDIO_CODECS,
      hint: 'The site has AAC and Opus.',
    },
  ] as const;
}
