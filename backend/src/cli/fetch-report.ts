import { join } from 'node:path';
import type { App } from '../app.js';
import { isFault } from '../downloads/attempts.js';
import { destinationOf } from '../downloads/files/destination.js';
import { filesIn, obstacleTo, type Situation } from '../downloads/obstacle.js';
import { labelOf } from '../library/media.js';
import { printable } from './printable.js';

const WORDS = {
  downloaded: 'downloaded',
  present: 'already had a trailer',
  wanted: 'still wanted',
  waiting: 'waiting for a video',
  noMatch: 'with no good trailer',
  failed: 'failed',
};

type Outcome = keyof typeof WORDS;

interface Line {
  title: string;
  year: number | null;
  outcome: Outcome;
  /** The trailer, or where it would go. */
  file: string;
  reason: string | null;
}

export interface FetchReport {
  dryRun: boolean;
  counts: Record<Outcome, number>;
  /** Why the site stopped the run, if it did. */
  blocked: string | null;
  warnings: string[];
  titles: Line[];
}

export async function buildReport(app: App, dryRun: boolean): Promise<FetchReport> {
  const titles: Line[] = [];
  let cursor: string | undefined;
  do {
    const page = await app.catalogue.page({ sort: 'title', limit: 1000, cursor });
    for (const { id } of page.items) {
      titles.push(toLine(await app.wanted.chosen(id, { kind: 'trailer', season: 0 })));
    }
    cursor = page.next ?? undefined;
  } while (cursor);

  const count = (outcome: string) => titles.filter((line) => line.outcome === outcome).length;
  const counts = Object.keys(WORDS).map((outcome) => [outcome, count(outcome)]);
  return {
    dryRun,
    counts: Object.fromEntries(counts) as FetchReport['counts'],
    blocked: app.siteBlock.pause?.reason ?? null,
    warnings: (await app.connections.list()).flatMap(({ warnings }) => warnings),
    titles,
  };
}

export function formatReport({ dryRun, counts, blocked, warnings, titles }: FetchReport): string {
  const planned = titles
    .filter(({ outcome }) => dryRun && outcome === 'wanted')
    .map(
      ({ title, year, file }) => `Would fetch ${labelOf({ title, year: year ?? 0 })} to ${file}`,
    );
  const tally = (Object.keys(WORDS) as Outcome[])
    .filter((outcome) => counts[outcome] > 0)
    .map((outcome) => `${counts[outcome]} ${WORDS[outcome]}`);
  const total = `${titles.length} ${titles.length === 1 ? 'title' : 'titles'}`;
  return [
    ...planned,
    ...warnings.map((warning) => `Note: ${warning}`),
    ...(blocked ? [`Stopped early. ${blocked} Run this again later.`] : []),
    tally.length > 0 ? `${total}: ${tally.join(', ')}.` : 'No titles were found.',
  ]
    .map(printable)
    .join('\n');
}

function toLine(situation: Situation): Line {
  const { media } = situation;
  const [trailer] = filesIn(situation);
  return {
    title: media.title,
    year: media.year || null,
    outcome: outcomeOf(situation),
    file: join(media.folder, trailer?.path ?? destinationOf(situation).path),
    reason: trailer ? null : (obstacleTo(situation) ?? null),
  };
}

function outcomeOf(situation: Situation): Outcome {
  const { attempt } = situation;
  const [trailer] = filesIn(situation);
  if (trailer) return trailer.origin === 'downloaded' ? 'downloaded' : 'present';
  if (attempt.cause) return isFault(attempt.cause) ? 'failed' : 'noMatch';
  return obstacleTo(situation) ? 'waiting' : 'wanted';
}
