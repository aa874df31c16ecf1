import type { VideoSite } from '../../test/stand-ins/video-site.js';
import { seasonsOf, type DemoTitle } from './titles.js';

const SLOW_BYTES_PER_SECOND = 120_000;
// Few lengths, because the sound for each one has to be encoded.
const LENGTHS = [65, 95, 130];

/** Puts on the site what a search for this title would find: the trailer, among things that are not. */
export function uploadVideos(site: VideoSite, { title, year, twist }: DemoTitle): void {
  const name = `${title} (${year})`;
  site.add({ title: `${name} Review: Worth Your Time?`, channel: 'Back Row Talk', duration: 840 });
  if (twist === 'no-trailer') return;
  if (twist === 'doubtful') {
    site.add({ title: `Trailer | ${title} | Harbour Festival`, duration: 45 });
    site.add({ title: `Trailer | ${title} | Attic Reels`, channel: 'Reel Vault', duration: 45 });
    return;
  }

  const trailer = {
    title: `${name} Official Trailer`,
    duration: LENGTHS[year % LENGTHS.length],
    uploadDate: `${Math.max(year - 1, 2009)}1104`,
    language: 'en',
    views: 1_800_000,
  };
  if (twist === 'french-only') {
    site.add({ ...trailer, title: `${name} Bande-annonce officielle VF`, language: 'fr' });
    return;
  }
  if (twist === 'broken') {
    site.add({ ...trailer, fault: 'corrupt' });
    return;
  }
  if (twist === 'first-is-private') site.add({ ...trailer, views: 9_400_000, fault: 'private' });
  site.add({ ...trailer, bytesPerSecond: twist === 'slow' ? SLOW_BYTES_PER_SECOND : undefined });
  site.add({ title: `${title} Trailer Reaction`, channel: 'Two on a Sofa', duration: 410 });
}

export function uploadSeasonTrailers(site: VideoSite, series: DemoTitle): void {
  for (const season of seasonsOf(series)) {
    const title = `${series.title} | Season ${season} Official Trailer`;
    site.add({ title, duration: 65, language: 'en' });
  }
}
