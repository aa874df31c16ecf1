// A patch may meet a reply that holds its change already, so each is safe to repeat.

interface Item {
  id: number | string;
}

interface Page<T> {
  items: T[];
  total: number;
}

/** The item takes the place of its older self, or else joins the end. */
export function withItem<T extends Item>(list: T[], item: T): T[] {
  return list.some(({ id }) => id === item.id)
    ? list.map((each) => (each.id === item.id ? item : each))
    : [...list, item];
}

export function withoutItem<T extends Item>(list: T[], { id }: Item): T[] {
  return list.filter((each) => each.id !== id);
}

/** A page after news of all that some titles now have on its list. Other titles keep their order. */
export function withTitles<T extends { media: { id: number } }>(
  { items }: Page<T>,
  news: Page<T> & { mediaIds: number[] },
): Page<T> {
  const now = (id: number) =>
    (news.mediaIds.includes(id) ? news.items : items).filter(({ media }) => media.id === id);
  const ids = new Set([...items, ...news.items].map(({ media }) => media.id));
  return { items: [...ids].flatMap(now), total: news.total };
}
