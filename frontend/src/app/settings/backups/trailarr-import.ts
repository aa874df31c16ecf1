import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import { Api } from '../../api/api';
import type { TrailarrReport } from '../../api/types';
import { FORM_PARTS, OUTLINED_FIELDS } from '../../ui/form-parts';
import { Submission } from '../../ui/submission';

/** A dry run always comes first: the import may end this session, and its report with it. */
@Component({
  selector: 'app-trailarr-import',
  imports: [FORM_PARTS],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './trailarr-import.html',
})
export class TrailarrImport {
  private readonly api = inject(Api);

  protected readonly form = new FormGroup({
    folder: new FormControl('', { nonNullable: true, validators: Validators.required }),
  });
  protected readonly submission = new Submission(this.form);
  protected readonly report = signal<TrailarrReport | undefined>(undefined);

  protected send(dryRun: boolean): Promise<void> {
    return this.submission.run(async () => {
      this.report.set(
        await this.api.post<TrailarrReport>('import/trailarr', { ...this.form.value, dryRun }),
      );
    });
  }
}
