import { expect, test } from 'vitest';
import { withItem, withoutItem, withTitles } from './patches';

test('an item keeps its place when it changes, and joins the end once', () => {
  const list = [
    { id: 1, name: 'a' },
    { id: 2, name: 'b' },
  ];
  const added = { id: 3, name: 'c' };
  expect(withItem(list, { id: 1, name: 'z' })).toEqual([{ id: 1, name: 'z' }, list[1]]);
  expect(withItem(withItem(list, added), added)).toEqual([...list, added]);
  expect(withoutItem(list, { id: 1 })).toEqual([list[1]]);
});

test('news of some titles replaces, removes and adds only their items', () => {
  const item = (id: number, season = 0) => ({ media: { id }, season });
  const page = { items: [item(1), item(1, 1), item(2), item(3)], total: 40 };
  const news = { mediaIds: [1, 2, 9], items: [item(1, 1), item(9)], total: 39 };
  const after = { items: [item(1, 1), item(3), item(9)], total: 39 };
  expect(withTitles(page, news)).toEqual(after);
  expect(withTitles(after, news)).toEqual(after);
});
