import { expect, test } from 'vitest';
import { workingPrefix } from './working-prefix';

test.each([
  { when: 'at the root, it stays', current: '', answering: ['', '/new'], expected: '' },
  {
    when: "under a proxy's own prefix, it stays",
    current: '/in',
    answering: ['/new'],
    expected: '/in',
  },
  {
    when: 'under the old base, it moves',
    current: '/old',
    answering: ['', '/new'],
    expected: '/new',
  },
  {
    when: 'behind a proxy that lacks the new base, it stays',
    current: '/old',
    answering: ['/old'],
    expected: '/old',
  },
])('$when', async ({ current, answering, expected }) => {
  const answers = async (prefix: string) => answering.includes(prefix);
  expect(await workingPrefix({ current, oldBase: '/old', newBase: '/new' }, answers)).toBe(
    expected,
  );
});
