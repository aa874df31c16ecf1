import { findPart, type Part, type Sense } from '../parts.js';
import { VIDEO_KINDS, type Listing, type VideoKind } from '../types.js';
import {
  doubt,
  isListed,
  quote,
  reject,
  score,
  type Evidence,
  type Finding,
  type Rule,
} from './rule.js';

export const KIND_NAMES: Record<VideoKind, string> = {
  trailer: 'a trailer',
  teaser: 'a teaser',
  clip: 'a clip',
  featurette: 'a featurette',
  'behind-the-scenes': 'a look behind the scenes',
};
const NEVER_WANTED: Partial<Record<Sense, string>> = {
  excerpt: 'the work itself, or a piece of it',
  talk: 'people talking about it',
  unofficial: 'a fan’s or a machine’s work',
  game: 'a game',
  stage: 'a stage show or a book',
  accessible: 'a signed or described version',
};
/** A catalogue may still list these as teasers or extras. */
const UNWANTED: Partial<Record<Sense, string>> = {
  ...NEVER_WANTED,
  advert: 'an advert',
  interview: 'an interview',
  music: 'music',
};

/** Only the wanted kind of video fills a slot. */
export const kind: Rule = (evidence) => {
  const { candidate, want, parts } = evidence;
  const signs = candidate.listing && want.kind !== 'trailer' ? NEVER_WANTED : UNWANTED;
  const wrong = parts.find((part) => signs[part.sense]);
  if (wrong) return [reject(`${quote([wrong])} points to ${signs[wrong.sense]}`)];
  return [
    ...(candidate.listing ? byListing(candidate.listing, evidence) : byName(evidence)),
    ...(findPart(parts, 'official') ? [score(5, 'It is called official')] : []),
  ];
};

function byListing({ type }: Listing, evidence: Evidence): Finding[] {
  const wanted = evidence.want.kind;
  const listed = type
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, '-');
  if (listed === 'teaser' && wanted === 'trailer')
    return [doubt('It is listed as a teaser, not a full trailer')];
  if (listed !== wanted) return [reject(`It is listed as “${type}”, not as ${KIND_NAMES[wanted]}`)];
  const named = wanted === 'trailer' && namedKind(evidence.parts) ? byName(evidence) : [];
  return [score(15, `It is listed as ${KIND_NAMES[wanted]}`), ...named];
}

function byName({ candidate, want, parts }: Evidence): Finding[] {
  const named = namedKind(parts);
  const wanted = KIND_NAMES[want.kind];
  if (named === want.kind) return [score(25, `It is called ${wanted}`)];
  if (named === 'teaser' && want.kind === 'trailer') {
    // Catalogues count a "teaser trailer" as a trailer, but not a bare teaser.
    const text = 'It is a teaser, not a full trailer';
    return [findPart(parts, 'trailer') || candidate.listing ? score(5, text) : doubt(text)];
  }
  if (named) return [reject(`It is called ${KIND_NAMES[named]}, not ${wanted}`)];
  // A plain link is a link to the trailer.
  if (isListed(candidate) && want.kind === 'trailer') return [];
  return [reject(`Its name does not say it is ${wanted}`)];
}

/** The narrowest word counts: a "trailer featurette" is a featurette. */
function namedKind(parts: Part[]): VideoKind | undefined {
  return VIDEO_KINDS.findLast((each) => findPart(parts, each));
}
