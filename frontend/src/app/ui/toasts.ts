import { inject, Injectable, Injector } from '@angular/core';
import { messageOf } from '../api/api-error';

/** Brief word on how an action went. */
@Injectable({ providedIn: 'root' })
export class Toasts {
  private readonly injector = inject(Injector);
  // Apart from the first load, but fetched ahead: a failure must show when the server is away.
  private readonly module = import('@angular/material/snack-bar');

  async show(message: string, duration = 4000): Promise<void> {
    const { MatSnackBar } = await this.module;
    this.injector.get(MatSnackBar).open(message, 'Dismiss', { duration });
  }

  /** Says what was done, with a button that takes it back. */
  async offerUndo(message: string, undo: () => Promise<unknown>): Promise<void> {
    const { MatSnackBar } = await this.module;
    const toast = this.injector.get(MatSnackBar).open(message, 'Undo', { duration: 6000 });
    toast.onAction().subscribe(() => void this.report(undo()));
  }

  /** Waits for an action, then shows why it failed, or `success` if that is given. */
  async report(action: Promise<unknown>, success?: string): Promise<void> {
    try {
      await action;
      if (success) await this.show(success);
    } catch (error) {
      await this.show(messageOf(error), 12_000);
    }
  }
}
