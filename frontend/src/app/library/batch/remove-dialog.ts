import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MAT_DIALOG_DATA, type MatDialog, MatDialogModule } from '@angular/material/dialog';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { firstValueFrom } from 'rxjs';
import type { Holdings } from '../../api/types';
import { formatBytes, formatCount } from '../../ui/format';

interface Answer {
  includeFound: boolean;
  unmonitor: boolean;
}

@Component({
  selector: 'app-remove-dialog',
  imports: [MatButton, MatDialogModule, MatSlideToggle],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h2 mat-dialog-title>Remove the trailers of {{ formatCount(holdings.titles, 'title') }}?</h2>
    <mat-dialog-content>
      <div class="stack">
        <p aria-live="polite">
          @if (going().count > 0) {
            <b>{{ formatCount(going().count, 'file') }} ({{ formatBytes(going().bytes) }})</b>,
            extras included, will move to the recycle bin, and can be restored {{ keptFor }}. Films
            and episodes stay where they are.
          } @else if (holdings.found.count > 0) {
            Teasarr wrote none of the files here, so it leaves them alone unless you say otherwise.
          } @else {
            There is no trailer to remove.
          }
        </p>
        @if (holdings.found.count; as count) {
          <mat-slide-toggle hideIcon (change)="includeFound.set($event.checked)">
            Include {{ formatCount(count, 'file') }} that Teasarr did not write
            <p class="muted small">You or another program put them there.</p>
          </mat-slide-toggle>
        }
        @if (going().count > 0) {
          <mat-slide-toggle
            hideIcon
            [checked]="unmonitor()"
            (change)="unmonitor.set($event.checked)"
          >
            Stop monitoring the titles that lose a file
            <p class="muted small">Otherwise Teasarr downloads their trailers again.</p>
          </mat-slide-toggle>
        }
      </div>
    </mat-dialog-content>
    <mat-dialog-actions>
      <button matButton mat-dialog-close>Cancel</button>
      <button
        matButton="filled"
        class="danger"
        [disabled]="going().count === 0"
        [mat-dialog-close]="{ includeFound: includeFound(), unmonitor: unmonitor() }"
      >
        Remove
      </button>
    </mat-dialog-actions>
  `,
})
export class RemoveDialog {
  protected readonly holdings = inject<Holdings>(MAT_DIALOG_DATA);
  protected readonly includeFound = signal(false);
  protected readonly unmonitor = signal(true);
  protected readonly formatBytes = formatBytes;
  protected readonly formatCount = formatCount;

  protected readonly keptFor = this.holdings.recycleDays
    ? `for ${formatCount(this.holdings.recycleDays, 'day')}`
    : 'until you empty it';
  protected readonly going = computed(() => {
    const { downloaded, found } = this.holdings;
    if (!this.includeFound()) return downloaded;
    return { count: downloaded.count + found.count, bytes: downloaded.bytes + found.bytes };
  });
}

export async function askToRemove(dialog: MatDialog, data: Holdings): Promise<Answer | undefined> {
  const opened = dialog.open<RemoveDialog, Holdings, Answer | ''>(RemoveDialog, {
    data,
    role: 'alertdialog',
    width: '30rem',
  });
  return (await firstValueFrom(opened.afterClosed())) || undefined;
}
