import type { Row, Value } from '../protocol.ts';

const MAX_ROWS = 5000;
const MAX_COLUMNS = 10;

const order = new Intl.Collator('en', { numeric: true });

/** Colours a number by the way that it moved, or by its sign if it is a percentage. */
function trend(before: string, after: string): string {
  const from = after.endsWith('%') ? 0 : Number.parseFloat(before);
  const move = Number.parseFloat(after) - from;
  return move > 0 ? 'up' : move < 0 ? 'down' : '';
}

/** Rows in the order of their keys, with a column for each field. Feed text is only ever text. */
export class PriceTable {
  readonly #table: HTMLTableElement;
  readonly #rows = new Map<string, HTMLTableRowElement>();
  readonly #sortedKeys: string[] = [];
  readonly #columns = new Set<string>();
  readonly #keyColumns: number;

  constructor(table: HTMLTableElement, keyFields: string[]) {
    this.#table = table;
    table.tHead!.rows[0]!.replaceChildren();
    table.tBodies[0]!.replaceChildren();
    this.#keyColumns = new Set(keyFields).size;
    for (const name of keyFields) this.#addColumn(name);
  }

  get summary(): string {
    const { size } = this.#rows;
    return `${size === MAX_ROWS ? 'the first ' : ''}${size.toLocaleString('en')} keys`;
  }

  show({ key, fields }: Row): void {
    const row = this.#rows.get(key) ?? this.#addRow(key);
    if (!row) return;
    for (const name of Object.keys(fields)) if (name !== 'at') this.#addColumn(name);
    [...this.#columns].forEach((name, i) => {
      const cell = row.cells[i] ?? row.insertCell();
      const value: Value | undefined = Object.hasOwn(fields, name) ? fields[name] : undefined;
      const text = String(value ?? '');
      if (text === cell.textContent) return;
      if (i < this.#keyColumns) cell.className = 'key';
      else if (name !== 'volume') cell.className = trend(cell.textContent ?? '', text);
      cell.textContent = text;
    });
  }

  #addColumn(name: string): void {
    if (this.#columns.has(name) || this.#columns.size >= MAX_COLUMNS) return;
    this.#columns.add(name);
    const heading = Object.assign(document.createElement('th'), { textContent: name });
    if (this.#columns.size <= this.#keyColumns) heading.className = 'key';
    this.#table.tHead!.rows[0]!.append(heading);
  }

  #addRow(key: string): HTMLTableRowElement | undefined {
    if (this.#rows.size === MAX_ROWS) return undefined;
    let [low, high] = [0, this.#sortedKeys.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (order.compare(this.#sortedKeys[middle]!, key) < 0) low = middle + 1;
      else high = middle;
    }
    const row = document.createElement('tr');
    this.#table.tBodies[0]!.insertBefore(row, this.#rows.get(this.#sortedKeys[low]!) ?? null);
    this.#sortedKeys.splice(low, 0, key);
    this.#rows.set(key, row);
    return row;
  }
}
