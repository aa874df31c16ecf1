import { verdictOf, type CandidateRecord } from './candidate-record.js';
import { rank } from './ranker/rank.js';
import type { Candidate, CandidateSource, PickCase, RankedCandidate } from './ranker/types.js';
import { DeadVideoError, VideoError, type CheckedVideo, type VideoSource } from './video-source.js';

/** A video that someone has named, and of which nothing else is known. */
export interface Link {
  source: CandidateSource;
  url: string;
}

export interface PickRequest {
  /** Its candidates are those that a catalogue lists. */
  pickCase: PickCase;
  links: Link[];
  queries: { query: string; languageRank: number }[];
  /** Videos that the title already has, or that the user has blocked. */
  excluded: Map<string, 'downloaded' | 'blocked'>;
  /** From an earlier try: still shown to the user, but not picked from. */
  earlier: CandidateRecord[];
  /** Only a video in a language before this place in the list is of use. */
  languageRankBelow: number;
}

export interface Delivery<Result> {
  result: Result;
  choice: RankedCandidate;
}

/** Each check costs a request to the site, and past the first few the odds are poor. */
const MAX_CHECKS = 6;

/**
 * Pools the candidates for one slot and works through them, asking the site as little as it can:
 * links are read, and searches made, only while nothing good in the most wanted language is known.
 */
export class Picker<Video extends CheckedVideo> {
  /** The last failure that may pass by itself. */
  passingFailure: VideoError | undefined;
  /** Videos found removed or private. A pinned one stays the user's to decide on. */
  readonly dead: { url: string; title: string | null }[] = [];
  private readonly pool = new Map<string, Candidate>();
  private readonly checked = new Map<string, Video>();
  private readonly fates = new Map<string, Pick<CandidateRecord, 'outcome' | 'error'>>();
  private readonly links: Link[];
  private readonly queries: PickRequest['queries'];
  private checksLeft = MAX_CHECKS;

  constructor(
    private readonly site: VideoSource<Video>,
    private readonly request: PickRequest,
  ) {
    this.add(request.pickCase.candidates);
    for (const [url, outcome] of request.excluded) this.fates.set(url, { outcome, error: null });
    this.links = request.links.filter(({ url }) => !request.excluded.has(url));
    this.queries = [...request.queries];
  }

  /** Every candidate so far, with its reasons and what came of it. */
  get candidates(): CandidateRecord[] {
    const earlier = this.request.earlier.filter((each) => !this.pool.has(urlOf(each)));
    const current = this.ranked().map((each): CandidateRecord => {
      const { url = null, channel = null, duration = null } = each;
      const outcome = verdictOf(each);
      return {
        ...each,
        url,
        channel,
        duration,
        outcome,
        error: null,
        ...this.fates.get(urlOf(each)),
      };
    });
    return [...current, ...earlier];
  }

  /** Hands good videos to `deliver`, best first, until it does not throw a VideoError. */
  async pick<Result>(
    deliver: (video: Video) => Promise<Result>,
  ): Promise<Delivery<Result> | undefined> {
    this.checksLeft = MAX_CHECKS;
    for (;;) {
      const choice = this.best();
      if (await this.widen(choice)) continue;
      if (!choice) return undefined;

      const url = urlOf(choice);
      const video = this.checked.get(url);
      if (!video) {
        await this.check({ url, source: choice.source });
        continue;
      }
      try {
        const result = await deliver(video);
        this.fates.set(url, { outcome: 'downloaded', error: null });
        return { result, choice };
      } catch (error) {
        this.fail(error, url);
      }
    }
  }

  async search(query: string): Promise<void> {
    const hits = await this.site.search(query);
    this.add(hits.map((hit) => ({ ...hit, source: 'search' })));
  }

  private best(): RankedCandidate | undefined {
    return this.ranked().find((each) => {
      const url = urlOf(each);
      const affordable = this.checked.has(url) || this.checksLeft > 0;
      const useful = each.accepted && each.languageRank < this.request.languageRankBelow;
      return useful && affordable && !this.fates.has(url);
    });
  }

  /** Takes one step that might turn up something better than `best`; false if none is left. */
  private async widen(best: RankedCandidate | undefined): Promise<boolean> {
    const toBeat = best?.languageRank ?? this.request.languageRankBelow;
    const [link] = this.links;
    if (link && (link.source === 'pin' || toBeat > 0)) {
      this.links.shift();
      if (link.source === 'pin' || !this.pool.has(link.url)) await this.check(link);
      return true;
    }
    const next = this.queries.findIndex(({ languageRank }) => languageRank < toBeat);
    const [search] = next < 0 || this.checksLeft <= 0 ? [] : this.queries.splice(next, 1);
    if (search) await this.search(search.query).catch((error: unknown) => this.fail(error));
    return search !== undefined;
  }

  /** Replaces what a listing or a search said of a video with its real metadata. */
  private async check({ url, source }: Link): Promise<void> {
    this.checksLeft--;
    const known = this.pool.get(url) ?? { id: url, url, title: url, unchecked: true };
    this.pool.set(url, { ...known, source });
    try {
      const video = await this.site.inspect(url);
      this.checked.set(url, video);
      this.pool.set(url, { ...known, ...video.facts, source, unchecked: false });
    } catch (error) {
      this.fail(error, url);
    }
  }

  private fail(error: unknown, url?: string): void {
    if (!(error instanceof VideoError)) throw error;
    if (!error.permanent) this.passingFailure = error;
    if (url) this.fates.set(url, { outcome: 'failed', error: error.message });
    const video = url && error instanceof DeadVideoError && this.pool.get(url);
    if (video && video.source !== 'pin') {
      this.dead.push({ url, title: video.title === url ? null : video.title });
    }
  }

  private add(candidates: Candidate[]): void {
    for (const each of candidates)
      if (!this.pool.has(urlOf(each))) this.pool.set(urlOf(each), each);
  }

  private ranked(): RankedCandidate[] {
    const all = rank({ ...this.request.pickCase, candidates: [...this.pool.values()] });
    const isPin = ({ source }: Candidate): number => Number(source === 'pin');
    return all.sort((a, b) => isPin(b) - isPin(a));
  }
}

function urlOf({ url, id }: Candidate): string {
  return url ?? id;
}
