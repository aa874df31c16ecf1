import { afterEveryRender, Directive, effect, ElementRef, inject, input } from '@angular/core';
import { Toasts } from '../../ui/toasts';
import type { TitleSelection } from '../batch/title-selection';
import { TitleNeighbours } from '../title-neighbours';
import { onLongTouch } from './long-touch';
import { clamp } from './track';
import { VirtualRows } from './virtual-rows';

/** Keys, clicks and touches on a list's titles, each of which has a `data-index` and a link. */
@Directive({
  selector: '[appTitleGestures]',
  host: {
    tabindex: '-1',
    '(focusin)': 'noteFocus($event)',
    '(focusout)': 'letGo($event.relatedTarget)',
    '(document:pointerdown)': 'letGo($event.target)',
    '(keydown)': 'press($event)',
    '(mousedown)': 'keepTextUnselected($event)',
  },
})
export class TitleGestures {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly rows = inject(VirtualRows);
  private readonly neighbours = inject(TitleNeighbours);
  private readonly toasts = inject(Toasts);
  /** Drawing may move or remove the focused title, which drops the focus. It is then given back. */
  private keepsFocus = false;

  readonly selection = input.required<TitleSelection>({ alias: 'appTitleGestures' });

  constructor() {
    // Ahead of the link, which must not open while titles are being selected.
    this.element.addEventListener('click', (event) => this.click(event), { capture: true });
    onLongTouch(this.element, (target) => this.hold(indexOf(target)));

    effect(() => {
      if (this.rows.list().move().withFocus) this.keepsFocus = true;
    });
    afterEveryRender(() => this.restoreFocus());
  }

  protected noteFocus({ target }: Event): void {
    this.keepsFocus = true;
    const index = indexOf(target);
    if (index !== undefined) this.rows.list().focus.set(index);
  }

  protected letGo(to: EventTarget | null): void {
    if (to instanceof Node && !this.element.contains(to)) this.keepsFocus = false;
  }

  protected press(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const withControl = event.ctrlKey || event.metaKey;
    if (event.altKey) return;
    const from = this.rows.active();
    const to = this.destination(key, from);

    if (to !== undefined) {
      this.rows.list().focus.set(to);
      this.rows.reveal(to);
      if (shiftKey) void this.toasts.report(this.selection().extend(to, from));
    } else if (key === ' ') this.pick(from, shiftKey);
    else if (key === 'a' && withControl) this.selection().selectAll();
    else if (key === 'Escape' && this.selection().isOn()) this.selection().end();
    else return;
    event.preventDefault();
  }

  protected keepTextUnselected(event: MouseEvent): void {
    if (event.shiftKey) event.preventDefault();
  }

  /** The first long touch starts a selection, and a later one ends a range. */
  private hold(index: number | undefined): void {
    if (index !== undefined) this.pick(index, this.selection().isOn());
  }

  private click(event: MouseEvent): void {
    const list = this.rows.list();
    const index = indexOf(event.target);
    const media = index === undefined ? undefined : list.at(index);
    if (index === undefined || !media) return;
    list.focus.set(index);
    this.rows.measure();

    const onMark = (event.target as Element).closest('app-select-mark') !== null;
    // Enter makes a click with no count, and always opens the title.
    if (onMark || (event.detail > 0 && (event.shiftKey || this.selection().isOn()))) {
      event.preventDefault();
      event.stopPropagation();
      this.keepsFocus = true;
      this.pick(index, event.shiftKey);
    } else this.neighbours.follow(list.filter(), media.id);
  }

  private pick(index: number, asRange: boolean): void {
    if (asRange) void this.toasts.report(this.selection().extend(index));
    else this.selection().toggle(index);
  }

  private destination(key: string, from: number): number | undefined {
    const { columns } = this.rows.shape();
    const steps: Record<string, number | undefined> = {
      ...(columns > 1 && { ArrowLeft: -1, ArrowRight: 1 }),
      ArrowUp: from < columns ? 0 : -columns,
      ArrowDown: columns,
      PageUp: -this.rows.perScreen,
      PageDown: this.rows.perScreen,
      Home: -Infinity,
      End: Infinity,
    };
    const step = steps[key];
    return step === undefined ? undefined : clamp(from + step, 0, this.rows.total() - 1);
  }

  /** Until the title's page has come, the list itself holds the focus, so that no key is lost. */
  private restoreFocus(): void {
    const holder = document.activeElement;
    // The viewer may have gone on to something else meanwhile.
    this.keepsFocus &&= this.element.contains(holder) || !!holder?.contains(this.element);
    if (!this.keepsFocus) return;
    const link = this.element.querySelector<HTMLElement>(`[data-index="${this.rows.active()}"] a`);
    const target = link ?? this.element;
    if (target !== holder) target.focus({ preventScroll: true });
  }
}

function indexOf(target: EventTarget | null): number | undefined {
  const cell = (target as Element).closest<HTMLElement>('[data-index]');
  return cell ? Number(cell.dataset['index']) : undefined;
}
