/** A colour that stays with a title, for when it has no artwork. */
export function titleHue(title: string): number {
  return [...title].reduce((hue, letter) => (hue * 31 + (letter.codePointAt(0) ?? 0)) % 359, 7);
}
