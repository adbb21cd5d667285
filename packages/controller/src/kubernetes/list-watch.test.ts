import { once } from 'node:events';
import { createServer } from 'node:http';
import { collect } from '@keyq/testing/promises';
import { expect, it, onTestFinished } from 'vitest';
import { get, readText } from './api-request.ts';
import { listWatch } from './list-watch.ts';

const path = '/api/v1/pods';
const { signal } = new AbortController();

async function serve(answer) {
  const server = createServer((_request, response) => answer(response)).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const getCurrentCluster = () => ({ server: `http://127.0.0.1:${server.address().port}` });
  const config = { getCurrentCluster, async applyToHTTPSOptions() {} };
  const source = listWatch(config, path);
  return { config, source, watch: () => collect(source.watch({ cursor: '1', signal })) };
}

const breakAfter = (text) => (response) => response.write(text, () => response.destroy());

it('throws if a watch breaks before its first line', async () => {
  const { watch } = await serve(breakAfter('{'));
  await expect(watch()).rejects.toThrow(`Cannot read ${path}: aborted`);
});

it('ends a watch that breaks after a line, so that it is resumed', async () => {
  const event = { type: 'BOOKMARK', object: { metadata: { resourceVersion: '2' } } };
  const { watch } = await serve(breakAfter(`${JSON.stringify(event)}\n{`));
  expect(await watch()).toEqual([[{ type: 'bookmark', cursor: '2' }]]);
});

it('names silence as the reason why an answer ended', async () => {
  const { config } = await serve((response) => response.flushHeaders());
  const reading = get(config, { path, query: {}, signal, timeout: 100 }).then((response) =>
    readText(path, response),
  );
  await expect(reading).rejects.toThrow('the API server was silent for 100 ms');
});

it.each(['<html>', '<html>\n'])('names the path of an answer that is no JSON: %j', async (text) => {
  const { source, watch } = await serve((response) => response.end(text));
  const message = `Cannot read ${path}: the answer must be JSON, got "<html>`;
  await expect(source.list({ signal })).rejects.toThrow(message);
  await expect(watch()).rejects.toThrow(message);
});
