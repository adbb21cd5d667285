import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';

/**
 * May this request open a socket? A browser lets any site try, and says which in `Origin`. The
 * board's own page must have come by address or as `localhost`: any other name could be a foreign
 * site's, pointed at this machine.
 */
export function isWelcome({ origin, host }: IncomingHttpHeaders, allowed: string[]): boolean {
  if (origin === undefined || allowed.includes(origin)) return true;
  if (origin !== `http://${host}` || !URL.canParse(origin)) return false;
  const { hostname } = new URL(origin);
  return hostname === 'localhost' || isIP(hostname.replace(/^\[|\]$/g, '')) !== 0;
}
