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
import { MatIconButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { MAT_DIALOG_DATA, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { Api } from '../../api/api';
import type { Connection, ConnectionTest, PathMapping } from '../../api/types';
import { FORM_PARTS, OUTLINED_FIELDS } from '../../ui/form-parts';
import { Icon } from '../../ui/icon';
import { Meter } from '../../ui/meter';
import { Submission } from '../../ui/submission';
import { ConnectionForm, mappingGroup } from './connection-form';
import { CONNECTION_TYPES } from './connection-types';
import { PlexSignIn } from './plex-sign-in';
import { TestResult } from './test-result';
import { TypePicker } from './type-picker';

/** Adds a connection, or edits the one given as its data. Closes with what was saved. */
@Component({
  selector: 'app-connection-dialog',
  imports: [
    FORM_PARTS,
    Icon,
    MatCheckbox,
    MatDialogModule,
    MatIconButton,
    MatSlideToggle,
    Meter,
    PlexSignIn,
    TestResult,
    TypePicker,
  ],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './connection-dialog.html',
  styles: `
    .fields {
      padding-top: var(--space-2);
    }
    .mapping {
      display: flex;
      align-items: start;
      gap: var(--space-2);
      button {
        flex: none;
        margin-top: var(--space-2);
      }
    }
    h3 {
      color: var(--text);
    }
    @media (width < 30rem) {
      .mapping {
        display: grid;
        grid-template-columns: 1fr auto;
        row-gap: var(--space-3);
        button {
          grid-area: 1 / 2;
        }
      }
    }
    .test {
      margin-right: auto;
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
  protected readonly types = CONNECTION_TYPES;
  protected readonly form = new ConnectionForm(this.saved);
  protected readonly submission = new Submission(this.form.group);
  protected readonly tested = signal<ConnectionTest | undefined>(undefined);
  protected readonly libraries = signal<ConnectionTest['libraries']>([]);
  protected readonly canForce = computed(() => this.submission.errorCode()?.startsWith('folder-'));

  constructor() {
    this.form.group.controls.type.valueChanges.subscribe(() => this.libraries.set([]));
    this.form.group.valueChanges.subscribe(() => {
      this.tested.set(undefined);
      this.submission.errorCode.set(undefined);
    });
  }

  protected addMapping(mapping: PathMapping = { from: '', to: '' }): void {
    this.form.group.controls.pathMappings.push(mappingGroup(mapping));
  }

  protected test(): Promise<void> {
    return this.submit(async () => {
      const body = this.form.value();
      // Libraries and suggested mappings are needed most while no folder is visible.
      const query = { id: this.saved?.id, force: body.type === 'folder' ? undefined : true };
      const result = await this.api.post<ConnectionTest>('connections/test', body, query);
      this.tested.set(result);
      this.libraries.set(result.libraries);
    });
  }

  protected save(force?: true): Promise<void> {
    return this.submit(async () => {
      const body = this.form.value();
      const saving = this.saved
        ? this.api.put(`connections/${this.saved.id}`, body, { force })
        : this.api.post('connections', body, { force });
      this.dialog.close(await saving);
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
