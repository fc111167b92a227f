import { type FileHandle, open, realpath, stat } from 'node:fs/promises';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import mime from 'mime';
import type { QueryResponder } from '../formats/contract.js';
import type { Log } from '../io/log.js';
import { codeOf, isWithin, pathFrom } from '../io/paths.js';
import { createQueryResponder } from './queries.js';

/** A request that fails with one of these error codes is answered with 404. */
const NOT_THERE = ['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'EACCES', 'EPERM', 'EINVAL'];

/**
 * Answers GET and HEAD requests with the files below `root`. The path `root` must not contain
 * symbolic links.
 */
export function answerFrom(root: string, log: Log): RequestListener {
  const respondToQuery = createQueryResponder(log);
  return (request, response) => {
    answer(root, respondToQuery, request, response).catch((thrown: unknown) => {
      if (response.headersSent) response.destroy();
      else if (NOT_THERE.includes(codeOf(thrown) ?? '')) say(response, 404, 'Not found.');
      else {
        log.line(`A request failed: ${String(thrown)}`);
        say(response, 500, 'The file cannot be read.');
      }
    });
  };
}

function say(response: ServerResponse, status: number, text: string): ServerResponse {
  const body = `${text}\n`;
  return response.writeHead(status, headersFor('message.txt', Buffer.byteLength(body))).end(body);
}

function headersFor(name: string, size: number) {
  return {
    'content-type': mime.getType(name) ?? 'application/octet-stream',
    'content-length': size,
    'x-content-type-options': 'nosniff',
    // Clients must revalidate every file, because a feed's content changes while its URL stays the
    // same.
    'cache-control': 'no-cache',
  };
}

const isHidden = (path: string) => /(^|\/)\./.test(path);

/**
 * Returns the real path of the requested file, or undefined if the file is hidden or outside the
 * root.
 */
async function locate(root: string, path: string): Promise<string | undefined> {
  // On Windows a colon names a drive or a file's hidden stream.
  const barred = process.platform === 'win32' ? /[\\\0:]/ : /[\\\0]/;
  if (!path.startsWith('/') || path.endsWith('/') || barred.test(path) || isHidden(path)) {
    return undefined;
  }
  const real = await realpath(join(root, path));
  if (!isWithin(root, real) || isHidden(pathFrom(root, real))) return undefined;
  // Only regular files are served, because opening a named pipe would block forever.
  return (await stat(real)).isFile() ? real : undefined;
}

function decode(path: string): string | undefined {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}

async function answer(
  root: string,
  respondToQuery: QueryResponder,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<ServerResponse> {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return say(response.setHeader('allow', 'GET, HEAD'), 405, 'Only GET and HEAD are answered.');
  }
  const [, target = '', query = ''] = /^([^?]*)\??(.*)$/s.exec(request.url ?? '') ?? [];
  const path = decode(target);
  if (path === undefined) return say(response, 400, 'The path has a broken % escape.');
  const real = await locate(root, path);
  if (real === undefined) return say(response, 404, 'Not found.');

  const name = basename(path);
  const reply = await respondToQuery({ path: real, name }, new URLSearchParams(query));
  if (reply && 'badRequest' in reply) return say(response, 400, reply.badRequest);
  if (reply) return response.writeHead(200, headersFor(name, reply.body.length)).end(reply.body);
  const file = await open(real);
  await send(file, name, request, response).finally(() => file.close());
  return response;
}

/**
 * Sends a file from one open handle, so that the client gets a complete feed even if the file is
 * replaced meanwhile.
 */
async function send(
  file: FileHandle,
  name: string,
  { method }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { size, mtime } = await file.stat();
  response.writeHead(200, { ...headersFor(name, size), 'last-modified': mtime.toUTCString() });
  if (method === 'HEAD' || size === 0) response.end();
  else await pipeline(file.createReadStream({ end: size - 1 }), response);
}
