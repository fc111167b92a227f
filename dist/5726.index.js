export const id = 5726;
export const ids = [5726,3648,5607];
export const modules = {

/***/ 11200:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ds: () => (/* binding */ isMirrored),
/* harmony export */   QV: () => (/* binding */ sameText),
/* harmony export */   fA: () => (/* binding */ openPackedIndex)
/* harmony export */ });
/* harmony import */ var _documents_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29995);
/* harmony import */ var _io_archive_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30597);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71212);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69500);




async function openPackedIndex(folder) {
    const label = folder.label(_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .PACKED_INDEX */ .Us);
    const content = await folder.open(_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .PACKED_INDEX */ .Us);
    return content && (0,_documents_text_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .yR)(label, await (0,_io_archive_read_js__WEBPACK_IMPORTED_MODULE_1__.readGzip)(label, content));
}
/** By the unpacked text, since each zlib packs in its own way. A damaged .gz mirrors nothing. */
async function isMirrored(folder, index) {
    const content = await folder.open(_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .PACKED_INDEX */ .Us);
    try {
        return (content !== undefined && sameText(await (0,_documents_text_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .yR)('', await (0,_io_archive_read_js__WEBPACK_IMPORTED_MODULE_1__.readGzip)('', content)), index));
    }
    catch (thrown) {
        if (thrown instanceof _io_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P_)
            return false;
        throw thrown;
    }
}
/** Git changes the line ends of a text file in a checkout, and not those inside a .gz. */
const sameText = (a, b) => a.text === b.text || a.plain.trimEnd() === b.plain.trimEnd();


/***/ }),

/***/ 61536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ lintRelations),
/* harmony export */   t: () => (/* binding */ leadingVersion)
/* harmony export */ });
/* harmony import */ var _io_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50220);
/* harmony import */ var _release_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21033);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52207);



/** Enough of a circle to find it by. */
const LONGEST_SHOWN = 8;
/** The highest stable version, or the highest of all while none is stable. */
function leadingVersion(versions) {
    const stable = versions.filter((it) => !(0,_release_version_js__WEBPACK_IMPORTED_MODULE_1__/* .isPrerelease */ .V1)(it));
    return (stable.length > 0 ? stable : versions).toSorted(_release_version_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy).at(-1);
}
/** What packages show only together. A circle through `first` is reported at its dependency. */
function* lintRelations(packages, first) {
    const byLowerCase = new Map();
    for (const [id, { place }] of packages) {
        const twin = byLowerCase.get(id.toLowerCase());
        byLowerCase.set(id.toLowerCase(), id);
        if (twin === undefined)
            continue;
        const message = `${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(id)} differs from ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(twin)} only in case.`;
        yield _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('name-case-clash', place, message);
    }
    for (const { versions } of packages.values()) {
        for (const { id, place } of [...versions.values()].flatMap((it) => it.dependencies)) {
            if (packages.has(id))
                continue;
            const near = byLowerCase.get(id.toLowerCase());
            const message = `The dependency ${(0,_io_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(id)} is not in this repository.`;
            yield _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('unknown-dependency', place, message, near && `Did you mean ${near}?`);
        }
    }
    yield* cycles(packages, first);
}
/** A dependency is a bare ID, which gets the current version. */
function needsOf(found) {
    if (!found)
        return [];
    const version = found.current ?? leadingVersion([...found.versions.keys()]);
    return found.versions.get(version ?? '')?.dependencies ?? [];
}
/** Depth first with its own stack, since a chain may be as long as the index. */
function* cycles(packages, first) {
    const seen = new Set();
    /** The position on the path of each package that is on it and has no circle reported yet. */
    const open = new Map();
    const path = [];
    const enter = (id) => {
        if (seen.has(id))
            return;
        seen.add(id);
        open.set(id, path.length);
        path.push({ id, needs: needsOf(packages.get(id)), taken: 0 });
    };
    for (const start of [...(first === undefined ? [] : [first]), ...packages.keys()]) {
        enter(start);
        for (let top = path.at(-1); top; top = path.at(-1)) {
            const next = top.needs[top.taken++];
            if (!next) {
                open.delete(top.id);
                path.pop();
                continue;
            }
            const position = open.get(next.id);
            const head = position === undefined ? undefined : path[position];
            if (position === undefined || !head) {
                enter(next.id);
                continue;
            }
            open.delete(next.id);
            const names = path.slice(position, position + LONGEST_SHOWN).map(({ id }) => id);
            if (path.length - position > LONGEST_SHOWN)
                names.push('…');
            const message = `These dependencies form a cycle: ${[...names, next.id].join(' → ')}.`;
            yield _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.finding('dependency-cycle', (head.needs[head.taken - 1] ?? next).place, message);
        }
    }
}


/***/ }),

/***/ 40115:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ startsAsZip)
/* harmony export */ });
/** A first member, or the end of an empty archive. */
const SIGNATURES = ['504b0304', '504b0506'];
async function startsAsZip(content) {
    for await (const chunk of content.chunks())
        return SIGNATURES.includes(chunk.toString('hex', 0, 4));
    return false;
}


/***/ }),

/***/ 31503:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ editIndex),
  U: () => (/* binding */ listedEntry)
});

// EXTERNAL MODULE: ./src/documents/text.ts
var documents_text = __webpack_require__(29995);
// EXTERNAL MODULE: ./src/documents/yaml/print.ts
var print = __webpack_require__(45791);
// EXTERNAL MODULE: ./src/documents/yaml/values.ts
var values = __webpack_require__(25788);
;// CONCATENATED MODULE: ./src/documents/yaml/edit.ts


