import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  inject,
  viewChild,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { Router } from '@angular/router';
import { Live } from '../live/live';
import { DownloadQueue } from '../queue/download-queue';
import { confirmed } from '../ui/confirm-dialog';
import { LoadState } from '../ui/load-state';
import { Notice } from '../ui/notice';
import { Toasts } from '../ui/toasts';
import { ArrivalStep } from './arrival-step';
import { ConnectStep } from './connect-step';
import { Guide } from './guide';
import { LanguageStep } from './language-step';
import { PathsStep } from './paths-step';
import { PreviewStep } from './preview-step';
import { STEP_ORDER, STEPS } from './steps';
import { TmdbStep } from './tmdb-step';

/** The set-up guide. It stands outside the shell, so that there is one thing to do at a time. */
@Component({
  selector: 'app-wizard-page',
  imports: [
    ArrivalStep,
    ConnectStep,
    LanguageStep,
    LoadState,
    MatButton,
    Notice,
    PathsStep,
    PreviewStep,
    TmdbStep,
  ],
  providers: [Live, DownloadQueue, Guide],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './wizard-page.html',
  styleUrl: './wizard-page.scss',
})
export class WizardPage {
  private readonly dialog = inject(MatDialog);
  private readonly router = inject(Router);
  private readonly toasts = inject(Toasts);
  private readonly heading = viewChild<ElementRef<HTMLElement>>('heading');

  protected readonly guide = inject(Guide);
  protected readonly live = inject(Live);
  protected readonly steps = STEPS;
  protected readonly order = STEP_ORDER;

  constructor() {
    afterRenderEffect(() => {
      this.guide.step();
      this.heading()?.nativeElement.focus();
    });
  }

  protected async skip(): Promise<void> {
    const question = {
      heading: 'Skip the rest of the guide?',
      consequence: this.guide.state.value()?.system.previewMode
        ? 'Preview mode stays on, so only what you ask for is fetched.'
        : 'Teasarr then starts to fetch trailers, with the settings as they are.',
      action: 'Skip',
    };
    if (this.guide.connections().length > 0 && !(await confirmed(this.dialog, question))) return;
    // A form with changes may keep the user here.
    if (await this.router.navigateByUrl('/'))
      await this.toasts.report(this.guide.releaseDownloads());
  }
}
