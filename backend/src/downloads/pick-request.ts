import type { Media, MediaRepository } from '../library/media.js';
import type { Logger } from '../log.js';
import type { Blocklist } from '../picking/blocklist.js';
import { verdictOf, type CandidateRecord } from '../picking/candidate-record.js';
import type { CatalogueEntry, FilmCatalogue } from '../picking/film-catalogue.js';
import type { Link, PickRequest } from '../picking/picker.js';
import { mayBeSearched } from '../picking/ranker/announced.js';
import type { Candidate, PickMedia } from '../picking/ranker/types.js';
import { searchQueries } from '../picking/search-query.js';
import { parseVideoLink } from '../picking/video-link.js';
import { Problem } from '../problem.js';
import { replacementIn, wantsPin, type Situation } from './obstacle.js';
import { isMainTrailer } from './slot.js';

interface Parts {
  media: MediaRepository;
  films: FilmCatalogue;
  blocklist: Blocklist;
  log: Logger;
}

/** Gathers all that is known without asking the video site, for the picker to start from. */
export class PickRequests {
  constructor(private readonly parts: Parts) {}

  async for(situation: Situation, signal: AbortSignal): Promise<PickRequest> {
    const { media, profile, slot, attempt } = situation;
    // Someone who asks for one video wants to hear that it failed, not to get another.
    const old = replacementIn(situation);
    const pinOnly =
      wantsPin(situation) || (old !== undefined && old.file.videoUrl === attempt.pinnedUrl);
    const entry = pinOnly ? undefined : await this.lookUp(situation, signal);
    const described = describe(media, entry);
    const want = { kind: slot.kind, season: slot.season };
    const { languages, searchQuery: template } = profile;
    const { includeWords, excludeWords, allowedChannels, blockedChannels } = profile;
    const { minSeconds, maxSeconds } = profile;
    const pin: Link[] = attempt.pinnedUrl ? [{ source: 'pin', url: attempt.pinnedUrl }] : [];
    const searches = !pinOnly && mayBeSearched(described);

    return {
      pickCase: {
        ...{ media: described, want, languages },
        rules: {
          includeWords,
          excludeWords,
          allowedChannels,
          blockedChannels,
          minSeconds,
          maxSeconds,
        },
        library: await this.parts.media.relativesOf(media),
        candidates: (entry?.videos ?? []).map(toCandidate),
      },
      links: pinOnly || !isMainTrailer(slot) ? pin : [...pin, ...linksOf(media)],
      queries: searches
        ? searchQueries({
            media: { ...described, studio: media.facts.studio },
            want,
            languages,
            template,
          })
        : [],
      earlier: pinOnly ? attempt.candidates.map(asUnused) : [],
      excluded: await this.excluded(media, old),
      languageRankBelow: languageLimit(old),
    };
  }

  /** Keeps these videos out of the title's later requests. */
  async exclude(mediaId: number, videos: { url: string; title: string | null }[]): Promise<void> {
    for (const { url, title } of videos) await this.parts.blocklist.add(mediaId, url, title);
  }

  /** The other sources still work while the catalogue does not. */
  private async lookUp({ media, profile, slot }: Situation, signal: AbortSignal) {
    const query = { title: media.facts, languages: profile.languages, season: slot.season, signal };
    return this.parts.films.lookUp(query).catch((error: unknown) => {
      if (!(error instanceof Problem)) throw error;
      this.parts.log.debug(`${media.title}: ${error.message}`);
      return undefined;
    });
  }

  private async excluded(
    { id, trailers }: Media,
    old: Replacement,
  ): Promise<PickRequest['excluded']> {
    const excluded: PickRequest['excluded'] = new Map();
    for (const { url } of await this.parts.blocklist.of(id)) excluded.set(url, 'blocked');
    // The same video is the likeliest to mend a small or broken copy.
    const again =
      old?.improvement === 'corrupt' || old?.improvement === 'resolution' ? old.file : undefined;
    for (const each of trailers) {
      if (each.videoUrl && each !== again) excluded.set(each.videoUrl, 'downloaded');
    }
    return excluded;
  }
}

type Replacement = ReturnType<typeof replacementIn>;

/** A sharper copy must not cost the language, and a better language must really be better. */
function languageLimit(old: Replacement): number {
  if (old?.improvement === 'language') return old.file.languageRank;
  return old?.improvement === 'resolution' ? old.file.languageRank + 1 : Infinity;
}

function describe({ facts, videoFile }: Media, entry: CatalogueEntry | undefined): PickMedia {
  return {
    kind: facts.kind,
    title: facts.title,
    year: facts.year,
    originalTitle: facts.originalTitle ?? entry?.originalTitle,
    originalLanguage: facts.originalLanguage ?? entry?.originalLanguage,
    alternativeTitles: [
      ...new Set([...(facts.alternativeTitles ?? []), ...(entry?.alternativeTitles ?? [])]),
    ],
    translations: entry?.translations,
    released: videoFile !== null || (facts.released ?? entry?.released),
  };
}

function asUnused(candidate: CandidateRecord): CandidateRecord {
  const isStale = candidate.outcome === 'downloaded' || candidate.outcome === 'failed';
  return isStale ? { ...candidate, outcome: verdictOf(candidate), error: null } : candidate;
}

function toCandidate({ id, url, listing }: CatalogueEntry['videos'][number]): Candidate {
  return { id, url, listing, source: 'tmdb', title: listing.name ?? '', unchecked: true };
}

/** Anyone can write an NFO file, so a link is followed only to a known video site. */
export function linksOf({ sources }: Pick<Media, 'sources'>): Link[] {
  return sources.flatMap(({ type, entry }): Link[] => {
    const source = entry.remoteTrailers ? 'server' : type === 'folder' ? 'nfo' : 'radarr';
    return (entry.remoteTrailers ?? [entry.trailerLink ?? '']).flatMap((text): Link[] => {
      const link = parseVideoLink(text);
      return link ? [{ source, url: link.url }] : [];
    });
  });
}
