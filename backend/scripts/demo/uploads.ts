import type { VideoSite } from '../../test/stand-ins/video-site.js';
import type { DemoTitle } from './titles.js';

const SLOW_BYTES_PER_SECOND = 120_000;
// Few lengths, because the sound for each one has to be encoded.
const LENGTHS = [65, 95, 130];

/** Puts on the site what a search for this title would find: the trailer, among things that are not. */
export function uploadVideos(site: VideoSite, { title, year, twist }: DemoTitle): void {
  const name = `${title} (${year})`;
  site.add({ title: `${name} Review: Worth Your Time?`, channel: 'Back Row Talk', duration: 840 });
  if (twist === 'review-only') return;

  const trailer = {
    title: `${name} Official Trailer`,
    duration: LENGTHS[year % LENGTHS.length],
    uploadDate: `${Math.max(year - 1, 2009)}1104`,
    language: 'en',
    views: 1_800_000,
  };
  if (twist === 'first-is-private') site.add({ ...trailer, views: 9_400_000, fault: 'private' });
  site.add({ ...trailer, bytesPerSecond: twist === 'slow' ? SLOW_BYTES_PER_SECOND : undefined });
  site.add({ title: `${title} Trailer Reaction`, channel: 'Two on a Sofa', duration: 410 });
}
