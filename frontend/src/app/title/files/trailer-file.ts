import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  output,
  signal,
  viewChildren,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { RouterLink } from '@angular/router';
import type { Trailer } from '../../api/types';
import { slotName } from '../../candidates/slot';
import { formatBytes, formatDuration, formatFacts } from '../../ui/format';
import { Icon } from '../../ui/icon';
import { languageName } from '../../ui/languages';
import { Moment } from '../../ui/moment';
import { Notice } from '../../ui/notice';
import { Toasts } from '../../ui/toasts';
import type { TitleState } from '../title-state';
import { askToDelete } from './delete-dialog';
import { FileDetails } from './file-details';
import { RenameForm } from './rename-form';
import { TrimForm } from './trim-form';

const PANELS = [
  { id: 'details', label: 'Details', icon: 'info' },
  { id: 'trim', label: 'Trim', icon: 'trim' },
  { id: 'rename', label: 'Rename', icon: 'edit' },
] as const;

type Panel = (typeof PANELS)[number]['id'];

/** One file of a title, and what can be done to it. Its children are further badges and actions. */
@Component({
  selector: 'app-trailer-file',
  imports: [FileDetails, Icon, MatButton, Moment, Notice, RenameForm, RouterLink, TrimForm],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './trailer-file.html',
  styles: `
    :host {
      gap: var(--space-3);
    }
    .actions {
      --mat-button-tonal-horizontal-padding: 12px;
      gap: 0 var(--space-1);
      margin-inline: calc(-1 * var(--space-2));
    }
  `,
})
export class TrailerFile {
  private readonly dialog = inject(MatDialog);
  private readonly toasts = inject(Toasts);
  private readonly openers = viewChildren('opener', { read: ElementRef });

  readonly state = input.required<TitleState>();
  readonly trailer = input.required<Trailer>();
  readonly profileName = input<string>();
  /** Given while it shows this file. */
  readonly player = input<HTMLVideoElement>();
  readonly wantPlayer = output();

  protected readonly slotName = slotName;
  protected readonly languageName = languageName;
  protected readonly panels = PANELS;
  protected readonly panel = signal<Panel | undefined>(undefined);
  protected readonly facts = computed(() => {
    const { duration, width, height, videoCodec, audioCodec, size } = this.trailer();
    return formatFacts(
      duration && formatDuration(duration),
      height && `${width}×${height}`,
      [videoCodec, audioCodec].filter(Boolean).join(', '),
      formatBytes(size),
    );
  });

  protected toggle(panel: Panel): void {
    this.panel.update((open) => (open === panel ? undefined : panel));
    if (this.panel() === 'trim') this.wantPlayer.emit();
  }

  protected close(): void {
    this.openers()[PANELS.findIndex(({ id }) => id === this.panel())]?.nativeElement.focus();
    this.panel.set(undefined);
  }

  protected async remove(): Promise<void> {
    const { id, path } = this.trailer();
    const monitored = this.state().media.value()?.monitored ?? false;
    const answer = await askToDelete(this.dialog, { path, monitored });
    if (!answer) return;
    const deletion = this.state().deleteFile(id, answer.unmonitor);
    await this.toasts.report(deletion, 'Moved to the recycle bin.');
  }

  protected markWrong(): Promise<void> {
    const marking = this.state().markWrong(this.trailer().id);
    return this.toasts.report(marking, 'Moved to the recycle bin.');
  }
}
