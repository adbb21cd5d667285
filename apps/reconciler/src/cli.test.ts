import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { hasRedis, startRedis } from '@keyq/testing/servers/redis-suite';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { parseArguments } from './arguments.ts';

const cli = join(import.meta.dirname, '../dist/cli.js');
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

/** Every file below a folder, by its path, with a character for each byte. */
function filesIn(root, prefix = '') {
  const at = (name) => Buffer.concat([Buffer.from(`${root}/`), Buffer.from(name, 'latin1')]);
  return fs.readdirSync(at(prefix), 'latin1').flatMap((name) => {
    const stats = fs.lstatSync(at(prefix + name));
    if (stats.isDirectory()) return filesIn(root, `${prefix}${name}/`);
    return stats.isFile() ? [[prefix + name, fs.readFileSync(at(prefix + name))]] : [];
  });
}

function setUp(files) {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'keyq-reconciler-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  const at = (path) => join(root, path);
  const write = (entries) => {
    for (const [path, content] of Object.entries(entries)) {
      fs.mkdirSync(dirname(at(path)), { recursive: true });
      fs.writeFileSync(at(path), content);
    }
  };
  const start = (...args) => {
    const child = spawn(process.execPath, [cli, ...args], { cwd: root });
    const result = { child, out: '', err: '' };
    child.stdout.on('data', (text) => (result.out += text));
    child.stderr.on('data', (text) => (result.err += text));
    result.ended = once(child, 'close').then(([code]) => ({ ...result, code }));
    onTestFinished(() => child.kill('SIGKILL') && result.ended);
    return result;
  };
  const expectMatch = () => {
    const copies = filesIn(at('out')).map(([name, data]) => [name, gunzipSync(data)]);
    const wanted = filesIn(at('in')).map(([name, data]) => [`${name}.gz`, data]);
    const digest = (list) => list.map(([name, data]) => [name, data.toString('base64')]).sort();
    expect(digest(copies)).toEqual(digest(wanted));
  };
  write(files);
  const runOnce = (...args) => start('in', 'out', '--once', ...args).ended;
  const remove = (path) => fs.rmSync(at(path), { recursive: true });
  return { root, at, write, remove, start, runOnce, expectMatch };
}

describe('--once', () => {
  it('copies files of any name, and no link or pipe', async () => {
    const names = ['a b', '-n', '.gz', '..a', 'x.gz', 'ü/日本', 'line\nbreak.txt', 'c\\d', 'f~'];
    const { at, runOnce, expectMatch } = setUp({
      ...Object.fromEntries(names.map((name) => [`in/${name}`, name])),
      'in/empty': '',
      'elsewhere/secret': 'no',
    });
    fs.writeFileSync(Buffer.concat([Buffer.from(at('in/caf')), Buffer.of(0xe9)]), 'not UTF-8');
    fs.symlinkSync(at('elsewhere'), at('in/linked'));
    fs.symlinkSync(at('elsewhere/secret'), at('in/link'));
    fs.symlinkSync('loop', at('in/loop'));
    execFileSync('mkfifo', [at('in/pipe')]);
    fs.chmodSync(at('in/a b'), 0o600);
    const { code, out, err } = await runOnce();
    expect([code, err]).toEqual([0, expect.stringContaining('11 copied, 0 removed')]);
    expect(out).toContain('.txt: 1 added (line\\x0abreak.txt)');
    expectMatch();
    expect(fs.statSync(at('out/a b.gz')).mode & 0o777).toBe(0o600);
    expect(String(execFileSync('gzip', ['-dc', at('out/a b.gz')]))).toBe('a b');
  });

  it('catches up with what changed while it was not running, and redoes nothing else', async () => {
    const before = ['same', 'edited', 'gone/deep/x', 'file', 'folder/x', 'linked/x'];
    const { at, write, remove, runOnce, expectMatch } = setUp(
      Object.fromEntries(before.map((name) => [`in/${name}`, 'one'])),
    );
    fs.utimesSync(at('in/edited'), 1, 1);
    await runOnce();
    for (const name of ['gone', 'file', 'folder']) remove(`in/${name}`);
    write({ 'in/edited': 'two', 'in/file/x': 'two', 'in/folder': 'two' });
    fs.utimesSync(at('in/edited'), 1, 1);
    fs.renameSync(at('in/linked'), at('moved'));
    fs.symlinkSync(at('moved'), at('in/linked'));
    expect((await runOnce()).err).toContain('3 copied, 4 removed');
    expectMatch();
    expect(fs.readdirSync(at('out')).sort()).toEqual(['edited.gz', 'file', 'folder.gz', 'same.gz']);
  });

  it('neither removes nor replaces what it did not make', async () => {
    const long = 'n'.repeat(254);
    const { at, write, remove, start, runOnce } = setUp({ 'in/mine': '1', 'other/theirs': '2' });
    await Promise.all([runOnce(), start('other', 'out', '--once').ended]);
    fs.renameSync(at('out/mine.gz'), at('out/backup.gz'));
    remove('in/mine');
    write({ 'in/clash': '3', 'in/way/x': '4', 'in/fine': '5', [`in/${long}`]: '6' });
    write({ 'out/clash.gz': gzipSync('x'), 'out/notes': '', 'out/old.gz': '', 'out/...gz': '' });
    fs.mkdirSync(at('out/empty'));
    fs.symlinkSync(at('other'), at('out/way'));
    const foreign = filesIn(at('out'));

    const { code, err } = await runOnce();
    expect([code, err]).toEqual([1, expect.stringMatching(/1 copied, 0 removed, .* 3 failing/)]);
    expect(err).toContain('clash.gz is in TARGET already, and is not a copy made here');
    expect(err).toContain('way is in TARGET already, and is not a folder');
    expect(err).toContain('name too long');
    expect(filesIn(at('out')).filter(([name]) => name !== 'fine.gz')).toEqual(foreign);
    expect([fs.readdirSync(at('other')), fs.readdirSync(at('out/empty'))]).toEqual([
      ['theirs'],
      [],
    ]);
  });
});

