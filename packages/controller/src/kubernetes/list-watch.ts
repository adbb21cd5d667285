import type { IncomingMessage } from 'node:http';
import {
  aCount,
  anObject,
  aString,
  checkOption,
  type Rule,
  requireOption,
} from '@keyq/async/internal';
import type { InformerOptions, Listing, WatchEvent } from '../informer/options.ts';
import {
  type ClusterConfig,
  get,
  networkError,
  parseAnswer,
  readText,
  type Status,
  statusError,
} from './api-request.ts';
import { type KubernetesObject, objectKey } from './objects.ts';

export interface ListWatchOptions {
  /** Such as `app=web,tier!=cache`. An object that stops matching is deleted from the informer. */
  labelSelector?: string | undefined;
  /** Such as `spec.nodeName=node-1`. */
  fieldSelector?: string | undefined;
  /** The most objects in one response to a list. Default: 500. */
  pageSize?: number | undefined;
  /** The server ends each watch after one to two times this many milliseconds. Default: 300,000. */
  watchTimeout?: number | undefined;
}

interface Page<T> {
  apiVersion: string;
  kind: string;
  metadata: { resourceVersion: string; continue?: string };
  items: T[] | null;
}

type ServerEvent<T> =
  | { type: 'ADDED' | 'MODIFIED' | 'DELETED' | 'BOOKMARK'; object: T }
  | { type: 'ERROR'; object: Status };

const CREATE = 'list and watch';
const GONE = 410;
/** The server gives up on a request after a minute. */
const LIST_TIMEOUT = 90_000;
/** How long after its end a watch may stay open before the connection counts as dead. */
const WATCH_GRACE = 30_000;

const aConfig: Rule<Partial<ClusterConfig>> = [
  'object',
  'a KubeConfig',
  (value) => value.getCurrentCluster && value.applyToHTTPSOptions,
];
const aPath: Rule<string> = [
  'string',
  'that of a collection, such as "/api/v1/pods", with no query',
  (value) => /^\/[^?#]+$/.test(value),
];

/**
 * The whole lines in each chunk. Once a line has arrived, a broken connection only ends them, since
 * the watch can be resumed. Before that it throws, or a watch that never works would go unnoticed.
 */
async function* linesOf(path: string, response: IncomingMessage): AsyncIterable<string[]> {
  let rest = '';
  let hasLine = false;
  try {
    for await (const chunk of response) {
      const lines = (chunk as string).split('\n');
      lines[0] = rest + lines[0];
      rest = lines.pop()!;
      if (lines.length === 0) continue;
      hasLine = true;
      yield lines;
    }
  } catch (error) {
    if (!hasLine) throw networkError(path, error as Error);
  }
  if (!hasLine && rest) yield [rest];
}

function toEvent<T extends KubernetesObject>(
  path: string,
  event: ServerEvent<T>,
): WatchEvent<T, string, string> {
  if (!event?.object) throw new TypeError(`Cannot watch ${path}: the answer is no watch event`);
  // A cursor that is too old comes this way, and the stream then ends as if all were well.
  if (event.type === 'ERROR') throw statusError(path, event.object);
  const { type, object } = event;
  const cursor = object.metadata.resourceVersion;
  if (type === 'BOOKMARK') return { type: 'bookmark', cursor };
  if (type === 'DELETED') return { type: 'delete', key: objectKey(object), cursor };
  return { type: 'set', item: object, cursor };
}

/**
 * An `Informer`'s options for the Kubernetes objects at a path, such as `/api/v1/pods` or
 * `/apis/apps/v1/namespaces/web/deployments`. Objects are plain JSON, under their `objectKey`.
 */
export function listWatch<T extends KubernetesObject = KubernetesObject>(
  config: ClusterConfig,
  path: string,
  options: ListWatchOptions = {},
): InformerOptions<T, string, string> {
  requireOption(CREATE, 'config', config, aConfig);
  requireOption(CREATE, 'path', path, aPath);
  requireOption(CREATE, 'options', options, anObject);
  const { labelSelector, fieldSelector, pageSize = 500, watchTimeout = 300_000 } = options;
  checkOption(CREATE, 'labelSelector', labelSelector, aString);
  checkOption(CREATE, 'fieldSelector', fieldSelector, aString);
  checkOption(CREATE, 'pageSize', pageSize, aCount);
  checkOption(CREATE, 'watchTimeout', watchTimeout, aCount);
  const selectors = { labelSelector, fieldSelector };

  async function listPages(signal: AbortSignal, limit?: number): Promise<Listing<T, string>> {
    const items: T[] = [];
    for (let after: string | undefined; ; ) {
      const query = { ...selectors, limit, continue: after };
      const response = await get(config, { path, query, signal, timeout: LIST_TIMEOUT });
      const page = parseAnswer(path, await readText(path, response)) as Page<T> | null;
      if (page?.items === undefined)
        throw new TypeError(`Cannot list ${path}: it is no collection`);
      const kind = page.kind.replace(/List$/, '');
      for (const item of page.items ?? []) {
        // A watch names each object's kind. A list of a built-in resource does not.
        item.apiVersion ??= page.apiVersion;
        item.kind ??= kind;
        items.push(item);
      }
      after = page.metadata.continue;
      if (!after) return { items, cursor: page.metadata.resourceVersion };
    }
  }

  return {
    key: objectKey,
    equals: ({ metadata: older }, { metadata: next }) =>
      older.resourceVersion === next.resourceVersion && older.uid === next.uid,
    list: ({ signal }) =>
      listPages(signal, pageSize).catch((error: unknown) => {
        // The list was compacted away between pages, as another paged one might be.
        if ((error as { statusCode?: number } | null)?.statusCode === GONE)
          return listPages(signal);
        throw error;
      }),
    async *watch({ cursor, signal }) {
      // At random, so that clients which started together do not all come back together.
      const timeoutSeconds = Math.ceil((watchTimeout * (1 + Math.random())) / 1000);
      const query = {
        ...selectors,
        watch: 'true',
        allowWatchBookmarks: 'true',
        resourceVersion: cursor,
        timeoutSeconds,
      };
      const timeout = timeoutSeconds * 1000 + WATCH_GRACE;
      for await (const lines of linesOf(
        path,
        await get(config, { path, query, signal, timeout }),
      )) {
        yield lines.map((line) => toEvent(path, parseAnswer(path, line) as ServerEvent<T>));
      }
    },
  };
}
