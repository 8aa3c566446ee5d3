import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Starts the built demo on a free loopback port. */
export async function startDemo(): Promise<{ origin: string; stop(): void }> {
  const server = spawn(process.execPath, ['dist/demo-app/server/server.mjs'], {
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [firstOutput] = (await Promise.race([once(server.stdout, 'data'), once(server, 'exit')])) as unknown[];
  const origin = /http:\S+/.exec(String(firstOutput))?.[0];
  if (!origin) throw new Error('The demo did not start. Build it with `npm run build:demo`.');
  return { origin, stop: () => void server.kill() };
}