/** The smallest edits that give a document, or a slice of one, the wanted entries. */
function editsToward(source, root, wanted) {
    const { text, eol } = source;
    const layout = { text, eol, style: styleOf(text) };
    if (root.kind === 'map' && root.entries.size > 0)
        return editMap(layout, root, wanted);
    if (wanted.entries.size === 0)
        return [];
    const end = /^\.\.\.(?!\S)/m.exec(text)?.index ?? text.length;
    const lines = (0,print/* printBlock */.J8)(wanted, '', layout.style).join(eol);
    // What stands for "nothing", such as {}, makes way.
    if (root.end > root.start) {
        const lead = root.start > lineStart(text, root.start) ? eol : '';
        return [{ start: root.start, end: root.end, text: lead + lines }];
    }
    return [insertion(end, (end > lineStart(text, end) ? eol : '') + lines + eol)];
}
function styleOf(text) {
    const nested = /^( *)[^\s#-].*:[ \t]*(?:#.*)?[\r\n]+(?: *#.*[\r\n]+)*\1( +)[^\s#-]/m.exec(text);
    const list = /^( *)[^\s#-].*:[ \t]*[\r\n]+\1( *)- /m.exec(text);
    return { step: nested?.[2] ?? print/* DEFAULT_STYLE */.eK.step, levelLists: list?.[2] === '' };
}
const insertion = (at, text) => ({ start: at, end: at, text });
function lineStart(text, offset) {
    let start = offset;
    while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r')
        start--;
    return start;
}
function matchAt(pattern, text, offset) {
    pattern.lastIndex = offset;
    return pattern.exec(text);
}
const lineEnd = (text, offset) => matchAt(/[\r\n]/g, text, offset)?.index ?? text.length;
const indentAt = (text, offset) => matchAt(/ */y, text, lineStart(text, offset))?.[0] ?? '';
/** Where the last line of a block entry ends. Comments at its own level belong to the next. */
function entryEnd({ text }, { key, value }) {
    const depth = indentAt(text, key.start).length;
    const line = /(?:\r\n?|\n)( *)([^\r\n]*)/y;
    let end = lineEnd(text, key.end);
    for (let next = matchAt(line, text, end); next; next = line.exec(text)) {
        const [, { length: indent } = '', rest = ''] = next;
        const continues = indent > depth || (indent === depth && /^([-:](?!\S)|[\]}])/.test(rest));
        if (continues && rest.trim() !== '')
            end = line.lastIndex;
        else if (!/^\s*(#|$)/.test(rest))
            break;
    }
    // The blank lines after a |+ text are part of it.
    const leaf = lastLeaf(value);
    if (!matchAt(/[|>]\d?\+/y, text, leaf.start))
        return end;
    return Math.max(end, leaf.start + text.slice(leaf.start, leaf.end).replace(/\r?\n$|\r$/, '').length);
}
function lastLeaf(node) {
    if (node.kind === 'text')
        return node;
    const last = node.kind === 'list' ? node.items.at(-1) : [...node.entries.values()].at(-1)?.value;
    return last ? lastLeaf(last) : node;
}
function editMap(layout, map, wanted) {
    const entries = [...map.entries.values()];
    const stays = ({ key }) => wanted.entries.has(key.value);
    if (map.flow && !entries.some(stays)) {
        return [{ start: map.start, end: map.end, text: (0,print/* printFlow */.IT)(wanted) }];
    }
    const edits = [
        map.flow
            ? removeInFlow(layout, entries, stays)
            : entries.filter((it) => !stays(it)).map((it) => removeLines(layout, it)),
    ];
    let previous;
    for (const [name, value] of (0,values/* pairsOf */.fq)(wanted)) {
        const entry = map.entries.get(name);
        edits.push(entry ? editEntry(layout, map, entry, value) : [add(layout, map, previous, name, value)]);
        // An entry that << has merged in stands somewhere else.
        if (entry && entry.key.start >= map.start)
            previous = entry;
    }
    return edits.flat();
}
function removeLines(layout, entry) {
    const end = entryEnd(layout, entry);
    const ending = matchAt(/\r\n?|\n/y, layout.text, end)?.[0] ?? '';
    return { start: lineStart(layout.text, entry.key.start), end: end + ending.length, text: '' };
}
/** An entry goes with the comma after it, or with the one before it where none that stays follows. */
function removeInFlow(layout, entries, stays) {
    const last = entries.findLastIndex(stays);
    return entries.flatMap((entry, i) => {
        const beside = entries[i < last ? i + 1 : i - 1];
        if (stays(entry) || !beside)
            return [];
        return i < last
            ? { start: entry.key.start, end: beside.key.start, text: '' }
            : { start: valueSpan(layout, beside).end, end: valueSpan(layout, entry).end, text: '' };
    });
}
/** The indentation, if nothing else stands before the offset. In flow style one line may be all. */
function leadOf(text, offset) {
    let start = offset;
    while (text[start - 1] === ' ' || text[start - 1] === '\t')
        start--;
    return /[\r\n]/.test(text[start - 1] ?? '') ? text.slice(start, offset) : undefined;
}
function add(layout, map, previous, name, value) {
    const { text, eol } = layout;
    const beside = previous?.key.start ?? (map.flow ? map.start + 1 : map.start);
    if (map.flow) {
        const entry = (0,print/* printFlowEntry */.yg)(name, value);
        if (!previous)
            return insertion(beside, `${entry}, `);
        const lead = leadOf(text, beside);
        const gap = lead === undefined ? ' ' : eol + lead;
        return insertion(valueSpan(layout, previous).end, `,${gap}${entry}`);
    }
    const indent = indentAt(text, beside);
    const lines = (0,print/* printBlock */.J8)((0,values/* mapValue */.IS)([[name, value]]), indent, layout.style).join(eol);
    return previous
        ? insertion(entryEnd(layout, previous), eol + lines)
        : insertion(lineStart(text, beside), lines + eol);
}
/** An alias is read as its anchor's node, which stands earlier. */
const isAlias = ({ key, value }) => value.start < key.end;
function valueSpan({ text }, entry) {
    const alias = isAlias(entry) ? matchAt(/\*[^\s[\]{},]+/g, text, entry.key.end) : null;
    const { start, end } = entry.value;
    return alias ? { start: alias.index, end: alias.index + alias[0].length } : { start, end };
}
function editEntry(layout, parent, entry, wanted) {
    const { text, eol } = layout;
    const { key, value } = entry;
    if ((0,values/* sameValue */.eE)(value, wanted))
        return [];
    if (value.kind === 'map' && wanted.kind === 'map' && !isAlias(entry)) {
        if (value.flow || wanted.entries.size > 0)
            return editMap(layout, value, wanted);
    }
    const span = valueSpan(layout, entry);
    const written = text.slice(span.start, span.end);
    const below = parent.flow ? [] : (0,print/* printBelow */.Xr)(wanted, indentAt(text, key.start), layout.style);
    const inline = value.kind === 'text' ? !/^[|>]|^$/.test(written) && below.length === 0 : value.flow;
    if (parent.flow || inline) {
        const printed = parent.flow ? (0,print/* printFlow */.IT)(wanted) : (0,print/* printBeside */.E4)(wanted);
        return [{ ...span, text: (written === '' ? ' ' : '') + printed }];
    }
    const comment = matchAt(/[ \t]*:([ \t]+#[^\r\n]*)/y, text, key.end)?.[1] ?? '';
    const head = below.length > 0 ? `:${comment}` : `: ${(0,print/* printBeside */.E4)(wanted)}${comment}`;
    return [{ start: key.end, end: entryEnd(layout, entry), text: [head, ...below].join(eol) }];
}

// EXTERNAL MODULE: ./src/documents/yaml/read.ts
var read = __webpack_require__(89962);
// EXTERNAL MODULE: ./src/io/findings.ts
var findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/formats/minecraft/layout.ts
var layout = __webpack_require__(69500);
// EXTERNAL MODULE: ./src/formats/minecraft/repository/catalogue.ts
var repository_catalogue = __webpack_require__(29476);
// EXTERNAL MODULE: ./src/formats/minecraft/repository/relations.ts
var relations = __webpack_require__(61536);
// EXTERNAL MODULE: ./src/formats/minecraft/repository/slices.ts
var repository_slices = __webpack_require__(32558);
// EXTERNAL MODULE: ./src/formats/minecraft/rules.ts
var rules = __webpack_require__(52207);
;// CONCATENATED MODULE: ./src/formats/minecraft/write/edit-index.ts











/** The fields of a listed version. */
function listedEntry({ source, packages }, id, version) {
    const found = packages.get(id);
    if (!found?.versions.has(version))
        return undefined;
    const root = (0,repository_slices/* readSlice */.Vw)(source, found.slice);
    return (0,repository_catalogue/* versionsOf */.x4)((0,repository_catalogue/* entriesOf */.Mc)(root).get(id)?.value).get(version)?.value;
}
/**
 * The text of the index with some packages changed; new ones go last. Their changes are asked for
 * one slice at a time, so that a whole tree's metadata is never in memory.
 */
async function editIndex(catalogue, ids, changesOf) {
    const { source, slices, packages } = catalogue;
    const bySlice = new Map();
    for (const id of ids) {
        const slice = packages.get(id)?.slice ?? slices.at(-1);
        if (bySlice.get(slice)?.push(id) === undefined)
            bySlice.set(slice, [id]);
    }
    const edits = [];
    const emptied = new Set();
    for (const [slice = { from: 0, to: 0 }, group] of bySlice) {
        const { from, to, commaAt } = slice;
        const root = (0,repository_slices/* readSlice */.Vw)(source, slice);
        const wanted = new Map((0,values/* pairsOf */.fq)(root));
        for (const id of group) {
            const old = (0,repository_catalogue/* entriesOf */.Mc)(root).get(id)?.value;
            assertPackage(source, id, old);
            const value = changedPackage(old, await changesOf(id));
            if (value)
                wanted.set(id, value);
            else
                wanted.delete(id);
        }
        const shifted = editsToward(source, root, (0,values/* mapValue */.IS)(wanted)).map((edit) => ({
            ...edit,
            start: edit.start - from,
            end: edit.end - from,
        }));
        const text = (0,documents_text/* applyEdits */.ct)((0,repository_slices/* sliceText */.S$)(source.text, slice), shifted);
        if (!readsAs(text, (0,values/* mapValue */.IS)(wanted))) {
            throw (0,findings/* refusal */.x5)(`The entry of ${(0,wording/* listOf */.c3)(group.map(wording/* quote */.hD))} cannot be changed without changing other values.`, 'Write it in plain block style, with no anchor that another entry uses.', packages.get(group[0] ?? '')?.place ?? source.place(from));
        }
        const lead = commaAt?.from ? 1 : 0;
        edits.push({
            start: from + lead,
            end: to,
            text: text.slice(lead, commaAt?.to ? -1 : undefined),
        });
        if (wanted.size === 0)
            emptied.add(slice);
    }
    return (0,documents_text/* applyEdits */.ct)(source.text, [...edits, ...spareCommas(slices, emptied)]);
}
/** Removes each comma between two slices that no longer stands between two packages. */
function spareCommas(slices, emptied) {
    const first = slices.findIndex((it) => !emptied.has(it));
    return slices
        .filter((slice, i) => slice.commaAt?.from && (emptied.has(slice) || i === first))
        .map(({ from }) => ({ start: from, end: from + 1, text: '' }));
}
/** What cannot be understood is not overwritten. */
function assertPackage(source, id, node) {
    for (const it of [node, (0,repository_catalogue/* entriesOf */.Mc)(node).get(layout/* VERSIONS_KEY */.wh)?.value]) {
        if (!it || it.kind === 'map' || (0,read/* isEmptyNode */.md)(it))
            continue;
        const message = `No version can be added to ${(0,wording/* quote */.hD)(id)}, since this is not a map.`;
        throw new findings/* Refusal */.P_(rules/* rules */.a.finding('structure', source.place(it.start), message));
    }
}
function readsAs(text, wanted) {
    const source = new documents_text/* TextFile */.ug('', text);
    let count = 0;
    try {
        for (const slice of (0,repository_slices/* slicesOf */.nu)(text)) {
            for (const [id, value] of (0,values/* pairsOf */.fq)((0,repository_slices/* readSlice */.Vw)(source, slice))) {
                if (!(0,values/* sameValue */.eE)(value, wanted.entries.get(id)?.value))
                    return false;
                count++;
            }
        }
    }
    catch (thrown) {
        if (thrown instanceof findings/* Refusal */.P_)
            return false;
        throw thrown;
    }
    return count === wanted.entries.size;
}
/** A package in its own shape with the changes made, or undefined if no version is left. */
function changedPackage(old, changes) {
    const before = (0,repository_catalogue/* versionsOf */.x4)(old);
    const [flat, nested] = [(0,repository_catalogue/* flatVersions */.hP)(old), (0,repository_catalogue/* nestedVersions */.R7)(old)];
    const staysFlat = flat.size > 0 && nested.size === 0;
    const outer = new Map((0,values/* pairsOf */.fq)(old));
    const inner = new Map((0,values/* pairsOf */.fq)(outer.get(layout/* VERSIONS_KEY */.wh)));
    const versions = new Set(before.keys());
    let regrouped = false;
    for (const [version, fields] of changes) {
        const holder = staysFlat || flat.has(version) ? outer : inner;
        regrouped ||= before.has(version) !== (fields !== undefined);
        if (fields) {
            holder.set(version, fields);
            versions.add(version);
        }
        else {
            holder.delete(version);
            versions.delete(version);
        }
    }
    const leading = (0,relations/* leadingVersion */.t)([...versions]);
    if (leading === undefined)
        return undefined;
    if (!staysFlat)
        outer.set(layout/* VERSIONS_KEY */.wh, (0,values/* mapValue */.IS)(inner));
    // A current version that was set back by hand stays until the versions change.
    const current = outer.get(layout/* CURRENT_KEY */.I);
    if (regrouped || current?.kind !== 'text' || !versions.has(current.value)) {
        // Readers must take it for the same type as its key.
        outer.set(layout/* CURRENT_KEY */.I, before.get(leading)?.key.plain ? (0,values/* bare */.$B)(leading) : (0,values/* quoted */.TL)(leading));
    }
    return (0,values/* mapValue */.IS)(outer);
}


/***/ }),

/***/ 57240:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkEntry: () => (/* binding */ checkEntry),
/* harmony export */   entryOf: () => (/* binding */ entryOf),
/* harmony export */   review: () => (/* binding */ review)
/* harmony export */ });
/* harmony import */ var _documents_fields_field_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72014);
/* harmony import */ var _documents_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29995);
/* harmony import */ var _documents_yaml_print_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45791);
/* harmony import */ var _documents_yaml_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89962);
/* harmony import */ var _documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25788);
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71212);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69500);
/* harmony import */ var _repository_metadata_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(54968);
/* harmony import */ var _repository_relations_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(61536);
/* harmony import */ var _scripts_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(13648);










