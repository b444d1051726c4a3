import { startNode, succeeds, tools } from './support/node-process';
import { portFrom } from './support/ports';

/** Runs the demo's API and its dev server until one of them ends or the user presses Ctrl-C. */
async function start(): Promise<void> {
  const port = await portFrom('PORT', 4200);
  const apiPort = await portFrom('API_PORT', 4300);
  if (port === apiPort) throw new Error('PORT and API_PORT must differ.');

  const env = { API_PORT: String(apiPort) };
  const servers = [
    startNode([...tools.tsx, 'src/api/main.ts'], env),
    startNode([...tools.ng, 'serve', 'demo', `--port=${port}`], env),
  ];
  const endings = servers.map(succeeds);
  const interrupted = new Promise<boolean>((settle) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
      process.on(signal, () => {
        settle(true);
      });
    }
  });

  const endedWell = await Promise.race([interrupted, ...endings]);
  for (const server of servers) server.kill();
  await Promise.all(endings);
  process.exitCode = endedWell ? 0 : 1;
}

await start().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
