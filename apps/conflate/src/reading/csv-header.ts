import { isUtf8 } from 'node:buffer';
import { UnclearHeader } from '../errors.ts';
import { escapeName, type KeyField, type KeyFields } from '../key-fields.ts';
import { listed } from '../wording.ts';
import { CsvDialect, decoded, type Row, withoutPadding } from './csv-dialect.ts';
import type { ReadBuffer } from './read-buffer.ts';
import type { Reading } from './reader.ts';

const DELIMITERS = [',', '\t', ';', '|'];
/** How far a column's name may run on over line breaks. */
const MAX_WRAPPED_BYTES = 2 ** 16;

export interface Header {
  readonly dialect: CsvDialect;
  readonly row: Row;
  readonly width: number;
  /** The columns of `--key`, then those of each `--or-key`. */
  readonly keys: number[][];
  /** Excel's `sep=;` line above it, with its line ending, or nothing. */
  readonly declaration: string;
}

/** Is shown lines until one is the header: a row that names every key field. */
export class HeaderSearch {
  readonly #keys: readonly KeyFields[];
  #dialects: CsvDialect[];
  #declaration = '';
  /** The names in the widest row so far, which is the likeliest to be meant as the header. */
  #widest: string[] = [];
  /** Is that row? UTF-16 that was not recognized has zero bytes. */
  #isUtf8 = true;
  /** How many rows were neither empty nor the header. */
  passed = 0;

  constructor(keys: readonly KeyFields[], delimiter: string | undefined) {
    this.#keys = keys;
    this.#dialects = (delimiter ? [delimiter] : DELIMITERS).map((each) => new CsvDialect(each));
  }

  /** Tries the row that begins with the line between two offsets. */
  *consider(buffer: ReadBuffer, start: number, end: number): Reading<Header | undefined> {
    const rows = this.#dialects.map((dialect) => dialect.lineAt(buffer, start, end));
    const { text } = rows[0]!;
    if (/^[\s,;|"]*$/.test(text)) return undefined;
    const declared = this.passed === 0 && /^"?sep=([^"])"?$/i.exec(text);
    if (declared) {
      if (this.#dialects.length > 1) this.#dialects = [new CsvDialect(declared[1]!)];
      this.#declaration = `${text}\n`;
      return undefined;
    }
    let header = this.#choose(rows);
    for (let i = 0; !header && i < rows.length; i++) {
      if (rows[i]!.cells !== 'unclosed quote') continue;
      rows[i] = yield* this.#dialects[i]!.extend(buffer, rows[i]!, MAX_WRAPPED_BYTES);
      header = this.#choose(rows);
    }
    if (!header) this.passed++;
    return header;
  }

  /** Why no row was the header. */
  get failure(): string {
    const missing = this.#keys.flat().filter((field) => !columnsOf(field, this.#widest).length);
    const names = (missing.length > 0 ? missing : this.#keys.flat()).map(({ name }) => `"${name}"`);
    const seen = listed(this.#widest.filter(Boolean).map(escapeName));
    const hint = this.#widest.length < 2 ? ' If they have another separator, use --delimiter.' : '';
    const isForeign = /[^ -~]/.test(names.join('')) && !this.#isUtf8;
    const advice = isForeign ? ' The header is not UTF-8: convert the input, as with iconv.' : hint;
    return `no header has the column ${names.join(' or ')}. Columns seen: ${seen}.${advice}`;
  }

  #choose(rows: Row[]): Header | undefined {
    const headers = rows.flatMap((row, i) => this.#asHeader(this.#dialects[i]!, row) ?? []);
    const tables = headers.filter(({ width }) => width > 1);
    if (tables.length > 1) {
      const separators = tables.map(({ dialect }) => JSON.stringify(dialect.delimiter));
      throw new UnclearHeader(
        `the header's separator could be ${separators.join(' or ')}; choose with --delimiter`,
      );
    }
    // Further down, a lone word is more likely a title or a log line than a table of one column.
    return tables[0] ?? (this.passed === 0 ? headers[0] : undefined);
  }

  #asHeader(dialect: CsvDialect, row: Row): Header | undefined {
    if (typeof row.cells === 'string') return undefined;
    const names = row.cells.map((cell) => decoded(withoutPadding(cell)));
    if (names.length > this.#widest.length) {
      this.#widest = names;
      this.#isUtf8 = isUtf8(Buffer.from(row.text, 'latin1')) && !row.text.includes('\0');
    }
    if (this.#keys.flat().some((field) => columnsOf(field, names).length === 0)) return undefined;
    const columnOf = (field: KeyField): number => {
      const columns = columnsOf(field, names);
      if (columns.length === 1) return columns[0]!;
      const numbers = columns.slice(0, 2).map((column) => column + 1);
      throw new UnclearHeader(
        `columns ${numbers.join(' and ')} are both "${field.name}"; rename one`,
      );
    };
    const keys = this.#keys.map((fields) => fields.map(columnOf));
    return { dialect, row, width: names.length, keys, declaration: this.#declaration };
  }
}

/** The columns with a field's name, or failing that with its name in another case or spacing. */
function columnsOf(field: KeyField, names: string[]): number[] {
  const wanted = field.paths[0]!.join('.');
  const loose = (name: string): string =>
    name.normalize().toLowerCase().replace(/\s+/g, ' ').trim();
  const columns = [...names.keys()];
  const exact = columns.filter((column) => names[column] === wanted);
  return exact.length > 0 ? exact : columns.filter((i) => loose(names[i]!) === loose(wanted));
}
