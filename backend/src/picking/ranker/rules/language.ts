import { ANY, languageName } from '../languages.js';
import { doubt, reject, score, type Evidence, type Rule } from './rule.js';

/** A language that is not in the list comes after all that are. */
export function languageRankOf({ languages, speech }: Evidence): number {
  const place = languages.findIndex((each) => each === speech.spoken || each === ANY);
  return place === -1 ? languages.length : place;
}

export const language: Rule = (evidence) => {
  const { languages, speech } = evidence;
  const { spoken, subtitles, isGuess } = speech;
  const place = languageRankOf(evidence);
  const isWanted = place < languages.length;
  if (isGuess || !spoken) {
    return languages[0] === ANY
      ? []
      : [score(0, `Nothing shows its language${place > 0 ? ', so it counts as a fallback' : ''}`)];
  }

  const name = languageName(spoken);
  if (subtitles && subtitles !== spoken) {
    const text = `It is in ${name}, with ${languageName(subtitles)} subtitles`;
    const canBeRead = languages.includes(subtitles);
    if (isWanted) return [score(canBeRead ? 0 : -20, text)];
    return [canBeRead ? doubt(text) : reject(`${text}, and neither language is wanted`)];
  }
  if (!isWanted) return [reject(`It is in ${name}, which is not a wanted language`)];
  if (subtitles) return [score(-4, `It has ${name} subtitles, and is not dubbed`)];
  if (languages[0] === ANY) return [];
  return [
    place === 0
      ? score(2, `It is in ${name}, the language most wanted`)
      : score(0, `It is in ${name}, a fallback`),
  ];
};
