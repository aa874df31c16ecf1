import type { Compilable, CompiledQuery, QueryResult } from 'kysely';
import type { Database } from './tables.js';

class Hole {
  constructor(readonly index: number) {}
}

const MAX_SHAPES = 200;

/** For the few queries that run for every job, where building one costs as much as running it. */
export class QueryCache {
  private readonly shapes = new Map<string, CompiledQuery>();

  /**
   * `shape` must tell apart all queries whose text differs. `build` is called once for it, with
   * stand-ins for `values` that it may only pass on as parameters.
   */
  run<Values extends readonly unknown[], Row>(
    db: Database,
    shape: string,
    values: Values,
    build: (values: Values) => Compilable<Row>,
  ): Promise<QueryResult<Row>> {
    let query = this.shapes.get(shape);
    if (!query) {
      if (this.shapes.size >= MAX_SHAPES) this.shapes.clear();
      query = build(values.map((_, index) => new Hole(index)) as unknown as Values).compile();
      this.shapes.set(shape, query);
    }
    const parameters = query.parameters.map((each) =>
      each instanceof Hole ? values[each.index] : each,
    );
    return db.executeQuery({ ...query, parameters } as CompiledQuery<Row>);
  }
}
