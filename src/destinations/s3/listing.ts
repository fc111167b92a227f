import * as v from 'valibot';
import type { S3Api } from './api.js';
import { strongEtag } from './objects.js';
import { readXml, repeated } from './xml.js';

const ListXml = v.object({
  ListBucketResult: v.object({
    IsTruncated: v.picklist(['true', 'false']),
    NextContinuationToken: v.optional(v.string()),
    Contents: repeated(v.object({ Key: v.string(), ETag: v.optional(v.string(), '') })),
    CommonPrefixes: repeated(v.object({ Prefix: v.string() })),
  }),
});

export interface Listed {
  /** The ETag of each object, by its key. */
  readonly objects: ReadonlyMap<string, string>;
  /** The folders, as keys without the trailing slash. */
  readonly folders: readonly string[];
}

/** Lists the objects and folders whose keys start with `prefix` and have no further slash. */
export async function listKeys(api: S3Api, prefix: string): Promise<Listed> {
  const objects = new Map<string, string>();
  const folders: string[] = [];
  let token: string | undefined;
  do {
    const query = { 'list-type': '2', delimiter: '/', prefix, 'continuation-token': token };
    const request = { method: 'GET', query };
    const reply = await api.send(request);
    if (!reply.ok) throw await api.explainRead(request, reply, 'ListBucket');
    const page = readXml(ListXml, reply).ListBucketResult;
    for (const { Key, ETag } of page.Contents) objects.set(Key, strongEtag(ETag));
    folders.push(...page.CommonPrefixes.map(({ Prefix }) => Prefix.replace(/\/$/, '')));
    token = page.IsTruncated === 'true' ? page.NextContinuationToken : undefined;
  } while (token);
  return { objects, folders };
}
