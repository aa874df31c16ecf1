import { formatCount } from '../ui/format';

export function formatMatching(count: number): string {
  return formatCount(count, 'title matches', 'titles match');
}
