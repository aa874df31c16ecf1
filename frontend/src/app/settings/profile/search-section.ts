import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FORM_PARTS } from '../../ui/form-parts';
import { ProfileForm } from './profile-form';

@Component({
  selector: 'app-search-section',
  imports: [FORM_PARTS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <h2>Search</h2>
    <mat-form-field
      ><mat-label>Search template</mat-label>
      <input
        matInput
        spellcheck="false"
        placeholder="{title} {year} {kind}"
        [formControl]="fields().searchQuery"
      />
      <mat-hint
        >Empty means the usual words in each language. You can use {{ placeholders }}.</mat-hint
      >
      <mat-error>{{ fields().searchQuery.errors | fault }}</mat-error></mat-form-field
    >
  `,
})
export class SearchSection {
  protected readonly fields = inject(ProfileForm).fields;
  protected readonly placeholders =
    '{title}, {year}, {kind}, {season}, {language}, {is_movie} and {studio}';
}
