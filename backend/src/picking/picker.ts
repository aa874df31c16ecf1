import type { CandidateRecord } from './candidate-record.js';
import { rank } from './ranker/rank.js';
import type { Candidate, CandidateSource, PickMedia, RankedCandidate } from './ranker/types.js';
import { searchQuery } from './search-query.js';
import { VideoError, type VideoFacts, type VideoSource } from './video-source.js';

export interface Link {
  source: CandidateSource;
  url: string;
}

export interface PickRequest {
  media: PickMedia;
  languages: string[];
  /** Videos that someone has named for the title, the most trusted first. */
  links: Link[];
  search: boolean;
}

/** Each try costs a request to the site, and past the first few hits the odds are poor. */
const MAX_SEARCH_TRIES = 4;

/** Works through one title's candidates until one is delivered, and keeps an account of each. */
export class Picker<Video extends VideoFacts> {
  private readonly records = new Map<string, CandidateRecord>();
  /** The last failure that may pass by itself. */
  passingFailure: VideoError | undefined;

  constructor(
    private readonly site: VideoSource<Video>,
    private readonly request: PickRequest,
  ) {}

  get candidates(): CandidateRecord[] {
    return [...this.records.values()];
  }

  /** Hands good videos to `deliver`, best first, until it does not throw a VideoError. */
  async pick<Result>(deliver: (video: Video) => Promise<Result>): Promise<Result | undefined> {
    for await (const link of this.links()) {
      try {
        const video = await this.site.inspect(link.url);
        // A search hit lacks the picture's shape, and a link says nothing at all, so judge again.
        const [verdict] = this.judge([{ ...video, ...link }]);
        if (!verdict?.accepted) continue;
        const result = await deliver(video);
        this.note(link, { outcome: 'downloaded' });
        return result;
      } catch (error) {
        if (!(error instanceof VideoError)) throw error;
        if (!error.permanent) this.passingFailure = error;
        this.note(link, { outcome: 'failed', error: error.message });
      }
    }
    return undefined;
  }

  /** The site is searched only once the named videos have come to nothing. */
  private async *links(): AsyncGenerator<Link> {
    const { links, media, languages, search } = this.request;
    for (const link of links) if (!this.records.has(link.url)) yield link;
    if (!search) return;

    const hits = await this.site.search(searchQuery(media, languages[0]));
    const fresh = hits.filter(({ url }) => !this.records.has(url));
    const good = this.judge(fresh.map((hit) => ({ ...hit, source: 'search' })))
      .filter(({ accepted }) => accepted)
      .slice(0, MAX_SEARCH_TRIES);
    for (const { url } of good) if (url) yield { source: 'search', url };
  }

  private judge(candidates: Candidate[]): RankedCandidate[] {
    const { media, languages } = this.request;
    const ranked = rank({ media, languages, candidates });
    for (const candidate of ranked) {
      this.records.set(candidate.url ?? candidate.id, toRecord(candidate));
    }
    return ranked;
  }

  private note({ url, source }: Link, result: Partial<CandidateRecord>): void {
    const unseen = { id: url, url, source, title: url, score: 0, accepted: false, reasons: [] };
    this.records.set(url, { ...(this.records.get(url) ?? toRecord(unseen)), ...result });
  }
}

function toRecord(candidate: RankedCandidate): CandidateRecord {
  const { id, source, title, url = null, channel = null, duration = null } = candidate;
  const { score, reasons } = candidate;
  const outcome = candidate.accepted ? 'untried' : 'rejected';
  return { id, source, title, url, channel, duration, score, outcome, error: null, reasons };
}
