import { ChangeDetectionStrategy, Component, inject, type Injector } from '@angular/core';
import { NonNullableFormBuilder, Validators } from '@angular/forms';
import {
  MAT_DIALOG_DATA,
  MatDialog,
  MatDialogModule,
  MatDialogRef,
} from '@angular/material/dialog';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { firstValueFrom } from 'rxjs';
import { Api } from '../api/api';
import type { MediaKind, View } from '../api/types';
import { FilterBuilder } from '../filters/filter-builder';
import { filterControl } from '../filters/filter-control';
import { checkInPlace } from '../ui/check-in-place';
import { confirmed } from '../ui/confirm-dialog';
import { FORM_PARTS, OUTLINED_FIELDS } from '../ui/form-parts';
import { Submission } from '../ui/submission';
import { Toasts } from '../ui/toasts';
import { FORM_DIALOG, UnsavedChanges } from '../ui/unsaved-changes';

interface Subject {
  kind: MediaKind;
  view?: View;
}

type Outcome = View | 'deleted';

@Component({
  selector: 'app-view-dialog',
  imports: [FORM_PARTS, FilterBuilder, MatDialogModule, MatSlideToggle],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './view-dialog.html',
  styles: `
    .danger {
      margin-right: auto;
    }
  `,
})
export class ViewDialog {
  private readonly api = inject(Api);
  private readonly dialog = inject(MatDialog);
  private readonly self = inject<MatDialogRef<ViewDialog, Outcome>>(MatDialogRef);
  private readonly toasts = inject(Toasts);

  protected readonly data = inject<Subject>(MAT_DIALOG_DATA);
  protected readonly form = inject(NonNullableFormBuilder).group({
    name: [this.data.view?.name ?? '', Validators.required],
    shared: [this.data.view?.kind === null],
    filter: filterControl(this.data.view?.filter),
  });
  protected readonly submission = new Submission(this.form);
  protected readonly unsaved = new UnsavedChanges(this.form);

  constructor() {
    checkInPlace('view', this.form, () => this.form.value);
  }

  protected save(): Promise<void> {
    return this.submission.run(async () => {
      const { shared, ...values } = this.form.getRawValue();
      const { view, kind } = this.data;
      const body = { ...values, kind: shared ? null : kind };
      this.self.close(
        await (view
          ? this.api.put<View>(`views/${view.id}`, body)
          : this.api.post<View>('views', body)),
      );
    });
  }

  protected async remove({ id, name }: View): Promise<void> {
    const question = {
      heading: `Delete ${name}?`,
      consequence: 'Only the view goes. Its titles and their files stay.',
      action: 'Delete',
    };
    if (!(await confirmed(this.dialog, question))) return;
    const deletion = this.api.delete(`views/${id}`).then(() => this.self.close('deleted'));
    await this.toasts.report(deletion, `Deleted ${name}.`);
  }
}

export function editView(injector: Injector, data: Subject): Promise<Outcome | undefined> {
  const opened = injector.get(MatDialog).open<ViewDialog, Subject, Outcome>(ViewDialog, {
    ...FORM_DIALOG,
    data,
    injector,
    width: '48rem',
  });
  return firstValueFrom(opened.afterClosed());
}
