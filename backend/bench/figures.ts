export interface Figure {
  name: string;
  value: string;
  /** The floor or rival, measured in the same run. */
  beside?: string;
  target?: { text: string; met: boolean };
}

export function printFigures(heading: string, figures: Figure[]): void {
  const rows = figures.map(({ name, value, beside = '', target }) => [
    name,
    value,
    beside,
    target ? `${target.met ? 'met' : 'MISSED'}: ${target.text}` : '',
  ]);
  const width = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  console.log(`\n${heading}`);
  for (const row of rows) {
    console.log(
      `  ${row
        .map((cell, column) => cell.padEnd(width(column)))
        .join('  ')
        .trimEnd()}`,
    );
  }
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? NaN;
}

export function median(values: number[]): number {
  return percentile(values, 0.5);
}

/** In milliseconds. */
export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function rounded(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: 3 });
}
