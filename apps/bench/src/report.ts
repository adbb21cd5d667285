import type { Target } from './suite.ts';

/** Three significant digits, but every digit before the point. */
export function formatNumber(value: number): string {
  const digits =
    Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return value.toLocaleString('en-US', digits);
}

/** A Markdown table, padded so that it also reads well on a terminal. */
export function formatTable(header: string[], rows: (string | number)[][]): string {
  const cells = [header, ...rows].map((row) =>
    row.map((cell) => (typeof cell === 'number' ? formatNumber(cell) : cell)),
  );
  const columns = header.map((_, i) => ({
    width: Math.max(3, ...cells.map((row) => row[i]!.length)),
    numeric: rows.some((row) => typeof row[i] === 'number'),
  }));
  const lines = cells.map((row) =>
    columns.map(({ width, numeric }, i) => row[i]![numeric ? 'padStart' : 'padEnd'](width)),
  );
  const rule = columns.map(({ width, numeric }) => (numeric ? ':' : '-').padStart(width, '-'));
  return lines
    .toSpliced(1, 0, rule)
    .map((line) => `| ${line.join(' | ')} |`)
    .join('\n');
}

export function isMet({ measured, atLeast = -Infinity, atMost = Infinity }: Target): boolean {
  return measured >= atLeast && measured <= atMost;
}

export function formatTargets(targets: Target[]): string {
  const rows = targets.map((target) => {
    const { name, measured, unit, atLeast, atMost } = target;
    const bound =
      atLeast === undefined ? `≤ ${formatNumber(atMost!)}` : `≥ ${formatNumber(atLeast)}`;
    const verdict = isMet(target) ? 'met' : '**missed**';
    return [name, `${bound} ${unit}`, `${formatNumber(measured)} ${unit}`, verdict];
  });
  return formatTable(['target', 'bound', 'measured', 'result'], rows);
}

/** Replaces what stands between `<!-- bench:NAME -->` and `<!-- /bench:NAME -->`. */
export function replaceSection(page: string, name: string, text: string): string {
  const open = `<!-- bench:${name} -->`;
  const start = page.indexOf(open);
  const end = page.indexOf(`<!-- /bench:${name} -->`, start);
  if (start < 0 || end < 0)
    throw new Error(`Cannot write results: the page has no ${open} section`);
  return `${page.slice(0, start + open.length)}\n\n${text}\n\n${page.slice(end)}`;
}
