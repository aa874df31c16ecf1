import { sql } from 'kysely';
import { inBatches } from '../db/batches.js';
import type { Database } from '../db/tables.js';
import { ANY, resolveLanguages } from '../picking/ranker/languages.js';
import type { Profile } from '../profiles/repository.js';

/** Judges a profile's files again by its list of languages, which may have changed since. */
export async function rankFallbacks(db: Database, { id, languages }: Profile): Promise<void> {
  const files = await db
    .selectFrom('trailers')
    .select(['id', 'language', 'languageRank'])
    .select(
      sql<string | null>`(select max(entry ->> 'originalLanguage') from sources
        where sources.mediaId = trailers.mediaId)`.as('originalLanguage'),
    )
    .where('profileId', '=', id)
    .where('language', 'is not', null)
    .execute();

  await inBatches(files, async (batch) => {
    for (const { id, language, languageRank: before, originalLanguage } of batch) {
      // Where only TMDB knew the original language, the rank that it had then stands.
      if (languages[0] === 'original' && !originalLanguage) continue;
      const wanted = resolveLanguages(languages, { originalLanguage });
      const place = wanted.findIndex((each) => each === language || each === ANY);
      const languageRank = place < 0 ? wanted.length : place;
      if (languageRank === before) continue;
      await db.updateTable('trailers').set({ languageRank }).where('id', '=', id).execute();
    }
  });
}
