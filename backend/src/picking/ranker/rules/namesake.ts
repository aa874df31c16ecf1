import type { Reading } from '../reading.js';
import { findPart, yearsIn } from '../parts.js';
import { surroundingsOf } from '../surroundings.js';
import { channelMeanings } from './channel.js';
import { isListed, score, type Evidence, type Finding, type Rule } from './rule.js';

/** Streaming services made no films of their own before this. */
const FIRST_STREAMED = 2012;
/** Since this year, studios have put their trailers on the site as they came out. */
const FIRST_UPLOADED = 2010;

/** A name with no year may be that of any work with the title. These signs show that there is one. */
export const namesake: Rule = (evidence) => {
  const { candidate, media, parts } = evidence;
  if (!media.year || isListed(candidate) || yearsIn(parts).length > 0) return [];
  return [...amongRivals(evidence, media.year), ...byAge(evidence, media.year)];
};

function amongRivals({ field }: Evidence, year: number): Finding[] {
  const other = field
    .filter((rival) => hasExactTitle(rival) && !findPart(rival.parts, 'season', 'reissue'))
    .map((rival) => yearsIn(rival.parts))
    .find((years) => years.length > 0 && years.every((each) => Math.abs(each - year) > 2));
  return other
    ? [score(-15, `It names no year, and a work of ${other[0]} has the same title`)]
    : [];
}

function byAge({ candidate, media, parts }: Evidence, year: number): Finding[] {
  if (media.kind === 'series' || findPart(parts, 'reissue')) return [];
  const isStreamed = findPart(parts, 'streamer') ?? channelMeanings(candidate).includes('streamer');
  if (isStreamed && year < FIRST_STREAMED) {
    return [score(-30, `It is from a streaming service, which is odd for a film of ${year}`)];
  }
  const uploaded = candidate.uploadYear ?? year;
  const isLate = year >= FIRST_UPLOADED && uploaded > year + 4;
  return isLate ? [score(-26, `It names no year, and was uploaded only in ${uploaded}`)] : [];
}

function hasExactTitle({ parts }: Reading): boolean {
  const at = parts.findIndex((part) => part.sense === 'title');
  if (at === -1) return false;
  const { joined, subtitle } = surroundingsOf(parts, at);
  return joined.length + subtitle.length === 0;
}
