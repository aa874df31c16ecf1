import { score, type Finding, type Rule } from './rule.js';

/** Small points, to settle which of several right videos is best. */
export const quality: Rule = ({ candidate: { views, height, listing } }) => [
  ...(listing?.official ? [score(8, 'It is listed as official')] : []),
  ...bySize(height ?? listing?.size),
  ...byViews(views),
];

function bySize(height: number | null | undefined): Finding[] {
  if (!height) return [];
  if (height >= 1080) return [score(3, `Its picture is sharp, at ${height}p`)];
  return height < 720 ? [score(-3, `Its picture is small, at ${height}p`)] : [];
}

/** A point for each tenfold above a hundred. */
function byViews(views: number | null | undefined): Finding[] {
  if (!views || views < 1000) return [];
  return [score(Math.floor(Math.log10(views)) - 2, `It has ${views.toLocaleString('en')} views`)];
}
