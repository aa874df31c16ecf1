import { DestroyRef, inject } from '@angular/core';

const HOLD_MS = 450;

/**
 * Calls back when a finger rests on something in the element. It is timed here, because iOS sends
 * no `contextmenu`. Call it in an injection context.
 */
export function onLongTouch(
  element: HTMLElement,
  held: (target: EventTarget | null) => void,
): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isTouch = false;
  let wasHeld = false;
  const cancel = () => clearTimeout(timer);

  element.addEventListener('pointerdown', ({ pointerType, target }) => {
    cancel();
    isTouch = pointerType === 'touch';
    wasHeld = false;
    if (!isTouch) return;
    timer = setTimeout(() => {
      wasHeld = true;
      held(target);
    }, HOLD_MS);
  });
  // A finger that starts to scroll is cancelled by the browser.
  for (const end of ['pointerup', 'pointercancel']) element.addEventListener(end, cancel);
  for (const rival of ['contextmenu', 'dragstart'])
    element.addEventListener(rival, (event) => isTouch && event.preventDefault());
  // Lifting the finger would otherwise be a click too.
  element.addEventListener('touchend', (event) => wasHeld && event.preventDefault());
  inject(DestroyRef).onDestroy(cancel);
}
