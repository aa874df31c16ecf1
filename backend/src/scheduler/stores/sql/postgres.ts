import { OperationNodeTransformer, sql, type PrimitiveValueListNode, type ValueNode } from 'kysely';
import { codeOf } from '../../errors.js';
import { inSnapshot, toRegularExpression, type Dialect } from './dialect.js';

/** A serialisation failure, a deadlock and a lock timeout. */
const BUSY = ['40001', '40P01', '55P03'];

const withoutNul = (value: unknown): unknown =>
  typeof value === 'string' ? value.replaceAll('\0', '\uFFFD') : value;

/** PostgreSQL refuses NUL in text, and one in an error's message would block every later round. */
class NulReplacer extends OperationNodeTransformer {
  protected override transformValue(node: ValueNode): ValueNode {
    return { ...node, value: withoutNul(node.value) };
  }

  protected override transformPrimitiveValueList(
    node: PrimitiveValueListNode,
  ): PrimitiveValueListNode {
    return { ...node, values: node.values.map(withoutNul) };
  }
}

export const postgres: Dialect = {
  // The driver reads bigint as text. A double holds any time in milliseconds exactly.
  columnTypes: async () => ({
    name: sql`text collate "C"`,
    text: sql`text`,
    time: sql`double precision`,
  }),
  withSerialId: (table) => table.addColumn('id', 'bigserial', (id) => id.primaryKey()),
  partialIndexes: true,
  sortsByNullColumn: true,
  plugin: {
    transformQuery: ({ node }) => new NulReplacer().transformNode(node),
    transformResult: async ({ result }) => result,
  },
  migrating: (db, work) =>
    db.transaction().execute(async (transaction) => {
      await postgres.lock(transaction);
      await work(transaction);
    }),
  reading: inSnapshot,
  lock: (transaction) =>
    sql`select pg_advisory_xact_lock(hashtext('scheduler_jobs'))`.execute(transaction),
  async insert(transaction, jobs) {
    const rows = await transaction
      .insertInto('scheduler_jobs')
      .values(jobs)
      .returning('id')
      .execute();
    return rows.map(({ id }) => id);
  },
  contains: (column, text) => sql`${sql.ref(column)} ~ ${toRegularExpression(text)}`,
  isBusy: (error) => BUSY.includes(codeOf(error)),
};
