import { baseLanguage } from './languages.js';
import type { Reading } from './reading.js';
import { findPart, isTitle, type Part, type Sense } from './parts.js';
import type { PickMedia } from './types.js';

export interface Speech {
  spoken: string | null;
  subtitles: string | null;
  /** Nothing shows the language: `spoken` is only the likeliest. */
  isGuess: boolean;
}

/** Where foreign films are subtitled as a rule, such a trailer is the local one. */
const SUBTITLING_LANGUAGES = new Set([
  'en',
  'es',
  'nl',
  'pt',
  'pl',
  'ja',
  'ko',
  'zh',
  'he',
  'ar',
  'ro',
  'vi',
]);
const TELLING: Sense[] = [
  'trailer',
  'teaser',
  'clip',
  'featurette',
  'behind-the-scenes',
  'official',
  'season',
  'dubbed',
];
/** The first that fits counts: Japanese uses Chinese characters too. */
const SCRIPTS: [RegExp, string[]][] = [
  [/[\p{sc=Hiragana}\p{sc=Katakana}]/u, ['ja']],
  [/\p{sc=Hangul}/u, ['ko']],
  [/\p{sc=Han}/u, ['zh', 'ja']],
  [/[іє]/, ['uk']],
  [/\p{sc=Cyrillic}/u, ['ru', 'uk', 'bg', 'sr']],
  [/\p{sc=Greek}/u, ['el']],
  [/\p{sc=Hebrew}/u, ['he']],
  [/\p{sc=Arabic}/u, ['ar', 'fa', 'ur']],
  [/\p{sc=Thai}/u, ['th']],
  [/\p{sc=Devanagari}/u, ['hi', 'mr']],
];

/** Works out the language of a video's sound, from the surest sign down. */
export function speechOf(reading: Reading, media: PickMedia, wanted: string[]): Speech {
  const { candidate, parts } = reading;
  const original = baseLanguage(media.originalLanguage);
  const told = [candidate.listing?.language, candidate.language].flatMap(
    (tag) => baseLanguage(tag) ?? [],
  );
  const signs = [namedIn(parts), ...told.map((code) => [code]), ...signsIn(reading, original)];
  const shown = likeliest(signs, wanted);

  const mark = findPart(parts, 'dubbed') ? undefined : findPart(parts, 'subtitled');
  if (mark) {
    const subtitles = likeliest([besideOf(parts, mark), mark.languages, ...signs], wanted) ?? 'en';
    const isLocal = SUBTITLING_LANGUAGES.has(subtitles);
    return { spoken: isLocal ? subtitles : (original ?? 'en'), subtitles, isGuess: false };
  }
  if (findPart(parts, 'original-sound'))
    return { spoken: original ?? 'en', subtitles: null, isGuess: false };
  if (shown) return { spoken: shown, subtitles: null, isGuess: false };

  const isAtHome = original && wanted.includes(original) && holds(reading, 'original');
  return {
    spoken: isAtHome ? original : parts.length > 0 ? 'en' : null,
    subtitles: null,
    isGuess: true,
  };
}

/** The first sign decides. Where it allows several languages, the later ones narrow them down. */
function likeliest(signs: string[][], wanted: string[]): string | null {
  const possible = signs.reduce<string[]>((left, sign) => {
    const both = left.filter((code) => sign.includes(code));
    return left.length === 0 ? sign : both.length > 0 ? both : left;
  }, []);
  return wanted.find((code) => possible.includes(code)) ?? possible[0] ?? null;
}

function namedIn(parts: Part[]): string[] {
  const names = parts.filter((part, at) => {
    const next = parts[at + 1];
    // Two letters are a language's code only beside a word that they can describe.
    if (/^[a-z]{2}$/.test(part.text) && !isCode(part, parts.slice(Math.max(at - 1, 0), at + 2)))
      return false;
    // "Korean Movie" and "French Comedy" say where a film is from.
    const describes =
      next?.gap === 'none' && (['film', 'series', 'unknown'].includes(next.sense) || isGenre(next));
    return part.sense === 'language' || (part.sense === 'nationality' && !describes);
  });
  return names.flatMap((part) => part.languages);
}

function isCode({ text }: Part, near: Part[]): boolean {
  return (
    text === 'vf' || near.some(({ sense }) => TELLING.includes(sense) || sense === 'subtitled')
  );
}

function isGenre({ sense, text }: Part): boolean {
  return sense === 'filler' && !/\d|hd|version/.test(text);
}

function besideOf(parts: Part[], mark: Part): string[] {
  const at = parts.indexOf(mark);
  const before = mark.gap === 'none' ? parts.slice(Math.max(at - 1, 0), at) : [];
  const name = findPart([...before, ...parts.slice(at + 1, at + 2)], 'language', 'nationality');
  return name?.languages ?? [];
}

function signsIn(reading: Reading, original: string | null): string[][] {
  const { candidate, parts, mentions } = reading;
  const isEnglish = (part: Part) => part.languages.includes('en');
  const foreign = parts.filter(
    (part) => !isEnglish(part) && !['nationality', 'language'].includes(part.sense),
  );
  const telling = foreign.filter((part) => TELLING.includes(part.sense));
  const spellings = mentions.flatMap((mention) => mention.spellings);
  const translated = spellings.flatMap(
    ({ origin, language }) => (origin === 'translation' && language) || [],
  );
  const isLocalTitle = !holds(reading, 'main') && !holds(reading, 'original');
  const scriptOf = (own: Part[]) =>
    SCRIPTS.find(([script]) => own.some(({ text }) => script.test(text)))?.[1] ?? [];
  return [
    ...telling.map((part) => part.languages),
    /tráiler/i.test(candidate.title.normalize('NFC')) ? ['es'] : [],
    isLocalTitle ? translated : [],
    parts.some(isEnglish) ? ['en'] : [],
    // A short word is too often another language's as well, or a name.
    ...foreign.filter(({ text }) => !/^[a-z]{1,6}$/.test(text)).map((part) => part.languages),
    // An original title is often given beside the English one.
    holds(reading, 'main') ? [] : scriptOf(parts),
    original && holds(reading, 'original') && !holds(reading, 'main') ? [original] : [],
    scriptOf(mentions.length > 1 ? [] : parts.filter(isTitle)),
  ];
}

function holds({ mentions }: Reading, origin: 'main' | 'original'): boolean {
  return mentions.some(({ spellings }) => spellings.some((each) => each.origin === origin));
}
