import { type Row, withoutPadding } from './csv-dialect.ts';
import type { Header } from './csv-header.ts';

/** Warns, once for each kind, of valid rows that were probably not meant as they are read. */
export class CsvDoubts {
  readonly #header: Header;
  readonly #warn: (message: string) => void;
  /** The names of the key's columns, in lower case, until a row has had them all. */
  #keyNames: string[] | undefined;
  #mayLackQuoting: boolean;

  constructor(header: Header, warn: (message: string) => void) {
    const { keys, row, dialect, width } = header;
    this.#header = header;
    this.#warn = warn;
    this.#keyNames = keys[0]!.map((column) => nameOf(row.cells[column]!));
    this.#mayLackQuoting = dialect.delimiter === '\t' && width > 1;
  }

  check({ text, cells, breaks }: Row, line: number): void {
    if (this.#keyNames?.every((name) => hasName(cells as string[], name))) {
      this.#keyNames = undefined;
      this.#warn(
        `line ${line} looks like another header, but it and the rows below are read under the ` +
          'first. Remove what is above it, or give each table its own run',
      );
    }
    if (breaks > 0 && this.#mayLackQuoting && this.#areWholeRows(text)) {
      this.#mayLackQuoting = false;
      this.#warn(
        `lines ${line} to ${line + breaks} look like whole rows, but are read as one, because a ` +
          'cell begins with a quote. If that quote is text, put the cell in quotes and double it',
      );
    }
  }

  #areWholeRows(text: string): boolean {
    return text.split(/[\r\n]+/).every((line) => line.split('\t').length === this.#header.width);
  }
}

function nameOf(cell: string): string {
  return withoutPadding(cell).toLowerCase();
}

/** Most cells are told apart by their length, at no cost. */
function hasName(cells: string[], name: string): boolean {
  for (const cell of cells) {
    const bare = cell.length > name.length ? withoutPadding(cell) : cell;
    if (bare.length === name.length && nameOf(bare) === name) return true;
  }
  return false;
}
