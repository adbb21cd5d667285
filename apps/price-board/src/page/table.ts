import type { Replica } from '@keyq/conflating-queue';
import type { Row, Value } from '../protocol.ts';

const MAX_ROWS = 5000;
const MAX_COLUMNS = 10;
/** Numbers whose movement means nothing good or bad. */
const UNCOLOURED = new Set(['volume', 'open', 'high', 'low']);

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
  readonly #rows = new Map<string, { readonly element: HTMLTableRowElement; shown?: Row }>();
  readonly #sortedKeys: string[] = [];
  readonly #columns = new Set<string>();
  #keyFields: string[] = [];

  constructor(table: HTMLTableElement) {
    this.#table = table;
  }

  /** These come first among the columns. */
  setKeyFields(keyFields: string[]): void {
    const next = [...new Set(keyFields)];
    if (JSON.stringify(next) === JSON.stringify(this.#keyFields)) return;
    this.#keyFields = next;
    this.#clear();
  }

  get summary(): string {
    const { size } = this.#rows;
    if (size === 1) return '1 key';
    return `${size === MAX_ROWS ? 'the first ' : ''}${size.toLocaleString('en')} keys`;
  }

  /** Draws the rows that are not the objects last drawn, and removes those that have gone. */
  show(rows: Replica<string, Row>, isWatched: (key: string) => boolean): void {
    if (this.#hasUnusedColumn(rows)) this.#clear();
    for (const key of this.#rows.keys()) if (!rows.has(key)) this.#removeRow(key);
    for (const [key, fields] of rows) {
      const row = this.#rows.get(key) ?? this.#addRow(key);
      if (!row) continue;
      if (row.shown !== fields) this.#fill(row.element, fields);
      row.shown = fields;
      const star = row.element.querySelector('button')!;
      const pressed = String(isWatched(key));
      if (star.ariaPressed !== pressed) star.ariaPressed = pressed;
    }
  }

  /** Another feed's rows leave such columns behind. */
  #hasUnusedColumn(rows: Replica<string, Row>): boolean {
    const all = rows.getSnapshot();
    const isUnused = (name: string): boolean => !all.some(([, row]) => Object.hasOwn(row, name));
    return all.length > 0 && [...this.#columns].slice(this.#keyFields.length).some(isUnused);
  }

  #clear(): void {
    this.#table.tHead!.rows[0]!.replaceChildren();
    this.#table.tBodies[0]!.replaceChildren();
    this.#rows.clear();
    this.#sortedKeys.length = 0;
    this.#columns.clear();
    for (const name of this.#keyFields) this.#addColumn(name);
  }

  #fill(row: HTMLTableRowElement, fields: Row): void {
    for (const name of Object.keys(fields)) if (name !== 'at') this.#addColumn(name);
    [...this.#columns].forEach((name, i) => {
      const cell = row.cells[i] ?? row.insertCell();
      const value: Value | undefined = Object.hasOwn(fields, name) ? fields[name] : undefined;
      const text = String(value ?? '');
      if (text === cell.textContent) return;
      if (i < this.#keyFields.length) cell.className = 'key';
      else if (!UNCOLOURED.has(name)) cell.className = trend(cell.textContent ?? '', text);
      // The first cell starts with the row's star.
      cell.replaceChildren(...cell.children, text);
    });
  }

  #addColumn(name: string): void {
    if (this.#columns.has(name) || this.#columns.size >= MAX_COLUMNS) return;
    this.#columns.add(name);
    const heading = Object.assign(document.createElement('th'), { textContent: name });
    if (this.#columns.size <= this.#keyFields.length) heading.className = 'key';
    this.#table.tHead!.rows[0]!.append(heading);
  }

  #addRow(key: string): { element: HTMLTableRowElement; shown?: Row } | undefined {
    if (this.#rows.size === MAX_ROWS) return undefined;
    const at = this.#placeOf(key);
    const row = { element: document.createElement('tr') };
    const star = { className: 'star', value: key, ariaLabel: `Watch ${key}` };
    row.element.insertCell().append(Object.assign(document.createElement('button'), star));
    const next = this.#rows.get(this.#sortedKeys[at]!);
    this.#table.tBodies[0]!.insertBefore(row.element, next?.element ?? null);
    this.#sortedKeys.splice(at, 0, key);
    this.#rows.set(key, row);
    return row;
  }

  #removeRow(key: string): void {
    this.#rows.get(key)!.element.remove();
    this.#rows.delete(key);
    this.#sortedKeys.splice(this.#sortedKeys.indexOf(key, this.#placeOf(key)), 1);
  }

  /** The first place whose key does not sort before this one. */
  #placeOf(key: string): number {
    let [low, high] = [0, this.#sortedKeys.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (order.compare(this.#sortedKeys[middle]!, key) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
