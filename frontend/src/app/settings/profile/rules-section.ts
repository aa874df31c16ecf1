import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FORM_PARTS } from '../../ui/form-parts';
import { ProfileForm } from './profile-form';

@Component({
  selector: 'app-rules-section',
  imports: [FORM_PARTS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <div>
      <h2>Rules</h2>
      <p class="muted small">
        A video that breaks a rule is rejected. Put each word or channel on a line of its own.
      </p>
    </div>
    <div class="fields">
      @for (list of lists; track list.name) {
        @let control = fields()[list.name];
        <mat-form-field>
          <mat-label>{{ list.label }}</mat-label>
          <textarea matInput rows="3" spellcheck="false" [formControl]="control"></textarea>
          <mat-hint>{{ list.hint }}</mat-hint>
          <mat-error>{{ control.errors | fault }}</mat-error>
        </mat-form-field>
      }
      @for (bound of bounds; track bound.name) {
        @let control = fields()[bound.name];
        <mat-form-field>
          <mat-label>{{ bound.label }}, in seconds</mat-label>
          <input matInput type="number" [formControl]="control" />
          <mat-hint>For trailers and teasers. Empty leaves it to Teasarr.</mat-hint>
          <mat-error>{{ control.errors | fault }}</mat-error>
        </mat-form-field>
      }
    </div>
  `,
})
export class RulesSection {
  protected readonly fields = inject(ProfileForm).fields;
  protected readonly lists = [
    {
      name: 'includeWords',
      label: 'Required words',
      hint: 'All must be in the video’s name. a||b means either.',
    },
    {
      name: 'excludeWords',
      label: 'Excluded words',
      hint: 'None may be in its name. a&&b means both together.',
    },
    {
      name: 'allowedChannels',
      label: 'Allowed channels',
      hint: 'Names, @handles or ids. If you give any, no other will do.',
    },
    { name: 'blockedChannels', label: 'Blocked channels', hint: 'Nothing is picked from these.' },
  ] as const;
  protected readonly bounds = [
    { name: 'minSeconds', label: 'Shortest' },
    { name: 'maxSeconds', label: 'Longest' },
  ] as const;
}
