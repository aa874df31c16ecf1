import { foldText } from '../../../naming/fold.js';
import { isTitle, yearsIn, type Part } from '../parts.js';
import { otherTitleIn, surroundingsOf } from '../surroundings.js';
import { tokenise } from '../tokens.js';
import { ARTICLES, NUMERALS } from '../vocabulary.js';
import {
  doubt,
  isExtra,
  isListed,
  quote,
  reject,
  score,
  type Evidence,
  type Finding,
  type Rule,
} from './rule.js';

/** The name must hold the title, and nothing that turns it into another title. */
export const title: Rule = (evidence) => {
  const at = evidence.parts.findIndex(isTitle);
  return at === -1 ? withoutTitle(evidence) : withTitle(evidence, at);
};

function withTitle(evidence: Evidence, at: number): Finding[] {
  const { candidate, media, parts, want } = evidence;
  const hasTheYear = yearsIn(parts).some((year) => year === media.year);
  const around = surroundingsOf(parts, at);
  const translated = translationBeside(parts, at);
  const excused = [...translated, ...harmlessLeadIn(evidence, at, around.joined)];
  const left = (group: Part[]) => group.filter((part) => !excused.includes(part));
  const [joined, subtitle, apart] = [
    left(around.joined),
    left(around.subtitle),
    left(around.apart),
  ];
  const listed = isListed(candidate);
  // An extra has a name of its own, which stands where a sequel's would.
  const isNamedExtra = isExtra(want.kind) && ![...joined, ...subtitle].some(isNumeral);
  if (joined.length > 0 && !(isNamedExtra && listed)) {
    const text = `${quote(joined)} makes it the title of another work`;
    return [
      isNamedExtra ? doubt(`${quote(joined)} may make it the title of another work`) : reject(text),
    ];
  }
  const isExplained = isNamedExtra ? listed || around.isFenced : listed && isUntranslated(evidence);
  if (subtitle.length > 0 && !hasTheYear && !isExplained) {
    const text = `${quote(subtitle)} looks like the name of a sequel or a spin-off`;
    return [listed || isNamedExtra ? doubt(text) : reject(text)];
  }
  const cost = hasTheYear || listed ? -5 : -30;
  const others = [...subtitle, ...apart];
  // A catalogue's own names often lack the title, and are none the worse for it.
  const findings = candidate.unchecked ? [] : [score(30, 'Its name holds the title')];
  if (others.length > 0 && !isNamedExtra) {
    // A title that is a number may be another film's year, in brackets.
    const isSetOff = around.isFenced && /\p{L}/u.test(parts[at]?.text ?? '');
    const least = around.isQuoted ? -5 : isSetOff ? -15 : cost;
    findings.push(score(Math.max(least, cost), `${quote(others)} may name another work`));
  }
  const beside = [...around.joined, ...around.subtitle].filter((part) => translated.includes(part));
  if (beside.length > 0) findings.push(score(-15, `${quote(beside)} may be the title, translated`));
  if (parts[at]?.sense === 'loose-title')
    findings.push(score(cost, 'Its article or ending differs from the title’s'));
  return findings;
}

/** Uploaders often give a title in two scripts. */
function translationBeside(parts: Part[], at: number): Part[] {
  const own = parts[at]?.text ?? '';
  if (!/\p{L}/u.test(own)) return [];
  return parts.filter(
    (part) => !isNumeral(part) && /\p{L}/u.test(part.text) && isLatin(part.text) !== isLatin(own),
  );
}

/** Words straight before the title that do not make it another. */
function harmlessLeadIn({ candidate, media, parts }: Evidence, at: number, joined: Part[]): Part[] {
  const before = joined.filter((part) => parts.indexOf(part) < at);
  const last = before.at(-1)?.text ?? '';
  if (yearsIn(parts).includes(media.year ?? 0)) {
    // Two works of one year do not share a long title.
    const isLong = /^(?:[\p{sc=Latin}\p{sc=Cyrillic}\d]+ ){3}/u.test(parts[at]?.text ?? '');
    if (isLong || (before.length === 1 && ARTICLES.has(last))) return before;
  }
  // An author: "Ann Example's Title".
  const owners = candidate.title.match(/\p{L}+(?:['’]s|s['’])(?= )/giu) ?? [];
  const isName =
    before.length > 1 && before.length <= 3 && !before.some(({ text }) => ARTICLES.has(text));
  return isName && owners.some((owner) => foldText(owner) === last) ? before : [];
}

function withoutTitle(evidence: Evidence): Finding[] {
  const { candidate, media, parts, want } = evidence;
  if (!isListed(candidate)) return [reject('Its name does not hold the title')];
  const other = otherTitleIn(parts);
  if (other.length === 0) return [];
  if (isExtra(want.kind)) {
    const listedWords = tokenise(candidate.listing?.name ?? '').map((token) => token.text);
    if (candidate.unchecked || other.every(({ text }) => listedWords.includes(text))) return [];
  }
  if (candidate.unchecked) return [score(-10, `${quote(other)} may name another work`)];
  const inOtherScript = other.every((part) => isLatin(part.text) !== isLatin(media.title));
  if (isUntranslated(evidence) || (inOtherScript && !knowsScriptOf(other, evidence))) {
    return [score(-5, `${quote(other)} may be the title, translated`)];
  }
  return [reject(`Its name, ${quote(other)}, shows another work`)];
}

/** The video is in a language in which the title's name is not known. */
function isUntranslated({ speech, spellings }: Evidence): boolean {
  const shown = speech.subtitles ?? speech.spoken;
  return !speech.isGuess && shown !== 'en' && !spellings.some(({ language }) => language === shown);
}

function knowsScriptOf(words: Part[], { spellings, speech }: Evidence): boolean {
  const isInLatin = words.every(({ text }) => isLatin(text));
  return spellings.some(
    ({ key, language }) => language === speech.spoken && isLatin(key) === isInLatin,
  );
}

function isNumeral({ sense, text }: Part): boolean {
  return sense === 'number' || NUMERALS.has(text);
}

function isLatin(text: string): boolean {
  return !/(?!\p{sc=Latin})\p{L}/u.test(text);
}
