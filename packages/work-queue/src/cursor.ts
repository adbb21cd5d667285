import type { EntryState } from './contract.ts';

/** The `next` of a page: its state, and the numbers that tell a backend where to go on. */
export function formatCursor(state: EntryState, cursor: readonly number[]): string {
  return `${state}:${cursor}`;
}

/** Gives only finite numbers, so text that is no cursor does not survive `formatCursor`. */
export function parseCursor(text: string): number[] {
  return text.split(/[:,]/).map(Number.parseFloat).filter(Number.isFinite);
}
