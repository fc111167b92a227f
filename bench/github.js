import { fork } from 'node:child_process';
import { once } from 'node:events';

/** Starts server.js. `ask` sends it a message, and resolves to what the server has seen. */
export async function startGithubProcess(node) {
  const child = fork(new URL('./server.js', import.meta.url), { execPath: node });
  const reply = async () => (await once(child, 'message'))[0];
  return {
    ...(await reply()),
    ask(message) {
      child.send(message);
      return reply();
    },
    close: () => child.disconnect(),
  };
}
