/** For a signal's `equal`, so that a value that is only made anew causes no request. */
export function sameJson<T>(one: T, other: T): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}
