import { expect, test } from 'vitest';
import { checkOwnPage } from '../src/studio/guard.ts';

const from = (remoteAddress) => () =>
  checkOwnPage({
    socket: { remoteAddress },
    method: 'PUT',
    headers: { host: 'localhost:5173', origin: 'http://localhost:5173' },
  });

test('another machine is refused, whatever its headers say', () => {
  for (const address of ['127.0.0.1', '::1', '::ffff:127.0.0.1']) expect(from(address)).not.toThrow();
  for (const address of ['192.0.2.7', '::ffff:192.0.2.7', '2001:db8::1', undefined])
    expect(from(address)).toThrow('only on the machine');
});
