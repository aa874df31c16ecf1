import { yearsIn } from '../reading.js';
import { otherTitleIn, surroundingsOf } from '../surroundings.js';
import type { Reason } from '../types.js';
import { isListed, quote, reject, score, type Evidence, type Rule } from './rule.js';

/** The name must hold the title, and nothing that turns it into another title. */
export const title: Rule = (evidence) => {
  const at = evidence.parts.findIndex(({ sense }) => sense === 'title' || sense === 'loose-title');
  return at === -1 ? withoutTitle(evidence) : withTitle(evidence, at);
};

function withTitle({ candidate, media, parts }: Evidence, at: number): Reason[] {
  const { joined, subtitle, apart } = surroundingsOf(parts, at);
  const hasTheYear = yearsIn(parts).some((year) => year === media.year);
  if (joined.length > 0) return [reject(`${quote(joined)} makes it the title of another work`)];
  if (subtitle.length > 0 && !hasTheYear) {
    return [reject(`${quote(subtitle)} looks like the name of a sequel or a spin-off`)];
  }
  const isVouchedFor = hasTheYear || isListed(candidate);
  const doubt = isVouchedFor ? -5 : -30;
  const others = [...subtitle, ...apart];
  return [
    score(30, 'Its name holds the title'),
    ...(others.length > 0 ? [score(doubt, `${quote(others)} may name another work`)] : []),
    ...(parts[at]?.sense === 'loose-title' ? [score(doubt, 'It lacks the title’s article')] : []),
  ];
}

function withoutTitle({ candidate, media, parts }: Evidence): Reason[] {
  if (!isListed(candidate)) return [reject('Its name does not hold the title')];
  // Words in another script may well be this title, translated.
  const other = otherTitleIn(parts).filter((part) => isLatin(part.text) === isLatin(media.title));
  return other.length > 0 ? [reject(`Its name, ${quote(other)}, shows another work`)] : [];
}

function isLatin(text: string): boolean {
  return !/(?!\p{sc=Latin})\p{L}/u.test(text);
}
