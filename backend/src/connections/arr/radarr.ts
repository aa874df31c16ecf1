import { z } from 'zod';
import { relativePathIn } from '../path-mapping.js';
import { commonFacts, optional, recordSchema, text, type ArrApp } from './record.js';

const rating = optional(z.object({ value: z.number() }));

const movieSchema = z.compile(
  recordSchema.extend({
    originalTitle: text,
    alternateTitles: optional(z.array(z.object({ title: z.string() }))),
    studio: text,
    youTubeTrailerId: text,
    collection: optional(z.object({ title: text })),
    ratings: optional(z.object({ imdb: rating, tmdb: rating })),
    movieFile: optional(z.object({ relativePath: z.string() })),
  }),
);

export const radarr: ArrApp = {
  name: 'Radarr',
  listPath: 'movie',
  toEntry(record, context) {
    const movie = movieSchema.parse(record);
    return Object.assign(commonFacts(movie, context), {
      kind: 'movie' as const,
      videoFile: movie.movieFile && relativePathIn(movie.path, movie.movieFile.relativePath),
      originalTitle: movie.originalTitle,
      alternativeTitles: movie.alternateTitles?.map(({ title }) => title),
      studio: movie.studio,
      rating: movie.ratings?.imdb?.value || movie.ratings?.tmdb?.value || undefined,
      collection: movie.collection?.title,
      trailerLink: movie.youTubeTrailerId,
    });
  },
};
