import { afterNextRender, Directive, ElementRef, inject } from '@angular/core';

/**
 * Shows a native `<dialog>`, which traps and returns the focus with no script to load. A click
 * beside it closes it, and its keys do not reach the page's shortcuts.
 */
@Directive({
  selector: 'dialog[appModal]',
  host: { class: 'modal', '(click)': 'dismiss($event)', '(keydown)': '$event.stopPropagation()' },
})
export class Modal {
  private readonly dialog = inject<ElementRef<HTMLDialogElement>>(ElementRef).nativeElement;

  constructor() {
    afterNextRender(() => this.dialog.showModal());
  }

  close(): void {
    this.dialog.close();
  }

  protected dismiss({ target }: Event): void {
    if (target === this.dialog) this.close();
  }
}
