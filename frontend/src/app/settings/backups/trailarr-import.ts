import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatFormFieldModule } from '@angular/material/form-field';
import { MatInput } from '@angular/material/input';
import { Api } from '../../api/api';
import type { TrailarrReport } from '../../api/types';
import { Notice } from '../../ui/notice';
import { Submission } from '../../ui/submission';

/** A dry run always comes first: the import may end this session, and its report with it. */
@Component({
  selector: 'app-trailarr-import',
  imports: [MatButton, MatFormFieldModule, MatInput, Notice, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './trailarr-import.html',
  styles: `
    li {
      overflow-wrap: anywhere;
    }
  `,
})
export class TrailarrImport {
  private readonly api = inject(Api);

  protected readonly form = new FormGroup({ folder: new FormControl('', { nonNullable: true }) });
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
