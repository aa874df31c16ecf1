import { isTitle } from '../parts.js';
import { tokenise } from '../tokens.js';
import type { Candidate } from '../types.js';
import { reject, type Evidence, type Finding, type Rule } from './rule.js';

/** The user's own words and channels. */
export const profile: Rule = (evidence) => [...byWords(evidence), ...byChannel(evidence)];

function byWords({ candidate, parts, rules }: Evidence): Finding[] {
  const { includeWords = [], excludeWords = [] } = rules;
  if (includeWords.length + excludeWords.length === 0) return [];
  // To exclude "review" must not leave a film called "The Review" without a trailer.
  const outsideTitle = wordsOf(
    parts
      .filter((part) => !isTitle(part))
      .map((part) => part.text)
      .join(' '),
  );
  const whole = wordsOf(candidate.title);
  const excluded = excludeWords.filter(
    (entry) => entry.trim() && holds(outsideTitle, entry, candidate),
  );
  const lacking = candidate.unchecked
    ? []
    : includeWords.filter((entry) => entry.trim() && !holds(whole, entry, candidate));
  return [
    ...excluded.map((entry) => reject(`The profile excludes “${entry}”`)),
    ...lacking.map((entry) => reject(`Its name lacks “${entry}”, which the profile asks for`)),
  ];
}

function holds(words: string, entry: string, { title }: Candidate): boolean {
  const holdsOne = (phrase: string) => {
    const wanted = wordsOf(phrase);
    // An entry such as an emoji has no words, and is looked for as it is.
    return wanted.trim() ? words.includes(wanted) : title.includes(phrase);
  };
  const sides = (text: string, mark: string) =>
    text
      .split(mark)
      .map((side) => side.trim())
      .filter(Boolean);
  return sides(entry, '||').some((either) => sides(either, '&&').every(holdsOne));
}

/** With a space at each end, so that only whole words match. */
function wordsOf(text: string): string {
  return ` ${tokenise(text)
    .map((token) => token.text)
    .join(' ')} `;
}

function byChannel({ candidate, rules }: Evidence): Finding[] {
  const { allowedChannels = [], blockedChannels = [] } = rules;
  const { channel, channelId, channelHandle, unchecked } = candidate;
  const names = [channel, channelId, channelHandle].flatMap((name) =>
    name ? channelKey(name) : [],
  );
  const isOwn = (entry: string) => names.includes(channelKey(entry));
  if (blockedChannels.some(isOwn)) return [reject('The profile blocks its channel')];
  if (unchecked || allowedChannels.length === 0 || allowedChannels.some(isOwn)) return [];
  return [reject('Its channel is not among those that the profile allows')];
}

/** People paste a channel's address as often as its name. */
function channelKey(entry: string): string {
  const inAddress = /youtube\.com\/(?:(?:channel|c|user)\/)?([^/?#\s]+)/i.exec(entry)?.[1];
  return (inAddress ?? entry).trim().replace(/^@/, '').normalize('NFKC').toLowerCase();
}