/** A version's fields, for its metadata.yml and its entry in the index alike. */
function entryOf(options, id, date, sources) {
    const { dependencies } = options;
    const stated = ({ platform, size, sha256 }) => [
        platform,
        (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .mapValue */ .IS)(Object.entries({ Size: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .bare */ .$B)(String(size)), SHA256: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(sha256) })),
    ];
    const fields = {
        ID: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(id),
        Description: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(options.description),
        Maintainers: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .listValue */ .a3)(options.maintainers),
        Developers: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .listValue */ .a3)(options.developers ?? options.maintainers),
        License: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(options.license.join('; ')),
        ...(dependencies.length > 0 && { Dependencies: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .listValue */ .a3)(dependencies) }),
        [_repository_metadata_js__WEBPACK_IMPORTED_MODULE_7__/* .PLATFORM_KEY */ .s8]: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .bare */ .$B)(sources.some(({ platform }) => platform !== _layout_js__WEBPACK_IMPORTED_MODULE_6__/* .ANY */ .x4) ? 'True' : 'False'),
        Date: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(date),
        Sources: (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .mapValue */ .IS)(sources.map(stated)),
    };
    return (0,_documents_yaml_values_js__WEBPACK_IMPORTED_MODULE_4__/* .mapValue */ .IS)(Object.entries(fields));
}
/** Reads the fields back as any user's, with each finding at the config key that it comes from. */
function checkEntry(options, id, entry) {
    const reading = {
        at: (_, field, item) => options.at(field?.toLowerCase(), item),
        findings: [...halfCharacters(options)],
    };
    const root = (0,_documents_yaml_read_js__WEBPACK_IMPORTED_MODULE_3__/* .readYaml */ .gM)(new _documents_text_js__WEBPACK_IMPORTED_MODULE_1__/* .TextFile */ .ug('', (0,_documents_yaml_print_js__WEBPACK_IMPORTED_MODULE_2__/* .printDocument */ .dq)(entry)));
    return { metadata: (0,_repository_metadata_js__WEBPACK_IMPORTED_MODULE_7__/* .readMetadata */ ._6)(root, options.at(), id, reading), findings: reading.findings };
}
function* halfCharacters(options) {
    const keys = [
        'description',
        'maintainers',
        'developers',
        'license',
        'install-to',
        'inject-into',
    ];
    for (const key of keys.filter((it) => /\p{Cs}/u.test(String(options[it])))) {
        const message = 'This holds half of a surrogate pair, which UTF-8 cannot carry.';
        yield _documents_fields_field_js__WEBPACK_IMPORTED_MODULE_0__/* .configRules */ .GF.finding('value', options.at(key), message, 'Write the whole character.');
    }
}
/** What the config shows with no built file and no index. */
async function review(options, workspace) {
    // The default ID is not known here, so a stand-in serves.
    const id = options.id ?? '{name}';
    const { metadata, findings } = checkEntry(options, id, entryOf(options, id, '1970', []));
    const alone = { place: options.at(), current: '1', versions: new Map([['1', metadata]]) };
    const own = await (0,_scripts_js__WEBPACK_IMPORTED_MODULE_9__.openOwnScripts)(options, workspace, true);
    return [
        ...findings,
        ...[...(0,_repository_relations_js__WEBPACK_IMPORTED_MODULE_8__/* .lintRelations */ .R)(new Map([[id, alone]]))].filter(_io_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .isError */ .bJ),
        ...(0,_scripts_js__WEBPACK_IMPORTED_MODULE_9__.scriptsFor)(options, id, own, []).findings,
    ];
}


