/** Browsers cap an element's height: Firefox near 17.9 million pixels, Chromium at 33.5 million device pixels. */
const TALLEST = 8_000_000;

/**
 * The stretch of the page that a list scrolls through. A list that is too tall gets a shorter
 * track, on which each pixel scrolled moves the rows by more than one.
 */
export class Track {
  readonly height: number;
  private readonly travel: number;
  private readonly excess: number;

  constructor(listHeight: number, windowHeight: number) {
    this.height = Math.min(listHeight, TALLEST);
    this.travel = Math.max(1, this.height - windowHeight);
    this.excess = listHeight - this.height;
  }

  /** How far down the list the window's top is, when it is this far down the track. */
  toList(scrolled: number): number {
    return scrolled + this.excess * clamp(scrolled / this.travel, 0, 1);
  }

  toTrack(depth: number): number {
    return depth - this.excess * clamp(depth / (this.travel + this.excess), 0, 1);
  }
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}
