/** A browser that blocks site data throws on any use of storage. Choices then go unremembered. */
export function browserStorage(
  area: 'localStorage' | 'sessionStorage',
): Pick<Storage, 'getItem' | 'setItem'> {
  const attempt = <T>(use: (storage: Storage) => T): T | null => {
    try {
      return use(window[area]);
    } catch {
      return null;
    }
  };
  return {
    getItem: (key) => attempt((storage) => storage.getItem(key)),
    setItem: (key, value) => attempt((storage) => storage.setItem(key, value)),
  };
}
