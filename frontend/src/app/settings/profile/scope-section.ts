import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { FilterBuilder } from '../../filters/filter-builder';
import { FORM_PARTS } from '../../ui/form-parts';
import { ProfileForm } from './profile-form';

@Component({
  selector: 'app-scope-section',
  imports: [FORM_PARTS, FilterBuilder, MatSlideToggle],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <section class="card stack">
      <div class="fields">
        <mat-form-field>
          <mat-label>Profile name</mat-label>
          <input matInput autocomplete="off" [formControl]="fields().name" />
          <mat-hint>Shown beside the files that it makes.</mat-hint>
          <mat-error>{{ fields().name.errors | fault }}</mat-error>
        </mat-form-field>
        <mat-form-field>
          <mat-label>Priority</mat-label>
          <input matInput type="number" min="0" max="1000" [formControl]="fields().priority" />
          <mat-hint>Of the profiles that match a title, the highest goes first.</mat-hint>
          <mat-error>{{ fields().priority.errors | fault }}</mat-error>
        </mat-form-field>
      </div>
      <mat-slide-toggle hideIcon [formControl]="fields().enabled">
        Enabled
        <p class="muted small">When off, it fetches only what you ask for by hand.</p>
      </mat-slide-toggle>
    </section>
    <section class="card stack">
      <div>
        <h2>Titles</h2>
        <p class="muted small">Which titles it serves. With no rule, it serves them all.</p>
      </div>
      <app-filter-builder [control]="fields().filter" />
    </section>
  `,
})
export class ScopeSection {
  protected readonly fields = inject(ProfileForm).fields;
}