it('follows changes as they happen, and keeps the copies if SOURCE goes', async () => {
  const { at, write, remove, start, expectMatch } = setUp({ 'in/a': '0', 'in/b/c': '0' });
  const running = start('in', 'out');
  const inLatin1 = (name) => Buffer.concat([Buffer.from(at('in/')), Buffer.from(name, 'latin1')]);
  const steps = [
    () => {},
    () => {
      for (let i = 0; i < 200; i++) write({ 'in/a': `save ${i}`, 'in/.a.swp': `${i}` });
    },
    () => {
      remove('in/a');
      remove('in/b');
      write({ 'in/a/deep/x': '1', 'in/b': '1' });
    },
    () => write({ 'in/a/deep/x': '2', 'in/b': '2' }),
    () => write({ 'in/a/beside': '2' }),
    () => fs.renameSync(at('in/a'), at('in/renamed')),
    () => write({ 'in/renamed/deep/x': '3' }),
    () => {
      remove('in/renamed');
      write({ 'in/renamed/deep/y': '4' });
    },
    () => write({ 'in/renamed/deep/y': '5', 'in/renamed/deep/z': '5' }),
    () => {
      fs.renameSync(at('in/renamed'), at('in/swapped'));
      write({ 'in/renamed/deep/y': '6' });
    },
    () => write({ 'in/renamed/deep/new': '7' }),
    () => write({ 'in/swapped/deep/new': '8' }),
    () => fs.writeFileSync(inLatin1('\xe9'), 'not UTF-8'),
    () => write({ 'in/back\\slash/deep/x': '9' }),
    () => write({ 'in/back\\slash/deep/x': '10', 'in/back\\slash/y': '10' }),
    () => remove('in/back\\slash/deep'),
    () => {
      fs.mkdirSync(inLatin1('caf\xe9'));
      fs.writeFileSync(inLatin1('caf\xe9/x'), '11');
    },
    () => fs.writeFileSync(inLatin1('caf\xe9/\xe9'), '12'),
  ];
  for (const step of steps) {
    step();
    await eventually(expectMatch);
  }
  fs.renameSync(at('in'), at('away'));
  await eventually(() => expect(running.err).toContain('is gone'));
  running.child.kill('SIGINT');
  expect((await running.ended).code).toBe(0);
  fs.renameSync(at('away'), at('in'));
  expectMatch();
});

describe('killed in the middle of a copy, and started again, it makes TARGET match', () => {
  async function killAndRestart(store) {
    const names = Array.from({ length: 30 }, (_, i) => `in/${i % 3}/${i}.txt`);
    const { at, write, remove, start, runOnce, expectMatch } = setUp(
      Object.fromEntries([...names.map((name) => [name, name]), ['in/0/big', randomBytes(1e6)]]),
    );
    // Sparse, and far too big to be finished before the kill.
    fs.truncateSync(at('in/0/big'), 2 ** 36);
    const temporary = () => fs.readdirSync(at('out/0')).filter((name) => name.endsWith('.tmp'));
    const first = start('in', 'out', '--store', store);
    await eventually(() => {
      expect(fs.statSync(at(`out/0/${temporary()[0]}`)).size).toBeGreaterThan(5e5);
    });
    first.child.kill('SIGKILL');
    await first.ended;
    expect([temporary().length > 0, fs.existsSync(at('out/0/big.gz'))]).toEqual([true, false]);

    fs.truncateSync(at('in/0/big'), 1000);
    remove('in/1');
    write({ 'in/0/0.txt': 'edited', 'in/new': 'new' });
    expect((await runOnce('--store', store)).code).toBe(0);
    expectMatch();
  }

  it('on SQLite', () => killAndRestart('sqlite:queue.db'));

  it.skipIf(!hasRedis('the reconciler on Redis'))('on Redis', async () => {
    const redis = await startRedis();
    onTestFinished(() => redis.stop());
    await killAndRestart(redis.url);
  });
});

it.each([
  ['in in/copies', 'must be outside SOURCE'],
  ['in in', 'must be outside SOURCE'],
  ['in alias/new/copies', 'must be outside SOURCE'],
  ['in in/..copies', 'must be outside SOURCE'],
  ['in .', 'must be outside TARGET'],
  ['none out', 'none is not a folder'],
  ['in file', 'file is not a folder'],
  ['in', 'Give two folders'],
  ['in out --store sqlite:alias/q.db', 'each run would cause another'],
  ['in out --store disk', '--store must be'],
])('refuses %s', (args, message) => {
  const { root, at } = setUp({ 'in/a': '', file: '' });
  fs.symlinkSync(at('in'), at('alias'));
  expect(() => parseArguments(args.split(' '), root)).toThrow(message);
  expect(parseArguments(['alias', 'in2'], root)).toMatchObject({ source: at('in') });
});
