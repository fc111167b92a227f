/** A handler throws this to answer at once. It does not count as a fault of the server. */
export class ErrorReply extends Error {
  constructor(reply) {
    super(`refused with ${reply.status}`);
    this.reply = reply;
  }
}

export const json = (value, status = 200, headers = {}) => ({ status, headers, json: value });

export const empty = (status, headers = {}) => ({ status, headers });

export const redirect = (location, status = 302) => empty(status, { location });

export const typed = (type, body, status = 200, headers = {}) => ({
  status,
  headers: { 'content-type': type, ...headers },
  body,
});

export const text = (body, status = 200) => typed('text/plain; charset=utf-8', body, status);

export const html = (body, status = 200) => typed('text/html; charset=utf-8', body, status);

export function download(bytes, headers = {}) {
  if (!bytes) return text('This server runs with keepBytes: false.', 410);
  return typed('application/octet-stream', bytes, 200, headers);
}

/** Returns one page of a list, with the Link header that all three forges send. */
export function pageOf(call, items, { sizeKey, usual, most }) {
  const size = Math.min(Number(call.query[sizeKey]) || usual, most);
  const page = Math.max(Number(call.query.page) || 1, 1);
  const last = Math.max(Math.ceil(items.length / size), 1);
  const link = (rel, to) =>
    `<${call.origin}${call.path}?${new URLSearchParams({ ...call.query, page: to })}>; rel="${rel}"`;
  const links = [
    ...(page < last ? [link('next', page + 1), link('last', last)] : []),
    ...(page > 1 ? [link('prev', page - 1), link('first', 1)] : []),
  ];
  return {
    items: items.slice((page - 1) * size, page * size),
    headers: links.length ? { link: links.join(', ') } : {},
    page,
    size,
    last,
  };
}

export const encodePath = (path) => path.split('/').map(encodeURIComponent).join('/');
