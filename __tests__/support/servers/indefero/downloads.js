import { download, html, redirect, ErrorReply } from '../core/replies.js';
import { route } from '../core/router.js';
import { publishArchive, Rejection } from './archive.js';
import { fileNamed, labelsFor, removeFile, repeatedClass, requireStorable } from './catalog.js';
import { archivePage, deletePage, detailPage, downloadsPath, fileUrl, listPage } from './pages.js';
import { requireMember, requireSignIn } from './sessions.js';

function notFound() {
  throw new ErrorReply(html('<h1>Not found</h1>', 404));
}

const byId = (items, { params }) => items.find((it) => String(it.id) === params.id) ?? notFound();
const fileOf = (call) => byId(call.state.files, call);

function done(call, message) {
  call.session.messages.push(message);
  return redirect(downloadsPath(call));
}

async function receiveArchive(call) {
  try {
    await publishArchive(call, call.form.files.archive);
  } catch (error) {
    if (error instanceof Rejection) return archivePage(call, error.message);
    throw error;
  }
  return done(call, 'The archive was processed.');
}

function edit(call) {
  const file = fileOf(call);
  // This route answers an outsider with the page, as if nothing had been posted.
  if (!call.session || call.options.readOnly) return detailPage(call, file);
  const field = (name) => (call.form.fields[name] ?? '').trim();
  const labels = [1, 2, 3, 4, 5, 6].map((at) => field(`label${at}`));
  const texts = { summary: field('summary'), description: field('changelog') };
  const repeated = repeatedClass(call.options, labels);
  if (!texts.summary) return detailPage(call, file, 'A summary is required.');
  if (repeated)
    return detailPage(call, file, `A download takes one label of the ${repeated} class.`);
  requireStorable(call.options, { name: file.name, labels, ...texts });
  Object.assign(file, texts, { labels: labelsFor(call.state, labels) });
  return done(call, 'The file was updated.');
}

function remove(call) {
  removeFile(call.state, fileOf(call));
  return done(call, 'The file was deleted.');
}

function fetchFile(call) {
  const file = fileNamed(call, call.params.name) ?? notFound();
  if (call.options.sharedNameBug) return html('<h1>Server error</h1>', 500);
  return download(file.bytes, { 'content-md5': file.md5 });
}

export function downloadRoutes(base) {
  const page = (signature, handle, admit) =>
    route(signature.replace(' ', ` ${base}/p/foo/downloads`), (call) => {
      if (call.options.private) requireSignIn(call);
      admit?.(call);
      return handle(call);
    });
  return [
    page('GET /', (call) => listPage(call)),
    page('GET /label/{id}/', (call) => listPage(call, byId(call.state.labels, call))),
    page('GET /create/archive/', (call) => archivePage(call), requireMember),
    page('POST /create/archive/', receiveArchive, requireMember),
    page('GET /get/{name*}', fetchFile),
    page('GET /{id}/', (call) => detailPage(call, fileOf(call))),
    page('POST /{id}/', edit),
    page('GET /{id}/get/', (call) => redirect(fileUrl(call, fileOf(call)), 301)),
    page('GET /{id}/delete/', (call) => deletePage(call, fileOf(call)), requireMember),
    page('POST /{id}/delete/', remove, requireMember),
  ];
}
