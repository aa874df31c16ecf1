import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Api } from '../../api/api';
import { draftQuery } from '../../api/draft-query';
import type { Placeholder, ProfilePreview } from '../../api/types';
import { liveQuery } from '../../live/live-query';
import { FORM_PARTS } from '../../ui/form-parts';
import { LoadState } from '../../ui/load-state';
import { ProfileForm } from './profile-form';

@Component({
  selector: 'app-files-section',
  imports: [FORM_PARTS, LoadState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <div>
      <h2>Files</h2>
      <p class="muted small">Where new files go. Those already there stay as they are.</p>
    </div>
    @for (template of templates; track template.name) {
      @let control = fields()[template.name];
      <mat-form-field>
        <mat-label>{{ template.label }}</mat-label>
        <input matInput spellcheck="false" autocomplete="off" [formControl]="control" />
        <mat-hint>{{ template.hint }}</mat-hint>
        <mat-error>{{ control.errors | fault }}</mat-error>
      </mat-form-field>
    }
    @if (preview().value; as shown) {
      <dl class="examples small" aria-live="polite" aria-label="Examples">
        <dt class="muted">A film</dt>
        <dd>
          <code>{{ shown.movie }}</code>
        </dd>
        <dt class="muted">A series</dt>
        <dd>
          <code>{{ shown.series }}</code>
        </dd>
      </dl>
      @for (warning of shown.warnings; track $index) {
        <app-notice tone="warning">{{ warning }}</app-notice>
      }
    } @else if (preview().error; as error) {
      <app-notice tone="warning">{{ error }}</app-notice>
    }
    <details>
      <summary>Placeholders</summary>
      @if (placeholders.value(); as all) {
        <dl class="small">
          @for (placeholder of all; track placeholder.token) {
            <dt>
              <code>{{ placeholder.token }}</code>
            </dt>
            <dd class="muted">{{ placeholder.meaning }}</dd>
          }
        </dl>
      } @else {
        <app-load-state [query]="placeholders" />
      }
    </details>
  `,
  styles: `
    dl {
      display: grid;
      grid-template-columns: max-content 1fr;
      align-items: baseline;
      gap: var(--space-1) var(--space-4);
    }
    details dl {
      margin-top: var(--space-2);
    }
    .examples {
      padding: var(--space-3) var(--space-4);
      border-radius: var(--radius);
      background: var(--page);
    }
    code {
      font-size: 1em;
    }
  `,
})
export class FilesSection {
  private readonly api = inject(Api);

  protected readonly fields = inject(ProfileForm).fields;
  protected readonly placeholders = liveQuery({
    load: () => this.api.get<Placeholder[]>('profiles/placeholders'),
  });
  protected readonly templates = [
    {
      name: 'movieFileName',
      label: 'File name for films',
      hint: 'Within the film’s folder, or the separate one.',
    },
    {
      name: 'seriesFileName',
      label: 'File name for series',
      hint: 'Within the series’ folder, or the separate one.',
    },
    {
      name: 'trailerFolder',
      label: 'Separate trailer folder',
      hint: 'Such as /trailers/{title} ({year}). Empty means the title’s own folder.',
    },
  ] as const;
  protected readonly preview = draftQuery(
    () => {
      const { movieFileName, seriesFileName, trailerFolder, container } = this.fields();
      return {
        movieFileName: movieFileName.value,
        seriesFileName: seriesFileName.value,
        trailerFolder: trailerFolder.value,
        // Only the names are in question here, and these codecs fit every container.
        ...{ container: container.value, videoCodec: 'keep', audioCodec: 'keep' },
      };
    },
    (draft) => this.api.post<ProfilePreview>('profiles/preview', draft),
  );
}
