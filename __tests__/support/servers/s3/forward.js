import { asStored, collect } from '../core/content.js';
import { keyOf, refuse } from './api.js';
import { objectOf } from './objects.js';

/**
 * Passes a request to a real store, so that faults can be injected in front of that store. After
 * each write, the object is read back from the store into the state that the tests look at.
 */
export async function forward(call) {
  const { state, options, method, headers } = call;
  const { store } = options;
  await (state.emptied ??= store.empty());
  if (call.write && options.readOnly) refuse(403, 'AccessDenied');
  const { bytes } = await collect(asStored(call.chunks, call.fault));
  const reply = await store.send({ method, path: call.target, headers, body: bytes });
  if (call.write && !call.query.partNumber) {
    const readBack = async () => {
      const key = keyOf(call);
      const stored = await store.signed('GET', call.path);
      if (stored.status === 200) state.objects.set(key, objectOf(stored.body, stored.headers));
      else state.objects.delete(key);
    };
    await (state.reading = Promise.resolve(state.reading).then(readBack));
  }
  delete reply.headers['transfer-encoding'];
  delete reply.headers.connection;
  return reply;
}
