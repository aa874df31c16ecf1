import { z } from 'zod';
import { commonFacts, optional, recordSchema, text, type ArrApp } from './record.js';

// Sonarr's `alternateTitles` are release-group names, not translations, and are left out.
const seriesSchema = z.compile(
  recordSchema.extend({
    network: text,
    statistics: optional(z.object({ seasonCount: z.int() })),
    ratings: optional(z.object({ value: z.number() })),
  }),
);

export const sonarr: ArrApp = {
  name: 'Sonarr',
  listPath: 'series',
  toEntry(record, context) {
    const series = seriesSchema.parse(record);
    return Object.assign(commonFacts(series, context), {
      kind: 'series' as const,
      // Namesakes are told apart as "Title (2019)", which is not what their trailers are called.
      title: series.title.replace(/(?<=.) \((19|20)\d\d\)$/, ''),
      studio: series.network,
      seasonCount: series.statistics?.seasonCount,
      rating: series.ratings?.value || undefined,
    });
  },
};
