import { Socket } from 'node:net';

/** Gives the commands by which a parent makes the connections that this process opens lose replies. */
export function makeSocketsLossy() {
  const deaf = new Set();
  /** How many more chunks arrive before every socket goes deaf. */
  let allowance = Infinity;
  const { connect, push } = Socket.prototype;
  Socket.prototype.connect = function (...settings) {
    this.push = (chunk) => {
      if (chunk === null || allowance-- > 0) return push.call(this, chunk);
      deaf.add(this);
      return true;
    };
    return connect.apply(this, settings);
  };
  return {
    /** Requests still reach their server. */
    loseReplies(after) {
      allowance = after;
    },
    /** Cuts the connections that have lost a reply, and gives their number. */
    stopLosingReplies() {
      const { size } = deaf;
      allowance = Infinity;
      for (const socket of deaf) socket.destroy();
      deaf.clear();
      return size;
    },
  };
}