/***/ }),

/***/ 13648:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openOwnScripts: () => (/* binding */ openOwnScripts),
/* harmony export */   scriptsFor: () => (/* binding */ scriptsFor)
/* harmony export */ });
/* harmony import */ var _documents_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29995);
/* harmony import */ var _io_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67336);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69500);
/* harmony import */ var _lint_script_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3242);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52207);





/** The game and all packages keep files in these, so no package may delete one. */
const SHARED_FOLDER = /^(\.|assets|bin|bin\/natives|config|coremods|lib|libraries|mods|mods\/\d+(\.\d+)+|plugins|resourcepacks|resources|saves|shaderpacks|texturepacks|versions)$/i;
/** Three-digit escapes mean the same in every Lua. */
const luaString = (text) => `"${text.replace(/["\\]|[^ -~\x80-\uffff]/g, (it) => /["\\]/.test(it) ? `\\${it}` : `\\${String(it.charCodeAt(0)).padStart(3, '0')}`)}"`;
const call = (name, path) => `${name}(${luaString(path)})\n`;
/** With `lenient`, a script that the build has yet to write is left out. */
async function openOwnScripts(options, workspace, lenient = false) {
    const own = {};
    for (const name of _layout_js__WEBPACK_IMPORTED_MODULE_2__/* .SCRIPTS */ .dL) {
        const path = options[name];
        if (path === undefined)
            continue;
        const file = lenient
            ? await workspace.file(workspace.resolve(path), options.at(name))
            : await workspace.require(path, options.at(name));
        if (file)
            own[name] = await (0,_documents_text_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .yR)(workspace.label(file.path), file.content);
    }
    return own;
}
function generate(options, id, members) {
    const archive = options['inject-into'];
    if (archive !== undefined)
        return { install: call('InjectAllFromSource', archive) };
    if (options.install !== undefined && options['install-to'] === undefined)
        return {};
    const folder = options['install-to'] ?? `mods/${id}`;
    const eachFile = () => members.map((name) => call('DeleteFile', (0,_io_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .innerPath */ .gh)(`${folder}/${name}`) ?? name)).join('');
    return {
        install: call('UnpackAllFromSource', folder),
        uninstall: SHARED_FOLDER.test(folder) ? eachFile() : call('DeleteDir', folder),
    };
}
/** The scripts for a source with these members, as UTF-8 with LF, and what is wrong with them. */
function scriptsFor(options, id, own, members) {
    const generated = generate(options, id, members);
    const inConfig = options.at(options['inject-into'] === undefined ? 'install-to' : 'inject-into');
    const scripts = new Map();
    const findings = [];
    let reversible = false;
    for (const name of _layout_js__WEBPACK_IMPORTED_MODULE_2__/* .SCRIPTS */ .dL) {
        const source = own[name];
        const text = options[name] === undefined ? generated[name] : source?.plain;
        if (text === undefined)
            continue;
        const whole = text.endsWith('\n') ? text : `${text}\n`;
        const report = (0,_lint_script_js__WEBPACK_IMPORTED_MODULE_3__/* .lintScript */ .B)(new _documents_text_js__WEBPACK_IMPORTED_MODULE_0__/* .TextFile */ .ug(source?.file ?? name, whole));
        findings.push(source
            ? [...source.warnings, ...report.findings]
            : report.findings.map((finding) => ({ ...finding, place: inConfig })));
        reversible ||= name === 'install' && !report.irreversible;
        scripts.set(name, whole);
    }
    if (reversible && !scripts.has('uninstall') && options.uninstall === undefined) {
        const message = 'Nothing undoes this install script.';
        const remedy = 'Add uninstall, or install-to for the folder to delete.';
        findings.push([_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .rules */ .a.finding('uninstall-missing', options.at('install'), message, remedy)]);
    }
    return { scripts, findings: findings.flat() };
}


