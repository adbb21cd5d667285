import {
  MAX_BATCH,
  MAX_KEY_LENGTH,
  MAX_WATCHLIST,
  type Request,
  type Selection,
} from './protocol.ts';

const isKey = (key: unknown): boolean => typeof key === 'string' && key.length <= MAX_KEY_LENGTH;

function parseSelection({ keys, moved }: Selection): Selection {
  if (
    keys !== null &&
    !(Array.isArray(keys) && keys.length <= MAX_WATCHLIST && keys.every(isKey))
  ) {
    throw new Error(
      `keys must be null, or up to ${MAX_WATCHLIST} strings of up to ${MAX_KEY_LENGTH} characters`,
    );
  }
  if (typeof moved !== 'number' || moved < 0) throw new Error('moved must be 0 or more');
  return { keys, moved };
}

/** Throws if the text is no request, or asks for too much. The error's message is for the client. */
export function parseRequest(text: string): Request {
  let message: { want?: number; select?: Selection } | null = null;
  try {
    message = JSON.parse(text);
  } catch {
    // Refused below, in words that quote nothing of the client's.
  }
  if (message?.select) return { select: parseSelection(message.select) };
  const want = message?.want ?? 0;
  if (Number.isInteger(want) && want > 0) return { want: Math.min(want, MAX_BATCH) };
  throw new Error('Expected {"want": a positive integer} or {"select": {"keys", "moved"}}');
}
