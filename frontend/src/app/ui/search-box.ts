import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  inject,
  input,
  linkedSignal,
  output,
} from '@angular/core';
import { Icon } from './icon';
import { LONGEST_TEXT } from './text-parameter';

const TYPING_PAUSE_MS = 200;

@Component({
  selector: 'app-search-box',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-icon name="search" />
    <input
      #box
      class="control"
      type="search"
      [attr.maxlength]="longest"
      [attr.aria-label]="label()"
      [placeholder]="label()"
      [value]="text()"
      (input)="type(box.value)"
    />
  `,
  styles: `
    :host {
      position: relative;
      display: flex;
      align-items: center;
    }
    app-icon {
      position: absolute;
      left: var(--space-3);
      color: var(--muted);
      pointer-events: none;
    }
    input {
      width: 100%;
      padding-left: 2.5rem;
      &::placeholder {
        color: var(--muted);
      }
    }
  `,
})
export class SearchBox {
  readonly label = input.required<string>();
  readonly value = input.required<string>();
  readonly searched = output<string>();

  private timer: ReturnType<typeof setTimeout> | undefined;
  private sent: string | undefined;

  protected readonly longest = LONGEST_TEXT;
  /** Follows `value`, except for the echo of a search, which would undo what was typed since. */
  protected readonly text = linkedSignal<string, string>({
    source: this.value,
    computation: (value, before) => {
      const isEcho = value === this.sent;
      this.sent = undefined;
      return isEcho && before ? before.value : value;
    },
  });

  constructor() {
    inject(DestroyRef).onDestroy(() => clearTimeout(this.timer));
  }

  protected type(text: string): void {
    this.text.set(text);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.searched.emit((this.sent = text.trim())), TYPING_PAUSE_MS);
  }
}
