import { sql, type RawBuilder } from 'kysely';

const STEPS = [144, 240, 360, 480, 720, 1080, 1440, 2160];
const TOP = 4320;
/** Each step, with the number of lines from which the next is nearer. */
const LIMITS = STEPS.map((step, at) => ({ step, below: (step + (STEPS[at + 1] ?? TOP)) / 2 }));

/** What people call a picture's size: that of the 16:9 frame it fills, so 1920x800 is 1080. */
export function resolutionOf({ width, height }: { width: number; height: number }): number {
  const lines = Math.max(Math.min(width, height), (Math.max(width, height) * 9) / 16);
  return LIMITS.find(({ below }) => lines < below)?.step ?? TOP;
}

/** The same in SQL; NULL if the size is unknown. */
export function resolutionSql(
  width: RawBuilder<unknown>,
  height: RawBuilder<unknown>,
): RawBuilder<number | null> {
  const lines = sql`max(min(${width}, ${height}), max(${width}, ${height}) * 9 / 16.0)`;
  const cases = LIMITS.map(
    ({ step, below }) => sql`when ${lines} < ${sql.lit(below)} then ${sql.lit(step)}`,
  );
  return sql`case ${sql.join(cases, sql` `)} when ${lines} is not null then ${sql.lit(TOP)} end`;
}
