import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

/** Child processes that run one program, which uses `child.mjs`. One that is killed is replaced. */
export class ProcessGroup {
  /** Each has a `role`, a `name`, a `pid` and `call(command, ...values)`. */
  members;
  #options;
  #started = 0;
  #calls = 0;

  /** `onEvent` gets what the children log, and a `problem` for one that ends by itself. */
  constructor({ program, roles, settings, env, onEvent }) {
    this.#options = { program, settings, env, onEvent };
    this.members = roles.map((role) => this.#start(role));
  }

  withRole(role) {
    return this.members.filter((member) => member.role === role);
  }

  callAll(command, ...values) {
    return Promise.all(this.members.map((member) => member.call(command, ...values)));
  }

  async replace(member) {
    await member.kill();
    this.members[this.members.indexOf(member)] = this.#start(member.role);
  }

  /** Resolves once all that they logged has been read. */
  async stop() {
    await Promise.all(this.members.map((member) => member.kill()));
  }

  #start(role) {
    const { program, settings, env, onEvent } = this.#options;
    const index = this.#started++;
    const name = `${role[0]}${index}`;
    const child = fork(program, [JSON.stringify({ ...settings, role, name, index })], {
      env: { ...process.env, ...env },
      execArgv: [],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc', 'pipe'],
    });
    const replies = new Map();
    let output = '';
    child.stderr.on('data', (chunk) => {
      output = (output + chunk).slice(-2000);
    });
    createInterface(child.stdio[4]).on('line', (line) => {
      const event = JSON.parse(line);
      if (event.type === 'reply') replies.get(event.id)(event);
      else onEvent(event);
    });
    let ending;
    const closed = once(child, 'close').then(([code, signal]) => {
      ending = `ended with ${signal ?? code}`;
      if (!child.killed) onEvent({ type: 'problem', text: `${name} ${ending}: ${output}` });
      for (const settle of replies.values()) settle({ error: ending });
    });
    const call = (command, ...values) =>
      new Promise((resolve, reject) => {
        const id = this.#calls++;
        replies.set(id, ({ result, error }) => {
          replies.delete(id);
          if (error) reject(new Error(`${command} in ${name}: ${error}`));
          else resolve(result);
        });
        if (ending) replies.get(id)({ error: ending });
        else child.send({ id, command, values }, () => {});
      });
    const kill = () => {
      child.kill('SIGKILL');
      return closed;
    };
    return { role, name, pid: child.pid, call, kill };
  }
}
