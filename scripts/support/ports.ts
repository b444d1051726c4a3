import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

/** Listens on a loopback port and lets it go again. Rejects when the port cannot be had. */
async function probe(port: number): Promise<number> {
  const server = createServer().listen(port, '127.0.0.1');
  await once(server, 'listening');
  // Only a pipe's address is a string.
  const address = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return address.port;
}

/** A loopback port that nothing is using. */
export function freePort(): Promise<number> {
  return probe(0);
}

/** The port that an environment variable names, or an error that says how to choose another. */
export async function portFrom(variable: string, fallback: number): Promise<number> {
  const text = process.env[variable] ?? String(fallback);
  const port = Number(text);
  if (!Number.isInteger(port) || port < 1 || port > 65_535) {
    throw new Error(`${variable} must be a whole number from 1 to 65535, not "${text}".`);
  }
  try {
    return await probe(port);
  } catch (cause) {
    const isTaken = cause instanceof Error && 'code' in cause && cause.code === 'EADDRINUSE';
    const problem = isTaken ? 'is in use' : `cannot be opened (${String(cause)})`;
    throw new Error(`Port ${text} ${problem}. Choose another: ${variable}=<port> npm start`, { cause });
  }
}
