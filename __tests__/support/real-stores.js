import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import aws4 from 'aws4';
import { freePorts } from './ports.js';
import { BUCKET, KEYS } from './servers/s3/api.js';

const PUBLIC_POLICY = {
  Version: '2012-10-17',
  Statement: [
    {
      Effect: 'Allow',
      Principal: { AWS: ['*'] },
      Action: ['s3:GetObject'],
      Resource: [`arn:aws:s3:::${BUCKET}/*`],
    },
  ],
};

const PROGRAMS = {
  minio: ([port]) => ({
    args: ['server', '--address', `127.0.0.1:${port}`, 'data'],
    env: {
      MINIO_ROOT_USER: KEYS.id,
      MINIO_ROOT_PASSWORD: KEYS.secret,
      MINIO_SITE_REGION: 'us-east-1',
      MINIO_UPDATE: 'off',
      MINIO_BROWSER: 'off',
      MINIO_CALLHOME_ENABLE: 'off',
    },
    policy: PUBLIC_POLICY,
  }),
  weed: (ports) => ({
    args: [
      ...'server -dir=. -ip=127.0.0.1 -ip.bind=127.0.0.1 -master.telemetry=false'.split(' '),
      ...'-master.volumeSizeLimitMB=256 -volume.max=64 -filer.localSocket=filer.sock'.split(' '),
      ...'-s3 -s3.config=s3.json -s3.port.iceberg=0 -s3.iam=false -s3.localSocket=s3.sock'.split(
        ' ',
      ),
      ...['s3', 'master', 'volume', 'filer'].flatMap((part, index) => [
        `-${part}.port=${ports[2 * index]}`,
        `-${part}.port.grpc=${ports[2 * index + 1]}`,
      ]),
    ],
    files: {
      's3.json': JSON.stringify({
        identities: [
          {
            name: 'admin',
            credentials: [{ accessKey: KEYS.id, secretKey: KEYS.secret }],
            actions: ['Admin', 'Read', 'Write', 'List'],
          },
          { name: 'anonymous', actions: [`Read:${BUCKET}`] },
        ],
      }),
    },
  }),
};

/**
 * Starts MinIO (`minio`) or SeaweedFS (`weed`) on loopback, with one bucket that everyone may read.
 */
export async function startRealStore(program) {
  const home = mkdtempSync(join(tmpdir(), 'waybill-store-'));
  const ports = await freePorts(8);
  const [port] = ports;
  const { args, env, files = {}, policy } = PROGRAMS[program](ports);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(home, name), text);
  const child = spawn(program, args, {
    cwd: home,
    env: { PATH: process.env.PATH, HOME: home, ...env },
    stdio: 'ignore',
  });
  const ended = once(child, 'exit');

  async function send({ body, ...options }) {
    const sent = request({ ...options, host: '127.0.0.1', port, agent: false });
    // A store may answer and hang up before it has read the body.
    const [answer] = await once(sent.on('error', () => {}).end(body), 'response');
    return { status: answer.statusCode, headers: answer.headers, body: await buffer(answer) };
  }
  const credentials = { accessKeyId: KEYS.id, secretAccessKey: KEYS.secret };
  const signed = (method, path, body) =>
    send(aws4.sign({ service: 's3', host: `127.0.0.1:${port}`, method, path, body }, credentials));
  async function listed(query, element) {
    const { body } = await signed('GET', `/${BUCKET}/?${query}`);
    return [...String(body).matchAll(new RegExp(`<${element}>(.*?)</${element}>`, 'g'))].map(
      (it) => it[1],
    );
  }
  const pathOf = (key) => `/${BUCKET}/${key.split('/').map(encodeURIComponent).join('/')}`;

  const isReady = async () =>
    [200, 409].includes((await signed('PUT', `/${BUCKET}`)).status) &&
    (await signed('PUT', pathOf('ready'), 'x'.repeat(4096))).status === 200;
  while (!(await isReady().catch(() => false))) {
    if (child.exitCode !== null) throw new Error(`${program} exited with ${child.exitCode}`);
    await sleep(100);
  }
  if (policy) await signed('PUT', `/${BUCKET}?policy`, JSON.stringify(policy));

  const url = `http://127.0.0.1:${port}`;
  return {
    url,
    env: { AWS_ACCESS_KEY_ID: KEYS.id, AWS_SECRET_ACCESS_KEY: KEYS.secret },
    publish: (prefix) => ({ s3: { bucket: BUCKET, prefix, endpoint: url } }),
    send,
    signed,
    unfinishedUploads: (key) => listed(`uploads=&prefix=${encodeURIComponent(key)}`, 'UploadId'),
    async empty() {
      const keys = await listed('list-type=2', 'Key');
      await Promise.all(keys.map((key) => signed('DELETE', pathOf(key))));
    },
    async close() {
      child.kill('SIGKILL');
      await ended;
      rmSync(home, { recursive: true, force: true });
    },
  };
}
