import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { hasEtcd, startEtcd } from '@keyq/testing/servers/etcd';
import { Etcd3 } from 'etcd3';
import { expect, it, onTestFinished } from 'vitest';
import { startRecipe, until } from './recipe.ts';

/** A way to a server that can be cut. */
async function startLink({ host, port }) {
  const sockets = new Set();
  let isCut = false;
  const listener = createServer((client) => {
    if (isCut) return void client.destroy();
    const server = connect(port, host);
    for (const [from, to] of [
      [client, server],
      [server, client],
    ]) {
      sockets.add(from);
      from
        .on('error', () => {})
        .on('close', () => to.destroy())
        .pipe(to);
    }
  }).listen(0, host);
  await once(listener, 'listening');
  const cut = () => {
    isCut = true;
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(() => {
    cut();
    listener.close();
  });
  return { url: `http://${host}:${listener.address().port}`, cut, mend: () => (isCut = false) };
}

it.runIf(hasEtcd('the etcd recipe'))(
  'resumes after a gap, and lists again after a compaction in one',
  async () => {
    const etcd = await startEtcd();
    const client = new Etcd3({ hosts: etcd.url });
    onTestFinished(() => {
      client.close();
      return etcd.stop();
    });
    const put = (name, value) => client.put(`services/${name}`).value(value);
    const remove = (name) => client.delete().key(`services/${name}`);
    for (const name of ['a', 'b', 'c', 'same']) await put(name, 1);
    await client.put('other').value(1);
    const link = await startLink(etcd);
    const program = startRecipe('etcd3', link.url);
    const expectLines = async (...lines) => {
      await until(() => expect(program.lines.length).toBeGreaterThanOrEqual(lines.length));
      expect(program.lines.splice(0).sort()).toEqual(lines.map((line) => `services/${line}`));
    };
    await expectLines('a is at 1', 'b is at 1', 'c is at 1', 'same is at 1');
    await put('a', 2);
    await expectLines('a is at 2');

    link.cut();
    await remove('b');
    await put('d', 1);
    link.mend();
    await expectLines('b has left 1', 'd is at 1');
    expect(program.errors).toBe('');

    link.cut();
    await remove('c');
    await put('a', 3);
    await put('a', 4);
    await etcd.compact();
    link.mend();
    await expectLines('a is at 4', 'c has left 1');
    expect(program.errors).toContain('Watcher canceled');

    await put('e', 1);
    await expectLines('e is at 1');
    expect([await program.stop(), program.lines]).toEqual([0, []]);
  },
);
