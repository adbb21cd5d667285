import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { listWatch } from '../kubernetes.ts';

it.each([
  ['before the answer', (response) => response.destroy()],
  ['within the answer', (response) => response.write('{', () => response.destroy())],
])('names the path when the connection breaks %s', async (_, answer) => {
  const server = createServer((_request, response) => answer(response)).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const getCurrentCluster = () => ({ server: `http://127.0.0.1:${server.address().port}` });
  const source = listWatch({ getCurrentCluster, async applyToHTTPSOptions() {} }, '/api/v1/pods');
  await expect(source.list({ signal: new AbortController().signal })).rejects.toMatchObject({
    message: expect.stringMatching(/^Cannot read \/api\/v1\/pods: \w/),
    code: 'ECONNRESET',
  });
});
