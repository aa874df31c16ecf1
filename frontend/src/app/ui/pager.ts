import { ChangeDetectionStrategy, Component, computed, input, model } from '@angular/core';
import { MatButton } from '@angular/material/button';

/** Turns the pages of a list. It hides when there is only one. */
@Component({
  selector: 'app-pager',
  imports: [MatButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (total() > size() || offset() > 0) {
      <nav class="row spread" [attr.aria-label]="label()">
        <button matButton type="button" [disabled]="offset() === 0" (click)="turn(-1)">
          {{ back() }}
        </button>
        <span class="muted small">{{ range() }}</span>
        <button matButton type="button" [disabled]="last() >= total()" (click)="turn(1)">
          {{ onwards() }}
        </button>
      </nav>
    }
  `,
  styles: `
    :host {
      display: contents;
    }
  `,
})
export class Pager {
  readonly label = input.required<string>();
  readonly total = input.required<number>();
  readonly size = input.required<number>();
  readonly back = input('Newer');
  readonly onwards = input('Older');
  readonly offset = model.required<number>();

  protected readonly last = computed(() => Math.min(this.offset() + this.size(), this.total()));
  protected readonly range = computed(() => {
    const [first, last, total] = [this.offset() + 1, this.last(), this.total()];
    return `${first.toLocaleString()}–${last.toLocaleString()} of ${total.toLocaleString()}`;
  });

  protected turn(pages: number): void {
    this.offset.update((offset) => offset + pages * this.size());
  }
}