/***/ }),

/***/ 45726:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  build: () => (/* binding */ build),
  inventory: () => (/* binding */ inventory)
});

// EXTERNAL MODULE: ./src/documents/text.ts
var documents_text = __webpack_require__(29995);
// EXTERNAL MODULE: ./src/documents/yaml/print.ts
var print = __webpack_require__(45791);
// EXTERNAL MODULE: ./src/documents/yaml/read.ts
var read = __webpack_require__(89962);
// EXTERNAL MODULE: ./src/documents/yaml/values.ts
var values = __webpack_require__(25788);
// EXTERNAL MODULE: ./src/io/archive/write.ts
var write = __webpack_require__(90886);
// EXTERNAL MODULE: ./src/io/content.ts
var content = __webpack_require__(85321);
// EXTERNAL MODULE: ./src/io/findings.ts
var io_findings = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/io/limits.ts
var limits = __webpack_require__(52034);
// EXTERNAL MODULE: ./src/io/rules.ts
var rules = __webpack_require__(10399);
// EXTERNAL MODULE: ./src/io/wording.ts
var wording = __webpack_require__(50220);
// EXTERNAL MODULE: ./src/release/release.ts
var release_release = __webpack_require__(46672);
// EXTERNAL MODULE: ./src/formats/own-findings.ts
var own_findings = __webpack_require__(61091);
// EXTERNAL MODULE: ./src/formats/minecraft/layout.ts
var layout = __webpack_require__(69500);
// EXTERNAL MODULE: ./src/formats/minecraft/repository/catalogue.ts
var repository_catalogue = __webpack_require__(29476);
// EXTERNAL MODULE: ./src/formats/minecraft/repository/dates.ts
var dates = __webpack_require__(59616);
// EXTERNAL MODULE: ./src/formats/minecraft/repository/metadata.ts
var metadata = __webpack_require__(54968);
// EXTERNAL MODULE: ./src/formats/minecraft/repository/packed-index.ts
var packed_index = __webpack_require__(11200);
// EXTERNAL MODULE: ./src/formats/minecraft/repository/relations.ts
var relations = __webpack_require__(61536);
// EXTERNAL MODULE: ./src/formats/minecraft/rules.ts
var minecraft_rules = __webpack_require__(52207);
// EXTERNAL MODULE: ./src/formats/minecraft/write/edit-index.ts + 1 modules
var edit_index = __webpack_require__(31503);
// EXTERNAL MODULE: ./src/formats/minecraft/write/entry.ts
var write_entry = __webpack_require__(57240);
// EXTERNAL MODULE: ./src/formats/minecraft/write/scripts.ts
var write_scripts = __webpack_require__(13648);
// EXTERNAL MODULE: ./src/io/archive/read.ts
var archive_read = __webpack_require__(30597);
// EXTERNAL MODULE: ./src/formats/minecraft/repository/zip-start.ts
var zip_start = __webpack_require__(40115);
;// CONCATENATED MODULE: ./src/formats/minecraft/write/sources.ts




/** One archive for each platform that a file names, or a single one for all. */
async function sourcesOf(files, workspace, packing) {
    const named = layout/* PLATFORMS */.P4.filter((it) => files.some(({ os }) => os && layout/* PLATFORM_OF */.wu[os] === it));
    const sources = [];
    for (const platform of named.length > 0 ? named : [layout/* ANY */.x4]) {
        const own = files.filter(({ os }) => !os || layout/* PLATFORM_OF */.wu[os] === platform);
        sources.push({ platform, ...(await archiveOf(own, workspace, packing)) });
    }
    return sources;
}
async function archiveOf(files, workspace, packing) {
    const [first, second] = files;
    if (first && !second && /\.(zip|jar)$/i.test(first.name) && (await (0,zip_start/* startsAsZip */.x)(first.content))) {
        const zip = await (0,archive_read.readZip)(workspace.label(first.path), first.content);
        zip.close();
        return { content: first.content, members: (await zip.list()) ?? [] };
    }
    const members = files.map(({ name, content, entry }) => ({
        name,
        content,
        place: entry.at('path'),
    }));
    return { content: await (0,write/* writeZip */.zy)(members, packing), members: files.map(({ name }) => name) };
}

;// CONCATENATED MODULE: ./src/formats/minecraft/write/write.ts























