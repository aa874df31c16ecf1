import type { z } from 'zod';
import { foldText } from '../../naming/fold.js';
import type { CatalogueEntry, CatalogueQuery } from '../film-catalogue.js';
import { languageOf, namesOf, toEntry, yearOf, type SeasonVideo } from './catalogue-entry.js';
import type { TmdbClient } from './client.js';
import * as replies from './replies.js';

/** What `any` stands for. Always asked for, so that the original language seldom costs a request. */
const WIDE_SET = 'en de fr es it pt nl pl ru tr sv da no fi cs hu uk ja ko zh hi'.split(' ');
/** Search hits that are opened to see whether a translated title is what matched. */
const MOST_HITS_OPENED = 3;

/** Finds one title on TMDB, and gathers its videos. */
export class TitleLookup {
  private readonly kind: 'movie' | 'tv';
  private readonly wanted: string[];
  private readonly asked: string[];

  constructor(
    private readonly client: TmdbClient,
    private readonly query: CatalogueQuery,
  ) {
    this.kind = query.title.kind === 'movie' ? 'movie' : 'tv';
    this.wanted = query.languages.filter((code) => code !== 'original' && code !== 'any');
    // `null` selects videos that have no language.
    this.asked = [...new Set([...this.wanted, 'null', ...WIDE_SET])];
  }

  async run(): Promise<CatalogueEntry | undefined> {
    // An id goes stale when TMDB merges two entries, so each way falls back on the next.
    const { tmdbId, imdbId, tvdbId } = this.query.title;
    const details =
      (await this.details(tmdbId)) ??
      (await this.details(await this.find('imdb_id', imdbId?.match(/tt\d+/i)?.[0]))) ??
      (await this.details(await this.find('tvdb_id', this.kind === 'tv' ? tvdbId : undefined))) ??
      (await this.details(await this.search()));
    return details && toEntry(details, await this.videos(details), new Date());
  }

  private async details(id: number | undefined): Promise<replies.Details | undefined> {
    if (!id) return undefined;
    const query = {
      append_to_response: 'videos,alternative_titles,translations',
      include_video_language: this.asked.join(),
    };
    return this.get(`${this.kind}/${id}`, query, replies.detailsReply);
  }

  /** One TVDB number can also name an unrelated episode or season, so only one list is read. */
  private async find(source: string, id: string | number | undefined): Promise<number | undefined> {
    if (!id) return undefined;
    const route = `find/${String(id).toLowerCase()}`;
    const reply = await this.get(route, { external_source: source }, replies.findReply);
    return only(reply?.[`${this.kind}_results`] ?? []);
  }

  /** The one title of this name in this year or, failing that, a year off. */
  private async search(): Promise<number | undefined> {
    const { title, year } = this.query.title;
    if (!foldText(title)) return undefined;
    if (!year) return only((await this.namesakes({}, () => true)) ?? []);

    const field = this.kind === 'movie' ? 'primary_release_year' : 'first_air_date_year';
    const exact = await this.namesakes({ [field]: String(year) }, (found) => found === year);
    if (exact?.length !== 0) return only(exact ?? []);
    return only((await this.namesakes({}, (found) => Math.abs(found - year) <= 1)) ?? []);
  }

  /** Undefined when there are more pages, where another of the name might be. */
  private async namesakes(
    filter: Record<string, string>,
    fits: (year: number) => boolean,
  ): Promise<replies.Summary[] | undefined> {
    const { title } = this.query.title;
    const query = { query: title, ...filter };
    const reply = await this.get(`search/${this.kind}`, query, replies.searchReply);
    if (!reply || reply.total_pages > 1) return undefined;

    const hasName = (hit: replies.Details) => namesOf(hit).map(foldText).includes(foldText(title));
    const hits = reply.results.filter((hit) => fits(yearOf(hit)));
    if (hits.some(hasName) || hits.length > MOST_HITS_OPENED) return hits.filter(hasName);
    const opened = await Promise.all(hits.map(({ id }) => this.details(id)));
    return opened.filter((hit) => hit !== undefined).filter(hasName);
  }

  /** A season's own come first. The series' list follows, as season trailers are often put there. */
  private async videos(details: replies.Details): Promise<SeasonVideo[]> {
    const { season, languages } = this.query;
    const route = `${this.kind}/${details.id}`;
    const original = details.original_language;
    const missed = original && !this.asked.includes(original) ? [original] : [];
    const ofSeason =
      this.kind === 'tv' && season > 0
        ? await this.list(`${route}/season/${season}`, [...missed, ...this.asked])
        : [];
    const videos = [
      ...ofSeason.map((video) => ({ ...video, season })),
      ...(details.videos?.results ?? []),
      ...(missed.length > 0 ? await this.list(route, missed) : []),
    ];
    if (languages.includes('any')) return videos;
    const kept = new Set([...this.wanted, languageOf(original), undefined]);
    return videos.filter((video) => kept.has(languageOf(video.iso_639_1)));
  }

  private async list(route: string, languages: string[]): Promise<replies.ListedVideo[]> {
    const query = { include_video_language: languages.join() };
    return (await this.get(`${route}/videos`, query, replies.videosReply))?.results ?? [];
  }

  private get<Reply>(route: string, query: Record<string, string>, schema: z.ZodType<Reply>) {
    return this.client.get(route, query, schema, this.query.signal);
  }
}

function only(titles: replies.Summary[]): number | undefined {
  return titles.length === 1 ? titles[0]?.id : undefined;
}
