import type { Connection, Overview } from '../api/types';
import { libraryPath } from '../library/library-path';
import { formatCount } from '../ui/format';
import type { IconName } from '../ui/icon';
import type { Tone } from '../ui/tone';

/** Something that needs a person, and where it is mended. */
export interface Concern {
  heading: string;
  advice: string;
  icon: IconName;
  tone: Tone;
  link: string;
  query?: Record<string, string>;
}

/** The gravest first. */
export function concernsOf(
  { attention, coverage }: Overview,
  connections: Connection[],
): Concern[] {
  const { review, unreachable, failedDownloads, faultyFiles, failedChecks } = attention;
  const concerns: (Concern | false)[] = [
    ...connections.map(
      ({ name, lastError }): Concern | false =>
        lastError !== null && {
          heading: `${name} could not be synced`,
          advice: lastError,
          ...{ icon: 'connection', tone: 'danger', link: '/settings/connections' },
        },
    ),
    unreachable > 0 && {
      heading: `${formatCount(unreachable, 'title')} cannot be reached`,
      advice: 'Check the mount and the path mappings.',
      ...{ icon: 'unknown', tone: 'danger', link: '/settings/connections' },
    },
    failedDownloads > 0 && {
      heading: `${formatCount(failedDownloads, 'download')} failed`,
      advice: 'Each is tried again later. See why, or retry now.',
      ...{ icon: 'alert', tone: 'danger', link: '/queue' },
    },
    failedChecks > 0 && {
      heading: `${formatCount(failedChecks, 'health check')} did not pass`,
      advice: 'As of their last scheduled run. Each names its remedy.',
      ...{ icon: 'health', tone: 'warning', link: '/health' },
    },
    faultyFiles > 0 && {
      heading: formatCount(faultyFiles, 'faulty file'),
      advice: 'Replace or remove what no longer plays.',
      ...{ icon: 'warning', tone: 'warning', link: '/health' },
    },
    review > 0 && {
      heading: `${formatCount(review, 'video')} to review`,
      advice: 'Teasarr is unsure, and leaves the choice to you.',
      ...{ icon: 'review', tone: 'warning', link: '/review' },
    },
    ...(['movie', 'series'] as const).map(
      (kind): Concern | false =>
        coverage[kind].failed > 0 && {
          heading: `No video yet for ${formatCount(coverage[kind].failed, kind, kind === 'movie' ? 'movies' : kind)}`,
          advice: 'Search with other words, or paste a link.',
          ...{ icon: 'search', tone: 'muted', link: libraryPath(kind) },
          query: { status: 'failed' },
        },
    ),
  ];
  return concerns.filter((concern) => concern !== false);
}