function inventory(document) {
    const entries = [...(0,repository_catalogue/* readCatalogue */.YW)(document).packages].flatMap(([id, { versions }]) => Array.from(versions.keys(), (version) => `${id} ${version}`));
    return { entries };
}
async function build(input) {
    if (input.feeds.length === 0)
        return {};
    const parcel = await parcelOf(input);
    const feeds = [];
    for (const feed of input.feeds) {
        feeds.push(await input.findings.attempt(() => changeFeed(feed, parcel, input)));
    }
    return { feeds: feeds.filter((change) => change !== undefined) };
}
async function parcelOf({ options, release, workspace, packing, findings }) {
    const { version } = release;
    const id = options.id ?? release.name;
    for (const [name, remedy] of [
        [id, 'Set id.'],
        [version, 'Use another tag.'],
    ]) {
        const fault = (0,layout/* nameFault */.IY)(name);
        if (fault === undefined)
            continue;
        const message = `${(0,wording/* quote */.hD)(name)} cannot name a folder of the repository: it ${fault}.`;
        throw new io_findings/* Refusal */.P_(minecraft_rules/* rules */.a.finding('name', options.at(), message, remedy));
    }
    if (release.files.length === 0) {
        const message = 'No file is left for the Minecraft package.';
        throw (0,io_findings/* refusal */.x5)(message, 'Check files and only.', options.at('only'));
    }
    const folder = (0,layout/* versionFolder */.pN)(id, version);
    const own = await (0,write_scripts.openOwnScripts)(options, workspace);
    const archives = new Map();
    const scripts = new Map();
    const sources = [];
    for (const { platform, content, members } of await sourcesOf(release.files, workspace, packing)) {
        const pathOf = (name) => `${folder}/${(0,layout/* onPlatform */.Jf)(platform, name)}`;
        const made = (0,write_scripts.scriptsFor)(options, id, own, members);
        findings.add(made.findings);
        archives.set(pathOf('source'), content);
        for (const [name, text] of made.scripts)
            scripts.set(pathOf(name), text);
        sources.push({ platform, size: content.size, sha256: await content.digest('sha256') });
    }
    return { id, version, folder, archives, scripts, sources };
}
async function changeFeed(soFar, parcel, input) {
    const { options, packing, findings } = input;
    const { id, version } = parcel;
    const source = soFar.document ?? new documents_text/* TextFile */.ug(soFar.folder.label(layout/* INDEX */.hx), '');
    const catalogue = (0,repository_catalogue/* readCatalogue */.YW)(source);
    const { entry, files } = await settle(soFar, (0,edit_index/* listedEntry */.U)(catalogue, id, version), parcel, input);
    const own = (0,write_entry.checkEntry)(options, id, entry);
    const old = [...catalogue.findings, ...relationsWith(catalogue, parcel, own.metadata)];
    // With no file of ours, the entry is a published one that stays as it is.
    findings.add((0,own_findings/* excuseOld */.D)([...(files.size > 0 ? own.findings : []), ...old], [source.file]));
    const text = await (0,edit_index/* editIndex */.L)(catalogue, [id], () => new Map([[version, entry]]));
    const index = content/* Content */.U.of(text);
    if (index.size > limits/* MANIFEST_BYTES */.ms)
        throw (0,rules/* tooLarge */.g$)(source.file, limits/* MANIFEST_BYTES */.ms);
    const changed = text !== source.text;
    if (changed || !(await (0,packed_index/* isMirrored */.Ds)(soFar.folder, source))) {
        files.set(layout/* PACKED_INDEX */.Us, await (0,write/* writeGzip */.W8)(index, packing));
    }
    if (changed)
        files.set(layout/* INDEX */.hx, index);
    return { feed: soFar.feed, files };
}
/** Decides between what we have built and what is already published under this version. */
async function settle({ feed, folder }, listed, parcel, { options, release, target, findings }) {
    const metadataPath = `${parcel.folder}/${layout/* METADATA */.MV}`;
    const inTree = readIfSound(await (0,documents_text/* openText */.Uq)(folder, metadataPath));
    const published = listed ?? inTree;
    const first = new Map((0,values/* pairsOf */.fq)(listed)).get('Date');
    const dated = first?.kind === 'text' && (0,dates/* parseDate */._)(first.value) !== undefined;
    const date = dated ? first.value : (0,dates/* printDate */.i)(release.now);
    const entry = (0,values/* mapValue */.IS)([
        ...(0,values/* pairsOf */.fq)((0,write_entry.entryOf)(options, parcel.id, date, parcel.sources)),
        ...(0,values/* pairsOf */.fq)(published).filter(([name]) => !metadata/* FIELDS */.cJ.includes(name)),
    ]);
    // Sources are compared by the digests in the entry, so that none is downloaded.
    const files = new Map(parcel.archives);
    const differing = published ? differingFields(published, entry) : [];
    for (const [path, text] of parcel.scripts) {
        const there = published && (await (0,documents_text/* openText */.Uq)(folder, path));
        if (there && (0,packed_index/* sameText */.QV)(there, new documents_text/* TextFile */.ug(path, text)))
            continue;
        if (there)
            differing.push(path.slice(parcel.folder.length + 1));
        files.set(path, content/* Content */.U.of(text));
    }
    if (!(0,values/* sameValue */.eE)(inTree, entry))
        files.set(metadataPath, content/* Content */.U.of((0,print/* printDocument */.dq)(entry)));
    if (differing.length === 0 || target.onConflict === 'replace')
        return { entry, files };
    const message = `${feed.path} already has ${parcel.id} ${parcel.version}, with other bytes in ${(0,wording/* listOf */.c3)(differing)}.`;
    if (target.onConflict === 'fail')
        throw new io_findings/* Refusal */.P_((0,io_findings/* error */.z3)(message, release_release/* CONFLICT_REMEDY */.oX, feed.place));
    findings.add((0,io_findings/* notice */.lm)(message, 'What is published is kept.', feed.place));
    return { entry: (0,values/* mapValue */.IS)((0,values/* pairsOf */.fq)(inTree ?? published)), files: new Map() };
}
/** A damaged metadata.yml describes nothing, and is written again. */
function readIfSound(source) {
    try {
        const root = source && (0,read/* readYaml */.gM)(source);
        return root?.kind === 'map' ? root : undefined;
    }
    catch (thrown) {
        if (thrown instanceof io_findings/* Refusal */.P_)
            return undefined;
        throw thrown;
    }
}
function differingFields(published, entry) {
    const [theirs, ours] = [new Map((0,values/* pairsOf */.fq)(published)), new Map((0,values/* pairsOf */.fq)(entry))];
    return metadata/* FIELDS */.cJ.filter((name) => name !== 'Date' && !(0,values/* sameValue */.eE)(theirs.get(name), ours.get(name)));
}
function relationsWith(catalogue, parcel, metadata) {
    const old = catalogue.packages.get(parcel.id);
    const versions = new Map(old?.versions).set(parcel.version, metadata);
    const listed = old?.versions.get(parcel.version);
    // A rerun adds nothing, so what has grown around its entry since must not stop it.
    if (listed?.fingerprint === metadata.fingerprint)
        return (0,relations/* lintRelations */.R)(catalogue.packages);
    const current = (listed && old?.current) ?? (0,relations/* leadingVersion */.t)([...versions.keys()]);
    const own = { place: old?.place ?? metadata.place, current, versions };
    return (0,relations/* lintRelations */.R)(new Map(catalogue.packages).set(parcel.id, own), parcel.id);
}


/***/ }),

