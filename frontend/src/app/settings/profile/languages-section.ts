import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { FaultPipe } from '../../ui/fault-pipe';
import { LanguageList } from './language-list';
import { ProfileForm } from './profile-form';

@Component({
  selector: 'app-languages-section',
  imports: [FaultPipe, LanguageList, MatSlideToggle, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <div>
      <h2>Languages</h2>
      <p class="muted small">
        The most wanted first. Without “Any language”, a title with no video in these gets none.
      </p>
    </div>
    <app-language-list [languages]="languages()" (changed)="set($event)" />
    @if (fields().languages.errors; as errors) {
      <p class="toned small" data-tone="danger">{{ errors | fault }}</p>
    }
    <mat-slide-toggle hideIcon [formControl]="fields().replaceFallbacks">
      Replace fallbacks
      <p class="muted small">
        Look each month for a video in a more wanted language, and swap it in.
      </p>
    </mat-slide-toggle>
  `,
})
export class LanguagesSection {
  protected readonly fields = inject(ProfileForm).fields;
  protected readonly languages = computed(() => this.fields().languages.value);

  protected set(languages: string[]): void {
    this.fields().languages.markAsDirty();
    this.fields().languages.setValue(languages);
  }
}
