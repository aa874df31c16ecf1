/** Runs the work for one key one piece after another, whether or not the earlier pieces fail. */
export class Turns<Key> {
  private readonly last = new Map<Key, Promise<unknown>>();

  /** The keys whose work is under way. */
  get busy(): Iterable<Key> {
    return this.last.keys();
  }

  take<Result>(key: Key, work: () => Promise<Result>): Promise<Result> {
    const turn = (this.last.get(key) ?? Promise.resolve()).then(work, work).finally(() => {
      if (this.last.get(key) === turn) this.last.delete(key);
    });
    this.last.set(key, turn);
    return turn;
  }
}
