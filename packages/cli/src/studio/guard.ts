import type { IncomingMessage } from 'node:http';

/** A request that is turned down, with its HTTP status. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

const LOOPBACK_ADDRESS = /^(::1|(::ffff:)?127\.\d+\.\d+\.\d+)$/;
const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;
const PROXY_HEADERS = ['forwarded', 'x-forwarded-for', 'x-forwarded-host', 'x-real-ip'];

/** Throws unless a request comes from this machine, and from a page of this very server. */
export function checkOwnPage({ socket, headers, method }: IncomingMessage): void {
  const { host = '', origin } = headers;
  // A tunnel connects from this machine too, and any site can point a name of its own here.
  const isLocal =
    LOOPBACK_ADDRESS.test(socket.remoteAddress ?? '') &&
    LOOPBACK_HOST.test(host) &&
    !PROXY_HEADERS.some((name) => name in headers);
  if (!isLocal)
    throw new Refusal(
      403,
      "The game's files can be edited only on the machine that serves it, at localhost.",
    );
  // Browsers name the origin of every request that writes, and of every read from another origin's script.
  const isOwnOrigin = origin === undefined ? method === 'GET' : origin.replace(/^https?:\/\//, '') === host;
  if (!isOwnOrigin || (headers['sec-fetch-site'] ?? 'same-origin') !== 'same-origin')
    throw new Refusal(403, "The game's files can be edited only from this server's own pages.");
}