/***/ 61091:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ excuseOld)
/* harmony export */ });
/* harmony import */ var _io_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71212);

/**
 * Only what this run adds to a feed can stop it. New parts carry the config's places, so a finding
 * whose place is in one of the `old` files is an old mistake, and becomes a warning.
 */
function* excuseOld(findings, old) {
    for (const finding of findings) {
        const inherited = (0,_io_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .isError */ .bJ)(finding) && old.includes(finding.place?.file ?? '');
        yield inherited ? { ...finding, severity: 'warning' } : finding;
    }
}


/***/ }),

/***/ 90886:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FJ: () => (/* binding */ writeTar),
/* harmony export */   W8: () => (/* binding */ writeGzip),
/* harmony export */   zy: () => (/* binding */ writeZip)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42931);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71212);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52034);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(46386);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(50220);








/** A fixed mode, since the files' own depend on the umask. */
const MODE = 0o644;
/** The times that a ZIP can hold. */
const EARLIEST = Date.UTC(1980, 0, 1);
const LATEST = Date.UTC(2043, 11, 31);
const SAMPLE_BYTES = 64 * _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .KIB */ .nH;
const LEVEL = 6;
/** Deflating what is already compressed takes ten times as long as storing it, and gains nothing. */
async function isCompressible(content) {
    for await (const chunk of content.chunks()) {
        const sample = chunk.subarray(-SAMPLE_BYTES);
        return (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.gzipSync)(sample, { level: 1 }).length < sample.length * 0.95;
    }
    return false;
}
async function append(member, { archive, zip, time, pool, progress }) {
    const { name, content, place } = member;
    if (/\\|^\w+:|^\/|\/\/|\/$|(^|\/)\.\.?(\/|$)/.test(name)) {
        const message = `An archive cannot hold the name ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(name)}: readers take it for a drive or another folder.`;
        throw (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .refusal */ .x5)(message, 'Give the file another name.', place);
    }
    const entry = {
        name,
        mode: MODE,
        date: new Date(Math.min(LATEST, Math.max(EARLIEST, time.getTime()))),
        // Java's stream reader refuses a stored member whose size follows it, as a streamed one's does.
        store: zip && content.size > _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6 && !(await isCompressible(content)),
        stats: { size: content.size, mode: MODE, mtime: time },
    };
    const source = pool.stream((0,_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .watchBytes */ .zq)(content, progress));
    await new Promise((resolve, reject) => {
        const fail = (failure) => reject(failure);
        source.once('error', fail);
        archive.once('error', fail).once('entry', () => resolve(archive.off('error', fail)));
        archive.append(source, entry);
    });
}
async function pack(kind, members, packing) {
    const parts = [];
    for (const { name, content } of members)
        parts.push(name, await (0,_scratch_js__WEBPACK_IMPORTED_MODULE_6__/* .ingredient */ .k)(content));
    return packing.scratch.once([kind, packing.time, parts], async () => {
        const { TarArchive, ZipArchive } = await Promise.all(/* import() */[__webpack_require__.e(425), __webpack_require__.e(2523)]).then(__webpack_require__.bind(__webpack_require__, 92523));
        const archive = kind === 'zip' ? new ZipArchive({ zlib: { level: LEVEL } }) : new TarArchive();
        const total = members.reduce((sum, { content }) => sum + content.size, 0);
        const progress = packing.log.progress('Packing', total);
        const run = {
            archive,
            zip: kind === 'zip',
            time: packing.time,
            pool: new _bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .ChunkPool */ .Et(),
            progress,
        };
        const fill = async () => {
            for (const member of members)
                await append(member, run);
            await archive.finalize();
        };
        // Iterating over a byte stream would copy its chunks to join them.
        const chunks = archive.pipe(new node_stream__WEBPACK_IMPORTED_MODULE_0__.PassThrough({ objectMode: true, highWaterMark: 2 }));
        const saved = packing.scratch.save(run.pool.reclaiming(chunks));
        return (await Promise.all([saved, fill()]).finally(() => progress.end()))[0];
    });
}
/** A reproducible ZIP with its members in the given order. It becomes ZIP64 when it must. */
const writeZip = (members, packing) => pack('zip', members, packing);
const writeTar = (members, packing) => pack('tar', members, packing);
/** The header's byte for the operating system, which zlib fills in differently on each. */
const OS_BYTE = 9;
const UNIX = 3;
/** A reproducible gzip stream, with no name and no time. */
async function writeGzip(content, { scratch }) {
    async function* sameEverywhere(chunks) {
        let offset = 0;
        for await (const chunk of chunks) {
            if (offset <= OS_BYTE && OS_BYTE < offset + chunk.length)
                chunk[OS_BYTE - offset] = UNIX;
            offset += chunk.length;
            yield chunk;
        }
    }
    return scratch.once(['gzip', await (0,_scratch_js__WEBPACK_IMPORTED_MODULE_6__/* .ingredient */ .k)(content)], () => (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_1__.pipeline)(new _bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .ChunkPool */ .Et().stream(content), (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createGzip)({ level: LEVEL, chunkSize: content.size > _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6 ? 256 * _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .KIB */ .nH : 16 * _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .KIB */ .nH }), (packed) => scratch.save(sameEverywhere(packed))));
}


/***/ }),

/***/ 42931:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Et: () => (/* binding */ ChunkPool),
/* harmony export */   Fo: () => (/* binding */ collect),
/* harmony export */   YP: () => (/* binding */ collectManifest),
/* harmony export */   mE: () => (/* binding */ joinBytes),
/* harmony export */   nk: () => (/* binding */ toBase64),
/* harmony export */   zq: () => (/* binding */ watchBytes)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85321);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52034);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10399);




/** One after the other, as for a multipart or JSON body around a file. */
function joinBytes(parts) {
    const all = parts.map((part) => (typeof part === 'string' ? _content_js__WEBPACK_IMPORTED_MODULE_1__/* .Content */ .U.of(part) : part));
    return {
        size: all.reduce((sum, part) => sum + part.size, 0),
        async *chunks() {
            for (const part of all)
                yield* part.chunks();
        },
    };
}
function toBase64(bytes) {
    return {
        size: Math.ceil(bytes.size / 3) * 4,
        async *chunks() {
            let rest = Buffer.alloc(0);
            for await (const chunk of bytes.chunks()) {
                const pending = Buffer.concat([rest, chunk]);
                const whole = pending.length - (pending.length % 3);
                rest = pending.subarray(whole);
                yield Buffer.from(pending.toString('base64', 0, whole), 'latin1');
            }
            yield Buffer.from(rest.toString('base64'), 'latin1');
        },
    };
}
/** The same bytes, counted as they are read. */
function watchBytes(bytes, progress) {
    return {
        size: bytes.size,
        async *chunks() {
            for await (const chunk of bytes.chunks()) {
                yield chunk;
                progress.advance(chunk.length);
            }
        },
    };
}
/**
 * Lends copies to libraries that keep the chunks they are given. Fresh memory for each copy would
 * cost more than hashing it, so one that comes out at the other end is used again.
 */
