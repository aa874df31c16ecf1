export const CHANGES = [
  ...['added', 'removed', 'monitoring', 'downloaded', 'failed', 'review', 'no-match', 'found'],
  ...['lost', 'renamed', 'trimmed', 'recycled', 'restored', 'pinned', 'blocked'],
] as const;

export type Change = (typeof CHANGES)[number];
