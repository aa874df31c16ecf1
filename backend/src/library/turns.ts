/** Runs the work for one key one piece after another, whether or not the earlier pieces fail. */
export class Turns<Key> {
  private readonly last = new Map<Key, Promise<unknown>>();

  take<Result>(key: Key, work: () => Promise<Result>): Promise<Result> {
    const turn = (this.last.get(key) ?? Promise.resolve()).then(work, work);
    this.last.set(key, turn);
    return turn;
  }
}
