import { nextTurn, realNow } from '@keyq/async/internal';
import { backoff } from '@keyq/work-queue/internal';
import { type Dial, Link } from './link.ts';

/** After this many silent checks, and again after each as many, a second link is tried. */
const CHECKS_PER_PROBE = 4;
const RECONNECT = { attempts: Infinity, minDelay: 25, maxDelay: 500, jitter: 0.2 };

/** The pause before the next connection, after this many have failed in a row. */
export function reconnectDelay(failures: number): number {
  return backoff(RECONNECT, failures)!;
}

/**
 * Keeps a link to one address. A link that goes silent is replaced only once a new one, the probe,
 * is answered: then the socket is dead or the address has moved. A busy server answers neither.
 */
export class Endpoint {
  readonly #dial: Dial;
  readonly #onSilence: () => void;
  #link: Link | undefined;
  #probe: Link | undefined;
  #failures = 0;
  #retryAt = 0;
  #closed: unknown;

  constructor(dial: Dial, onSilence: () => void) {
    this.#dial = dial;
    this.#onSilence = onSilence;
  }

  get isReady(): boolean {
    return this.#link?.isReady ?? false;
  }

  /** The link, once it is ready. Soon after a connection has failed, rejects as that one did. */
  async open(): Promise<Link> {
    if (this.#closed) throw this.#closed;
    if (!this.#link || (this.#link.error && realNow() >= this.#retryAt)) {
      this.#use(new Link(this.#dial));
    }
    const link = this.#link!;
    await link.ready;
    if (link.error) throw link.error;
    return link;
  }

  /** Lets the next `open` connect at once, though the last try has failed. */
  skipBackoff(): void {
    this.#retryAt = 0;
  }

  /** The next `open` makes a new link. */
  reset(): void {
    if (this.isReady) this.#link!.close();
  }

  close(reason: unknown): void {
    this.#closed = reason;
    this.#link?.close(reason);
  }

  #use(link: Link): void {
    this.#link = link;
    this.#retryAt = 0;
    link.ready.then(
      () => {
        this.#failures = 0;
      },
      () => {
        if (link === this.#link) this.#retryAt = realNow() + reconnectDelay(++this.#failures);
      },
    );
    link.onClose = () => this.#probe?.close();
    link.onSilence = (checks) => {
      if (checks % CHECKS_PER_PROBE === 0) this.#startProbe(link);
      this.#onSilence();
    };
  }

  #startProbe(link: Link): void {
    this.#probe?.close();
    const probe = new Link(this.#dial);
    this.#probe = probe;
    probe.onSilence = () => {
      if (!link.isSilent) probe.close();
    };
    const decide = (): void => {
      if (!link.isSilent) probe.close();
      if (probe.error) return;
      this.#probe = undefined;
      link.close(new Error('The connection went silent'));
      this.#use(probe);
    };
    // The old link's answer may be waiting unread.
    probe.ready.then(
      () => nextTurn(decide),
      () => {},
    );
  }
}
