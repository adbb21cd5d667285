import type { Change, View, Watchable } from '@keyq/conflating-queue';
import type { Row, Selection } from './protocol.ts';

const filterOf = (moved: number): ((row: Row) => boolean) | undefined =>
  moved === 0 ? undefined : (row) => Math.abs(Number.parseFloat(String(row.change))) > moved;

/** One client's view of the prices, kept in step with what it has selected. At first, that is all. */
export class SelectedView {
  view: View<string, Row>;
  /** Counts the views so far. */
  serial = 1;
  readonly #prices: Watchable<string, Row>;
  #selection: Selection = { keys: null, moved: 0 };

  constructor(prices: Watchable<string, Row>) {
    this.#prices = prices;
    this.view = prices.watch({ patches: true });
  }

  select(selection: Selection): void {
    const before = this.#selection;
    const { keys, moved } = selection;
    this.#selection = selection;
    if ((keys === null) !== (before.keys === null)) {
      // A view follows a list or every key for life. The new one's snapshot puts the client right.
      this.close();
      this.view = this.#prices.watch({
        keys: keys ?? undefined,
        filter: filterOf(moved),
        patches: true,
      });
      this.serial++;
      return;
    }
    if (keys && before.keys) {
      this.view.remove(before.keys.filter((key) => !keys.includes(key)));
      this.view.add(keys);
    }
    if (moved !== before.moved) this.view.setFilter(filterOf(moved));
  }

  /** Waits for up to `max` changes. Gives none once the view, or the source, has ended. */
  async take(max: number): Promise<Change<string, Row>[]> {
    for (;;) {
      const { view } = this;
      const isOpen = await view.ready();
      if (view !== this.view) continue;
      const changes = view.drain(max);
      if (changes.length > 0 || !isOpen) return changes;
    }
  }

  close(): void {
    // Closing would make every change that waits, for nobody.
    this.view.clear();
    this.view.close();
  }
}