class ChunkPool {
    #free = [];
    #lent = new WeakSet();
    stream(bytes) {
        return node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from(this.#copies(bytes), { objectMode: false });
    }
    /** The same chunks. Each is valid only until the next is asked for. */
    async *reclaiming(chunks) {
        for await (const chunk of chunks) {
            yield chunk;
            if (this.#lent.delete(chunk))
                this.#free.push(chunk);
        }
    }
    async *#copies(bytes) {
        for await (const chunk of bytes.chunks()) {
            const spare = this.#free.pop();
            const copy = spare?.length === chunk.length ? spare : Buffer.allocUnsafe(chunk.length);
            chunk.copy(copy);
            this.#lent.add(copy);
            yield copy;
        }
    }
}
/** Reads a stream of unknown length into memory, and throws `tooLarge()` as soon as it is over. */
async function collect(chunks, limit, tooLarge) {
    const parts = [];
    let size = 0;
    for await (const chunk of chunks) {
        size += chunk.length;
        if (size > limit)
            throw tooLarge();
        parts.push(chunk);
    }
    return Buffer.concat(parts);
}
/** The chunks of a document that may come from a stranger, in memory. */
async function collectManifest(name, chunks) {
    return _content_js__WEBPACK_IMPORTED_MODULE_1__/* .Content */ .U.of(await collect(chunks, _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MANIFEST_BYTES */ .ms, () => (0,_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .tooLarge */ .g$)(name, _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MANIFEST_BYTES */ .ms)));
}


/***/ }),

/***/ 65607:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isPartialName: () => (/* binding */ isPartialName),
/* harmony export */   move: () => (/* binding */ move),
/* harmony export */   replaceFile: () => (/* binding */ replaceFile),
/* harmony export */   saveFile: () => (/* binding */ saveFile),
/* harmony export */   writeBeside: () => (/* binding */ writeBeside),
/* harmony export */   writeChunks: () => (/* binding */ writeChunks)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67336);





/** Doubling from 10 ms, these add up to 5 s. */
const WAITS_MS = Array.from({ length: 9 }, (_, n) => 10 * 2 ** n);
/** Windows refuses a rename while a virus scanner, a web server or another job has the file open. */
async function move(from, to) {
    for (const wait of process.platform === 'win32' ? WAITS_MS : []) {
        try {
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(from, to);
            return;
        }
        catch (thrown) {
            if (!/^(EPERM|EACCES|EBUSY)$/.test((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(thrown) ?? ''))
                throw thrown;
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_3__.setTimeout)(wait);
        }
    }
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(from, to);
}
async function writeChunks(path, chunks) {
    const file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.open)(path, 'w');
    try {
        for await (const chunk of chunks)
            await file.writeFile(chunk);
    }
    finally {
        await file.close();
    }
}
const isPartialName = (name) => name.startsWith('.waybill-partial-');
/** Writes a hidden file in the folder of `path`, to be renamed to it, and returns its path. */
async function writeBeside(path, bytes) {
    const partial = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), `.waybill-partial-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}`);
    try {
        await writeChunks(partial, bytes.chunks());
        return partial;
    }
    catch (thrown) {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(partial, { force: true });
        throw thrown;
    }
}
/** The old file stays whole until the new one is. The folder must exist. */
async function replaceFile(path, bytes) {
    const partial = await writeBeside(path, bytes);
    await move(partial, path).catch(async (thrown) => {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(partial, { force: true });
        throw thrown;
    });
}
/** Like `replaceFile`, and makes the folder first. */
async function saveFile(path, content) {
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), { recursive: true });
    await replaceFile(path, content);
}


/***/ }),

/***/ 46386:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ Scratch),
/* harmony export */   k: () => (/* binding */ ingredient)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85321);
/* harmony import */ var _digests_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(80917);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65607);







const SIGNALS = ['SIGINT', 'SIGTERM'];
/** Temporary files for one run: archives, payloads and downloads, which may not fit in memory. */
class Scratch {
    parent;
    #made = new Map();
    #folder;
    #files = 0;
    #onSignal;
    constructor(parent = (0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)()) {
        this.parent = parent;
    }
    /** For a library that writes files of its own. Names that are numbers are taken. */
    folder() {
        return (this.#folder ??= this.#create());
    }
    /** Writes a stream to disk, and computes its SHA-256 on the way. */
    async save(chunks) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(await this.folder(), String(this.#files++));
        const hasher = (0,_digests_js__WEBPACK_IMPORTED_MODULE_5__/* .createHasher */ .qj)(['sha256']);
        let size = 0;
        async function* hashed() {
            for await (const chunk of chunks) {
                hasher.update(chunk);
                size += chunk.length;
                yield chunk;
            }
        }
        await (0,_disk_js__WEBPACK_IMPORTED_MODULE_6__.writeChunks)(path, hashed());
        return _content_js__WEBPACK_IMPORTED_MODULE_4__/* .Content */ .U.ofFile(path, size, hasher.finish());
    }
    /** Makes a file once for all destinations and all tries. `recipe` must name everything it depends on. */
    async once(recipe, make) {
        const key = JSON.stringify(recipe);
        const made = this.#made.get(key) ?? make();
        this.#made.set(key, made);
        return made;
    }
    /** Gives one of its own files a lasting name with no copy. False where that cannot be done. */
    async link({ path }, target) {
        if (path === undefined || (0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path) !== (await this.#folder))
            return false;
        const second = `${path}-${this.#files++}`;
        try {
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.link)(path, second);
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(second, target);
            return true;
        }
        catch {
            return false;
        }
    }
    async dispose() {
        const folder = await this.#folder?.catch(() => undefined);
        if (folder)
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(folder, { recursive: true, force: true });
        for (const signal of SIGNALS)
            if (this.#onSignal)
                process.off(signal, this.#onSignal);
    }
    async #create() {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)(this.parent, { recursive: true });
        const folder = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.parent, '.waybill-'));
        // A cancelled job must not leave gigabytes behind on a runner that is used again.
        this.#onSignal = (signal) => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
            process.kill(process.pid, signal);
        };
        for (const signal of SIGNALS)
            process.once(signal, this.#onSignal);
        return folder;
    }
}
/** What stands for some content in a recipe. */
const ingredient = async (content) => content.path ?? content.digest('sha256');


/***/ })

};
