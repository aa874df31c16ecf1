import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  Injector,
  signal,
} from '@angular/core';
import { MAT_DIALOG_DATA, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { Api } from '../../api/api';
import type { Connection, ConnectionTest, PathMapping } from '../../api/types';
import { checkInPlace } from '../../ui/check-in-place';
import { FORM_PARTS, OUTLINED_FIELDS } from '../../ui/form-parts';
import { Meter } from '../../ui/meter';
import { Submission } from '../../ui/submission';
import { UnsavedChanges } from '../../ui/unsaved-changes';
import { ConnectionFields } from './connection-fields';
import { ConnectionForm } from './connection-form';
import { LibraryPicker } from './library-picker';
import { MappingList } from './mapping-list';
import { TestResult } from './test-result';

/** Adds a connection, or edits the one given as its data. Closes with what was saved. */
@Component({
  selector: 'app-connection-dialog',
  imports: [
    ConnectionFields,
    FORM_PARTS,
    LibraryPicker,
    MappingList,
    MatDialogModule,
    MatSlideToggle,
    Meter,
    TestResult,
  ],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './connection-dialog.html',
  styles: `
    .content {
      padding-top: var(--space-2);
    }
    .test {
      margin-right: auto;
    }
    @media (width < 30rem) {
      mat-dialog-actions button.force {
        flex-basis: 100%;
        order: 1;
        margin-left: 0 !important;
      }
    }
    mat-dialog-actions {
      row-gap: var(--space-2);
      padding-inline: var(--space-5);
    }
  `,
})
export class ConnectionDialog {
  private readonly api = inject(Api);
  private readonly dialog = inject(MatDialogRef);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);

  protected readonly saved = inject<Connection | null>(MAT_DIALOG_DATA) ?? undefined;
  protected readonly form = new ConnectionForm(this.saved);
  protected readonly submission = new Submission(this.form.group);
  protected readonly unsaved = new UnsavedChanges(this.form.group);
  protected readonly tested = signal<ConnectionTest | undefined>(undefined);
  protected readonly libraries = signal<ConnectionTest['libraries']>([]);
  protected readonly canForce = computed(() => this.submission.errorCode()?.startsWith('folder-'));

  constructor() {
    checkInPlace('connection', this.form.group, () => this.form.value());
    this.form.group.controls.type.valueChanges.subscribe(() => this.libraries.set([]));
    this.form.group.valueChanges.subscribe(() => {
      this.tested.set(undefined);
      this.submission.errorCode.set(undefined);
    });
  }

  protected useMappings(mappings: PathMapping[]): Promise<void> {
    this.form.useMappings(mappings);
    return this.test();
  }

  protected test(): Promise<void> {
    return this.submit(async () => {
      const result = await this.form.test(this.api);
      this.tested.set(result);
      this.libraries.set(result.libraries);
    });
  }

  protected save(force?: true): Promise<void> {
    return this.submit(async () => {
      this.dialog.close(await this.form.save(this.api, force));
    });
  }

  /** On a small screen, the answer may be scrolled out of sight. */
  private async submit(send: () => Promise<void>): Promise<void> {
    const { injector } = this;
    this.tested.set(undefined);
    await this.submission.run(send);
    afterNextRender(
      () =>
        this.element
          .querySelector('mat-error, app-notice:not(app-plex-sign-in *)')
          ?.scrollIntoView({ block: 'nearest' }),
      { injector },
    );
  }
}
