import { version } from '../config/installation.js';
import { ConnectionRepository } from '../connections/repository.js';
import type { Database } from '../db/tables.js';
import type { SiteBlock } from '../downloads/site/site-block.js';
import type { Catalogue } from '../library/catalogue.js';
import type { Scheduler } from '../scheduler/index.js';
import { lastStates } from './checks/watch.js';

export interface MetricParts {
  db: Database;
  catalogue: Catalogue;
  scheduler: Scheduler;
  siteBlock: SiteBlock;
}

type Sample = [value: number, labels?: Record<string, string>];

/** Prometheus's text format. A scrape reads only the database, so it wakes no disk or service. */
export async function renderMetrics({
  db,
  catalogue,
  scheduler,
  siteBlock,
}: MetricParts): Promise<string> {
  const stats = await catalogue.stats();
  const { jobs } = await scheduler.statistics();
  const connections = await new ConnectionRepository(db).list();
  const health = Object.entries((await lastStates({ db }).read()) ?? {});
  const byKind = (movies: number, series: number): Sample[] => [
    [movies, { kind: 'movie' }],
    [series, { kind: 'series' }],
  ];

  return [
    gauge('teasarr_info', 'The running version.', [[1, { version }]]),
    gauge(
      'teasarr_titles',
      'Titles in the library.',
      byKind(stats.movies_count, stats.series_count),
    ),
    gauge(
      'teasarr_titles_monitored',
      'Monitored titles.',
      byKind(stats.movies_monitored, stats.series_monitored),
    ),
    gauge('teasarr_titles_with_trailer', 'Titles that have a trailer.', [
      [stats.trailers_detected],
    ]),
    gauge('teasarr_trailers_downloaded', 'Trailers on disk that Teasarr wrote.', [
      [stats.trailers_downloaded],
    ]),
    gauge(
      'teasarr_jobs',
      'Jobs on record.',
      Object.entries(jobs).map(([status, count]) => [count, { status }]),
    ),
    gauge('teasarr_site_paused', '1 while downloads wait for the site.', [
      [siteBlock.pause ? 1 : 0],
    ]),
    gauge(
      'teasarr_connection_up',
      '0 if the last sync failed.',
      connections.map(({ id, name, lastError }) => [lastError ? 0 : 1, { id: String(id), name }]),
    ),
    gauge(
      'teasarr_health_check',
      'At the last health task: 0 is ok, 1 a warning, 2 a fault.',
      health.map(([check, state]) => [{ ok: 0, warning: 1, fault: 2 }[state], { check }]),
    ),
    gauge('process_resident_memory_bytes', 'Resident memory.', [[process.memoryUsage.rss()]]),
    gauge('process_start_time_seconds', 'When the process started.', [
      [Math.round(performance.timeOrigin / 1000)],
    ]),
  ].join('');
}

function gauge(name: string, help: string, samples: Sample[]): string {
  const lines = samples.map(([value, labels = {}]) => {
    const pairs = Object.entries(labels).map(
      ([label, text]) => `${label}="${text.replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n')}"`,
    );
    return `${name}${pairs.length > 0 ? `{${pairs.join(',')}}` : ''} ${value}\n`;
  });
  return `# HELP ${name} ${help}\n# TYPE ${name} gauge\n${lines.join('')}`;
}
