import type { Row } from './protocol.ts';

export interface Feed {
  readonly title: string;
  /** The fields that make up a row's key. */
  readonly keyFields: string[];
  /** Pushes updates in real time. Resolves after the last, and rejects on abort. */
  play(push: (row: Row) => void, signal: AbortSignal): Promise<void>;
}
