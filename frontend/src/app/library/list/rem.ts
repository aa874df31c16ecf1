/** The size of `1rem` in pixels. Rows must grow with the viewer's own text size. */
export function rem(): number {
  return parseFloat(getComputedStyle(document.documentElement).fontSize);
}
