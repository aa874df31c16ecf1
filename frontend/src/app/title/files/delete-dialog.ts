import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MAT_DIALOG_DATA, type MatDialog, MatDialogModule } from '@angular/material/dialog';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { firstValueFrom } from 'rxjs';

interface Question {
  path: string;
  monitored: boolean;
}

interface Answer {
  unmonitor: boolean;
}

@Component({
  selector: 'app-delete-dialog',
  imports: [MatButton, MatDialogModule, MatSlideToggle],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h2 mat-dialog-title>Delete this file?</h2>
    <mat-dialog-content>
      <div class="stack">
        <p>
          <b>{{ question.path }}</b> goes to the recycle bin, where you can restore it.
        </p>
        @if (question.monitored) {
          <mat-slide-toggle hideIcon (change)="unmonitor.set($event.checked)">
            Stop monitoring the title
            <p class="muted small">Otherwise Teasarr fetches whatever it then lacks.</p>
          </mat-slide-toggle>
        }
      </div>
    </mat-dialog-content>
    <mat-dialog-actions>
      <button matButton mat-dialog-close>Cancel</button>
      <button matButton="filled" class="danger" [mat-dialog-close]="{ unmonitor: unmonitor() }">
        Delete
      </button>
    </mat-dialog-actions>
  `,
})
export class DeleteDialog {
  protected readonly question = inject<Question>(MAT_DIALOG_DATA);
  protected readonly unmonitor = signal(false);
}

export async function askToDelete(dialog: MatDialog, data: Question): Promise<Answer | undefined> {
  const opened = dialog.open<DeleteDialog, Question, Answer | ''>(DeleteDialog, {
    data,
    role: 'alertdialog',
    width: '28rem',
  });
  return (await firstValueFrom(opened.afterClosed())) || undefined;
}
