import { encodePath, html } from '../core/replies.js';
import { deprecatedLabel, isDeprecated, labelText } from './catalog.js';

const ROWS = 10;
const NEARBY_PAGES = 3;
const SORT_KEYS = { file: 'name', filesize: 'size', creation_dtime: 'id' };
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const downloadsPath = ({ options }) => `${options.base}/p/foo/downloads/`;
export const fileUrl = (call, file) => `${downloadsPath(call)}get/${encodePath(file.name)}`;

const escape = (text) => text.replace(/[&<>"]/g, (it) => ENTITIES[it]);
const roundedSize = ({ size }) =>
  size < 1000 ? `${size} bytes` : `${(size / 1024).toFixed(2)} kB`;
const labelPath = (call, label) => `${downloadsPath(call)}label/${label.id}/`;
const labelLink = (call, label, text) =>
  `<a href="${labelPath(call, label)}" class="label">${text}</a>`;
const errorList = (reason) => (reason ? `<ul class="errorlist"><li>${reason}</li></ul>` : '');
const errorBanner = (reason) =>
  reason ? '<div class="px-message-error"><p>Please correct the form.</p></div>' : '';
const textInput = (name, value) =>
  `<input name="${name}" id="id_${name}" type="text" value="${escape(value)}" />`;

function layout({ session }, content, context = '') {
  const messages = session?.messages
    .splice(0)
    .map((it) => `<li>${it}</li>`)
    .join('');
  return html(`<!DOCTYPE html>
<html lang="en"><head><title>Foo</title></head><body><div id="bd">
<div id="yui-main">${messages ? `<div class="user-messages"><ul>${messages}</ul></div>` : ''}
<div class="content">${content}</div></div>
<div class="yui-b context" id="context">${context}</div>
</div></body></html>`);
}

function form({ session }, rows, attributes = 'enctype="multipart/form-data" action="."') {
  const token =
    session &&
    `<div style="display:none;"><input type="hidden" name="csrfmiddlewaretoken" value="${session.token}" /></div>`;
  const cells = [...rows, '<input type="submit" value="Send" name="submit" />'].map(
    (it) => `<tr><td>${it}</td></tr>`,
  );
  return `<form method="post" ${attributes}>${token ?? ''}<table class="form">${cells.join('\n')}</table></form>`;
}

export function loginPage(call, reason) {
  const rows = [
    `<input type="hidden" name="_redirect_after" value="${escape(call.query._redirect_after ?? '')}" />`,
    reason ? `<p class="px-message-error">${reason}</p>` : '',
    textInput('login', ''),
    '<input type="password" name="password" id="id_password" />',
  ];
  return layout(call, form(call, rows, `action="${call.options.base}/login/"`));
}

export const archivePage = (call, reason) =>
  layout(
    call,
    errorBanner(reason) +
      form(call, [`${errorList(reason)}<input name="archive" id="id_archive" type="file" />`]),
  );

function ordered({ query }, files) {
  const key = SORT_KEYS[query._px_sk] ?? 'id';
  const ascending = [...files].sort((a, b) => (a[key] < b[key] ? -1 : Number(a[key] > b[key])));
  return query._px_so === 'a' ? ascending : ascending.reverse();
}

function pageLinks(call, page, last) {
  if (last === 1) return '';
  const link = (to, text = to, extra = '') =>
    `<a href="${escape(`${call.path}?${new URLSearchParams({ ...call.query, _px_p: to })}`)}"${extra}>${text}</a>`;
  const links = page > 1 ? [link(page - 1, 'Prev')] : [];
  for (let to = Math.max(page - NEARBY_PAGES, 1); to <= Math.min(page + NEARBY_PAGES, last); to++) {
    links.push(link(to, to, to === page ? ' class="px-current-page"' : ''));
  }
  if (page < last) links.push(link(page + 1, 'Next'));
  return `<tfoot><tr><th colspan="4">${links.join(' ')}</th></tr></tfoot>`;
}

function row(call, file) {
  const labels = file.labels.map((it) => labelLink(call, it, escape(labelText(it)))).join(', ');
  const cells = [
    `<a href="${downloadsPath(call)}${file.id}/">${escape(file.name)}</a>`,
    escape(file.summary) + (labels && `<br /><span class="note">${labels}</span>`),
    roundedSize(file),
    '2026-01-01',
    ...(call.options.srchub ? ['0'] : []),
  ];
  return `<tr>${cells.map((it) => `<td>${it}</td>`).join('')}</tr>`;
}

/** Returns the current files, or those with `label`. */
export function listPage(call, label) {
  const { state, options } = call;
  const files = ordered(
    call,
    state.files.filter((it) => (label ? it.labels.includes(label) : !isDeprecated(state, it))),
  );
  const last = Math.max(Math.ceil(files.length / ROWS), 1);
  const asked = Number(call.query._px_p);
  const page = asked >= 1 && asked <= last ? asked : 1;
  const rows = files.slice((page - 1) * ROWS, page * ROWS).map((file) => row(call, file));
  const table = `<table class="${options.srchub ? 'uploads' : 'recent-issues'}">
<thead><tr><th>File</th><th>Summary</th><th>Size</th><th>Uploaded</th></tr></thead>${pageLinks(call, page, last)}
<tbody>${rows.join('\n') || '<tr><td colspan="4">Nothing here.</td></tr>'}</tbody></table>`;
  const inUse = [...new Set(state.files.flatMap((it) => it.labels))];
  const cloud = inUse.map((it) => `<dd>${labelLink(call, it, escape(it.name))}</dd>`).join('');
  const hasHint = !label && state.files.some((it) => isDeprecated(state, it));
  const hint = `<p class="helptext"><a href="${labelPath(call, deprecatedLabel(state))}">Older files</a></p>`;
  return layout(call, table, `<dl class="tagscloud smaller">${cloud}</dl>${hasHint ? hint : ''}`);
}

const fileLink = (call, file) =>
  `<a href="${fileUrl(call, file)}">${escape(file.name)}</a> - ${roundedSize(file)}`;

function editForm(call, file, reason) {
  const label = (at) =>
    textInput(`label${at + 1}`, file.labels[at] ? labelText(file.labels[at]) : '');
  const offered = call.state.predefined.map((it) => `{ name: "", to: "${escape(labelText(it))}" }`);
  return (
    `<script>var auto_labels = [${offered.join(', ')}];</script>` +
    errorBanner(reason) +
    form(call, [
      errorList(reason) + textInput('summary', file.summary),
      `<textarea name="changelog" id="id_changelog">${escape(file.description)}</textarea>`,
      [0, 1, 2, 3, 4, 5].map(label).join('\n'),
    ])
  );
}

export function detailPage(call, file, reason) {
  const warning = isDeprecated(call.state, file)
    ? '<p class="smaller"><strong>Note:</strong> deprecated.</p>'
    : '';
  const content = `<div class="download-file">${warning}
${fileLink(call, file)}<br />
<span class="helptext">md5: ${file.md5}</span>
</div>
${file.description && `<h2 class="changes">Changes</h2><p>${escape(file.description)}</p>`}
${call.session && !call.options.readOnly ? editForm(call, file, reason) : ''}`;
  const labels = file.labels.map(
    (it) =>
      `<span class="label">${labelLink(call, it, `<strong>${escape(it.group)}:</strong>${escape(it.name)}`)}</span><br />`,
  );
  return layout(call, content, `<p>${labels.join('\n')}</p>`);
}

export const deletePage = (call, file) =>
  layout(
    call,
    `<div class="download-file">${fileLink(call, file)}</div>${form(call, [], 'action="."')}`,
  );
