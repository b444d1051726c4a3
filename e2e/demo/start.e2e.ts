import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, test } from '@playwright/test';
import { freePort } from '../../scripts/support/ports';
import { expectError, field } from './support/fields';
import { enter } from './support/keyboard';

let started: ChildProcess;

/** Runs `npm start` in a process group of its own, as a terminal does. */
function npmStart(env: Record<string, number | string>) {
  const variables = Object.fromEntries(Object.entries(env).map(([name, value]) => [name, String(value)]));
  const child = spawn('npm', ['start'], { detached: true, env: { ...process.env, ...variables } });
  started = child;
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += String(text)));
  return { output: () => output, ended: once(child, 'close') };
}

function signalGroup(signal: NodeJS.Signals) {
  if (started.pid && started.exitCode === null && started.signalCode === null) process.kill(-started.pid, signal);
}

test.skip(process.platform === 'win32', 'Windows has no process groups to signal.');

test.afterEach(() => {
  signalGroup('SIGKILL');
});

test('npm start serves the demo with its API behind the proxy, and Ctrl-C ends both', async ({ page }) => {
  test.slow();
  const ports = { PORT: await freePort(), API_PORT: await freePort() };
  const { output, ended } = npmStart(ports);
  await expect.poll(output, { timeout: 120_000 }).toContain('Local');

  await page.goto(`http://127.0.0.1:${ports.PORT}`);
  await enter(field(page, 'Email address'), 'taken@example.com');
  await expectError(field(page, 'Email address'), /already has an account/);

  signalGroup('SIGINT');
  await ended;
  for (const port of Object.values(ports)) await expect(fetch(`http://127.0.0.1:${port}`)).rejects.toThrow();
});

for (const variable of ['PORT', 'API_PORT']) {
  test(`npm start says how to change ${variable} when it is in use`, async () => {
    const port = await freePort();
    const holder = createServer().listen(port, '127.0.0.1').unref();
    const { output, ended } = npmStart({ PORT: await freePort(), API_PORT: await freePort(), [variable]: port });

    expect(await ended).toEqual([1, null]);
    expect(output()).toContain(`Port ${port} is in use. Choose another: ${variable}=<port> npm start`);
    holder.close();
  });
}

test('npm start refuses a port that is not a number', async () => {
  const { output, ended } = npmStart({ PORT: 'http' });

  expect(await ended).toEqual([1, null]);
  expect(output()).toContain('PORT must be a whole number');
});
