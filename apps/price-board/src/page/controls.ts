import { MAX_KEY_LENGTH, MAX_WATCHLIST, type Selection } from '../protocol.ts';
import { element } from './element.ts';

/** The watchlist and the filter, as the user edits them. */
export class Controls {
  /** Each watched key's chip. */
  readonly #chips = new Map<string, HTMLButtonElement>();
  readonly #onlyWatched = element<HTMLInputElement>('only-watched');
  readonly #moved = element<HTMLSelectElement>('moved');
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#onlyWatched.addEventListener('change', onChange);
    this.#moved.addEventListener('change', onChange);
    const input = element<HTMLInputElement>('symbol');
    element('add').addEventListener('submit', (event) => {
      event.preventDefault();
      const key = input.value.trim();
      input.value = '';
      if (key === '') return;
      this.#onlyWatched.checked = true;
      this.#watch(key, true);
    });
    // A star or a chip.
    for (const id of ['prices', 'watchlist']) {
      element(id).addEventListener('click', ({ target }) => {
        if (target instanceof HTMLButtonElement)
          this.#watch(target.value, !this.isWatched(target.value));
      });
    }
  }

  get selection(): Selection {
    const keys = this.#onlyWatched.checked ? [...this.#chips.keys()] : null;
    return { keys, moved: Number(this.#moved.value) };
  }

  isWatched(key: string): boolean {
    return this.#chips.has(key);
  }

  /** Dims the chips of keys that are not listed, or that the filter leaves out. */
  showAbsent(isAbsent: (key: string) => boolean): void {
    for (const [key, chip] of this.#chips) chip.classList.toggle('absent', isAbsent(key));
  }

  #watch(key: string, isWanted: boolean): void {
    let problem = '';
    if (!isWanted) {
      this.#chips.get(key)?.remove();
      this.#chips.delete(key);
    } else if (key.length > MAX_KEY_LENGTH) {
      problem = `A watched key may have up to ${MAX_KEY_LENGTH} characters.`;
    } else if (this.#chips.size === MAX_WATCHLIST) {
      problem = `A watchlist holds up to ${MAX_WATCHLIST} keys.`;
    } else if (!this.#chips.has(key)) {
      const chip = { value: key, textContent: key, ariaLabel: `Remove ${key}` };
      this.#chips.set(key, Object.assign(document.createElement('button'), chip));
      element('watchlist').append(this.#chips.get(key)!);
    }
    element('problem').textContent = problem;
    this.#onChange();
  }
}
