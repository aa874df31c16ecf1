import { resolveLanguages } from './languages.js';
import { read } from './reading.js';
import { channel } from './rules/channel.js';
import { format } from './rules/format.js';
import { kind } from './rules/kind.js';
import { language, languageRankOf } from './rules/language.js';
import { length } from './rules/length.js';
import { library } from './rules/library.js';
import { live } from './rules/live.js';
import { namesake } from './rules/namesake.js';
import { profile } from './rules/profile.js';
import { quality } from './rules/quality.js';
import { doubt, type Evidence, type Finding, type Rule } from './rules/rule.js';
import { season } from './rules/season.js';
import { shape } from './rules/shape.js';
import { source } from './rules/source.js';
import { title } from './rules/title.js';
import { year } from './rules/year.js';
import { speechOf } from './speech.js';
import { spellingsOf } from './title-mention.js';
import type { PickCase, RankedCandidate } from './types.js';

/** Is this the wanted kind of video, of this title? These points must reach the floor. */
const IDENTITY: Rule[] = [
  source,
  live,
  length,
  shape,
  title,
  year,
  library,
  namesake,
  format,
  season,
  kind,
  channel,
];
/** Does the user want it, and which is best? These points never make up for doubt. */
const PREFERENCE: Rule[] = [profile, language, quality];
/** The user's own choice is not second-guessed. */
const FOR_A_PIN: Rule[] = [source, live];

const CONFIDENCE_FLOOR = 45;

/** Judges every candidate: first the accepted, by language and score, then the doubtful. */
export function rank(pickCase: PickCase): RankedCandidate[] {
  const { media, want, candidates } = pickCase;
  const spellings = spellingsOf(media);
  const shared = {
    media,
    spellings,
    want: { kind: want?.kind ?? 'trailer', season: want?.season ?? 0 },
    languages: resolveLanguages(pickCase.languages, media),
    rules: pickCase.rules ?? {},
    relatives: (pickCase.library ?? []).map((each) => ({ ...each, spellings: spellingsOf(each) })),
    field: candidates.map((candidate) => read(candidate, spellings)),
  };
  return shared.field
    .map((reading) =>
      judge({ ...shared, ...reading, speech: speechOf(reading, media, shared.languages) }),
    )
    .sort(bestFirst);
}

function judge(evidence: Evidence): RankedCandidate {
  const apply = (rules: Rule[]) => rules.flatMap((rule) => rule(evidence));
  const isPin = evidence.candidate.source === 'pin';
  const findings = isPin ? apply(FOR_A_PIN) : [...withFloor(apply(IDENTITY)), ...apply(PREFERENCE)];
  const objections = findings.filter((finding) => finding.rejects);
  return {
    ...evidence.candidate,
    score: total(findings),
    accepted: objections.length === 0,
    doubtful: objections.length > 0 && objections.every((finding) => finding.isDoubt),
    spoken: evidence.speech.spoken,
    languageRank: isPin ? 0 : languageRankOf(evidence),
    reasons: findings.map(({ text, points, rejects }) => ({ text, points, rejects })),
  };
}

function withFloor(findings: Finding[]): Finding[] {
  if (findings.some((each) => each.rejects) || total(findings) >= CONFIDENCE_FLOOR) return findings;
  return [...findings, doubt('Too little shows that it is the right video')];
}

function total(findings: Finding[]): number {
  return findings.reduce((sum, finding) => sum + finding.points, 0);
}

/** The id settles a tie, so that the order in which a source lists its videos never counts. */
function bestFirst(a: RankedCandidate, b: RankedCandidate): number {
  return (
    Number(b.accepted) - Number(a.accepted) ||
    Number(b.doubtful) - Number(a.doubtful) ||
    (a.accepted || a.doubtful ? a.languageRank - b.languageRank : 0) ||
    b.score - a.score ||
    (b.views ?? 0) - (a.views ?? 0) ||
    Number(a.id > b.id) - Number(a.id < b.id)
  );
}
