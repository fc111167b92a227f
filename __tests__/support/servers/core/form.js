import busboy from 'busboy';

/** Reads a multipart or urlencoded body. One that cannot be read is an empty form. */
export async function readForm(call) {
  const bytes = await call.bytes();
  const form = { fields: {}, files: {} };
  try {
    await new Promise((done, fail) => {
      const parser = busboy({ headers: call.headers, defParamCharset: 'utf8' });
      parser.on('field', (name, value) => (form.fields[name] = value));
      parser.on('file', (name, stream, { filename }) => {
        const chunks = [];
        stream.on('data', (chunk) => chunks.push(chunk)).on('error', fail);
        stream.on('end', () => (form.files[name] = { filename, bytes: Buffer.concat(chunks) }));
      });
      parser.on('close', done).on('error', fail).end(bytes);
    });
    return form;
  } catch {
    return { fields: {}, files: {} };
  }
}
