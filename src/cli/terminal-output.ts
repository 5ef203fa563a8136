/** Prints a report as JSON, or as the lines that `describe` makes of it. */
export function printReport<Report>(
  report: Report,
  json: boolean | undefined,
  describe: (report: Report) => string[],
): void {
  const text = json ? JSON.stringify(report, null, 2) : describe(report).map(printable).join('\n');
  process.stdout.write(`${text}\n`);
}

export function warn(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

/** For work that was accepted but is not complete. Scripts can tell that from a failure, which exits with 1. */
export function exitUnfinished(message: string): void {
  warn(message);
  process.exitCode = 2;
}

/** Lines with their columns aligned. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, cell.length)));
  return rows.map((row) =>
    row
      .map((cell, index) => cell.padEnd(widths[index] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Anyone can register a name, and a control character in it could rewrite the operator's screen. */
function printable(line: string): string {
  return line.replace(/[\p{Cc}\p{Bidi_Control}]/gu, ' ');
}
