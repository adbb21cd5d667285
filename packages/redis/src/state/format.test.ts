import { readFileSync } from 'node:fs';
import { hasRedis } from '@keyq/testing/servers/redis-suite';
import { describe, expect, it } from 'vitest';
import { connect, ownServer, sees, stateAt, valuesOf } from '../../test/states.ts';
import { parseNotice } from './replies.ts';

const FIXTURE = new URL('../../fixtures/state-format-1.json', import.meta.url);

describe.skipIf(!hasRedis('the tests of state on Redis'))('state format 1', () => {
  it('opens whole, and takes further writes', async () => {
    const { url } = await ownServer();
    const client = connect(url);
    for (const command of JSON.parse(readFileSync(FIXTURE, 'utf8'))) await client.call(...command);
    const state = stateAt({ url, name: 'prices {1}', partitions: 2 });
    const follower = state.follow();
    await follower.whenSynced();
    expect(valuesOf(follower)).toEqual({ BTC: 100, ETH: 7, SOL: [1, null], '"\0\ud800': 'é😀' });
    expect(follower.sources().map(({ source }) => source)).toEqual(['default', 'feed 2']);

    await state.publish({ BTC: 101, gone: 'back' }).flush();
    await sees(follower, { BTC: 101, ETH: 7, SOL: [1, null], gone: 'back' });
    expect(follower.errors).toEqual([]);
  });

  it('announces a small write with its entries, and a large one by its head', async () => {
    const { url } = await ownServer();
    const feed = stateAt({ url, name: 'prices {1}' }).publish();
    await feed.flush();
    const messages: string[] = [];
    const subscriber = connect(url).on('message', (_, message) => messages.push(message));
    await subscriber.subscribe('keyq:state:prices%0020%007b1%007d');
    for (const a of [1, 'x'.repeat(1024)]) {
      feed.set({ a });
      await feed.flush();
    }
    await subscriber.ping();
    expect(messages.map((message) => message.split('\0'))).toEqual([
      [
        expect.stringMatching(/^0 1 0 \d+$/),
        expect.stringMatching(/^EICmCADZ\d+ \d+ 3 \d+ 0 0 complete "default"$/),
        expect.stringMatching(/^[0-9a-f]{8}EICmCADZ"a"\n\{"key":"a","value":1\}$/),
      ],
      ['0 2'],
    ]);
  });
});

it('takes a notice that it does not understand as a reason to read', () => {
  expect(parseNotice('3')).toEqual({ partition: 3, head: Infinity });
  expect(parseNotice('3 9 8 1\0something new')).toEqual({ partition: 3, head: 9 });
});
