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
      <mat-form-field
        ><mat-label>Required words</mat-label>
        <textarea
          matInput
          rows="3"
          spellcheck="false"
          [formControl]="fields().includeWords"
        ></textarea>
        <mat-hint>All must be in the video’s name. a||b means either.</mat-hint>
        <mat-error>{{ fields().includeWords.errors | fault }}</mat-error></mat-form-field
      >
      <mat-form-field
        ><mat-label>Excluded words</mat-label>
        <textarea
          matInput
          rows="3"
          spellcheck="false"
          [formControl]="fields().excludeWords"
        ></textarea>
        <mat-hint>None may be in its name. a&amp;&amp;b means both together.</mat-hint>
        <mat-error>{{ fields().excludeWords.errors | fault }}</mat-error></mat-form-field
      >
      <mat-form-field
        ><mat-label>Allowed channels</mat-label>
        <textarea
          matInput
          rows="3"
          spellcheck="false"
          [formControl]="fields().allowedChannels"
        ></textarea>
        <mat-hint>Names, &#64;handles or ids. If you give any, no other will do.</mat-hint>
        <mat-error>{{ fields().allowedChannels.errors | fault }}</mat-error></mat-form-field
      >
      <mat-form-field
        ><mat-label>Blocked channels</mat-label>
        <textarea
          matInput
          rows="3"
          spellcheck="false"
          [formControl]="fields().blockedChannels"
        ></textarea>
        <mat-hint>Nothing is picked from these.</mat-hint>
        <mat-error>{{ fields().blockedChannels.errors | fault }}</mat-error></mat-form-field
      >
      <mat-form-field
        ><mat-label>Shortest, in seconds</mat-label>
        <input matInput type="number" [formControl]="fields().minSeconds" />
        <mat-hint>For trailers and teasers. Empty leaves it to Teasarr.</mat-hint>
        <mat-error>{{ fields().minSeconds.errors | fault }}</mat-error></mat-form-field
      >
      <mat-form-field
        ><mat-label>Longest, in seconds</mat-label>
        <input matInput type="number" [formControl]="fields().maxSeconds" />
        <mat-hint>For trailers and teasers. Empty leaves it to Teasarr.</mat-hint>
        <mat-error>{{ fields().maxSeconds.errors | fault }}</mat-error></mat-form-field
      >
    </div>
  `,
})
export class RulesSection {
  protected readonly fields = inject(ProfileForm).fields;
}
