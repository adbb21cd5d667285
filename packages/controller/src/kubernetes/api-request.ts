import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest, type RequestOptions } from 'node:https';

/** What is used of a `KubeConfig` from `@kubernetes/client-node`. */
export interface ClusterConfig {
  getCurrentCluster(): { readonly server: string } | null;
  applyToHTTPSOptions(options: object): Promise<void>;
}

export interface ApiRequest {
  readonly path: string;
  readonly query: Record<string, string | number | undefined>;
  readonly signal: AbortSignal;
  /** Milliseconds of silence after which the server counts as gone. */
  readonly timeout: number;
}

/** The body of a refusal, and the object of a watch's `ERROR` event. */
export interface Status {
  readonly code?: number | undefined;
  readonly message?: string | undefined;
}

/** So that a connection whose other end has vanished is noticed long before its watch would end. */
const KEEP_ALIVE = 30_000;
const MAX_MESSAGE = 1000;
const MAX_QUOTED = 100;

/** An error whose `statusCode` is the HTTP status. */
export function statusError(path: string, { code, message = '' }: Status): Error {
  const text = `Cannot read ${path}: the API server answered ${code}: ${message.slice(0, MAX_MESSAGE)}`;
  return Object.assign(new Error(text), { statusCode: code });
}

/** Keeps the `code`, which is all that Node gives when every address of a name has failed. */
export function networkError(path: string, cause: Error & { code?: string }): Error {
  const { message, code } = cause;
  return Object.assign(new Error(`Cannot read ${path}: ${message || code}`, { cause }), { code });
}

export async function readText(path: string, response: IncomingMessage): Promise<string> {
  let text = '';
  try {
    for await (const chunk of response) text += chunk;
  } catch (error) {
    throw networkError(path, error as Error);
  }
  return text;
}

/** For an answer with status 200, which may yet be a proxy's page and not the API server's. */
export function parseAnswer(path: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const start = JSON.stringify(text.slice(0, MAX_QUOTED));
    throw new Error(`Cannot read ${path}: the answer must be JSON, got ${start}`, { cause });
  }
}

function messageOf(body: string): string {
  try {
    return String((JSON.parse(body) as Status).message ?? body);
  } catch {
    return body;
  }
}

/**
 * Makes a GET request with the config's address and credentials, which are read anew each time since
 * tokens expire. Gives the response as a stream of text, and throws unless its status is 200.
 */
export async function get(
  config: ClusterConfig,
  { path, query, signal, timeout }: ApiRequest,
): Promise<IncomingMessage> {
  const cluster = config.getCurrentCluster();
  if (!cluster) throw new Error(`Cannot read ${path}: the KubeConfig has no current cluster`);
  const url = new URL(cluster.server.replace(/\/$/, '') + path);
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined) url.searchParams.set(name, String(value));
  }
  const options: RequestOptions = { headers: { accept: 'application/json' } };
  await config.applyToHTTPSOptions(options);
  signal.throwIfAborted();
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    const send = url.protocol === 'http:' ? httpRequest : httpsRequest;
    const request = send(url, { ...options, signal, timeout }, resolve);
    request.on('error', (error) => reject(signal.aborted ? error : networkError(path, error)));
    request.on('socket', (socket) => socket.setKeepAlive(true, KEEP_ALIVE));
    let answer: IncomingMessage | undefined;
    request.on('response', (message) => {
      answer = message;
    });
    request.on('timeout', () => {
      // Through the request, the reader of an answer would learn only that it was aborted.
      (answer ?? request).destroy(new Error(`the API server was silent for ${timeout} ms`));
    });
    request.end();
  });
  response.setEncoding('utf8');
  if (response.statusCode === 200) return response;
  const message = messageOf(await readText(path, response));
  throw statusError(path, { code: response.statusCode, message });
}
