import { afterNextRender, Directive, ElementRef, inject, output } from '@angular/core';

/**
 * Shows a native `<dialog>`, which traps and returns the focus with no script to load. A click
 * beside it closes it, and its keys do not reach the page's shortcuts.
 */
@Directive({
  selector: 'dialog[appModal]',
  exportAs: 'appModal',
  host: {
    class: 'modal',
    '(cancel)': 'close()',
    '(close)': 'close()',
    '(click)': 'dismiss($event)',
    '(keydown)': '$event.stopPropagation()',
  },
})
export class Modal {
  private readonly dialog = inject<ElementRef<HTMLDialogElement>>(ElementRef).nativeElement;

  /** Fires at once. The native event comes a frame later, perhaps after the next key. */
  readonly closed = output();

  constructor() {
    afterNextRender(() => this.dialog.showModal());
  }

  close(): void {
    this.dialog.close();
    this.closed.emit();
  }

  protected dismiss({ target }: Event): void {
    if (target === this.dialog) this.close();
  }
}
