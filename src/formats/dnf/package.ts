// This file turns an .rpm's header into its entries in the lists `primary` and `filelists`.
import { type Attributes, element, type XmlElement } from '../../documents/xml/element.js';
import type { Place } from '../../io/findings.js';
import type { RpmHeader } from '../shared/linux-packages/read/rpm-header.js';
import type { Rpm } from '../shared/linux-packages/read/rpm.js';
import type {
  PackageIdentity,
  ReleasePackage,
} from '../shared/linux-packages/repository/packages.js';
import { dependenciesOf } from './dependencies.js';

const TAGS = {
  name: 1000,
  version: 1001,
  release: 1002,
  epoch: 1003,
  summary: 1004,
  description: 1005,
  buildTime: 1006,
  buildHost: 1007,
  size: 1009,
  vendor: 1011,
  license: 1014,
  packager: 1015,
  group: 1016,
  url: 1020,
  architecture: 1022,
  fileModes: 1030,
  fileFlags: 1037,
  sourceRpm: 1044,
  archiveSize: 1046,
  sourcePackage: 1106,
  folderIndexes: 1116,
  fileNames: 1117,
  folders: 1118,
  longSize: 5009,
};
const SIGNATURE_TAGS = { longArchiveSize: 271, archiveSize: 1007 };
const [FILE_TYPE, FOLDER, GHOST] = [0o170000, 0o040000, 1 << 6];
/**
 * All paths of one package may take this many characters, since many files can share a long folder.
 */
const PATH_CHARACTERS = 32_000_000;

/** Clients look up these paths in `primary`, and fetch `filelists` only for other paths. */
const PRIMARY_FILE = /^\/etc\/|^\/usr\/lib\/sendmail$|bin\//;

export const versionText = ({ epoch = '0', ver, rel }: Attributes): string =>
  `${epoch === '0' ? '' : `${epoch}:`}${ver}-${rel}`;

function filesOf(header: RpmHeader) {
  const folders = header.texts(TAGS.folders);
  const indexes = header.numbers(TAGS.folderIndexes);
  const [modes, flags] = [header.numbers(TAGS.fileModes), header.numbers(TAGS.fileFlags)];
  let characters = 0;
  return header.texts(TAGS.fileNames).map((name, i) => {
    const folder = folders[indexes[i] ?? -1];
    if (folder === undefined) throw new Error('its list of files is damaged');
    characters += folder.length + name.length;
    if (characters > PATH_CHARACTERS) throw new Error('its list of files is too long');
    const isFolder = ((modes[i] ?? 0) & FILE_TYPE) === FOLDER;
    return {
      path: folder + name,
      type: isFolder ? 'dir' : (flags[i] ?? 0) & GHOST ? 'ghost' : undefined,
    };
  });
}

/** Reads all that the lists say about a package. A damaged header throws a plain error. */
export function describeRpm(rpm: Rpm) {
  const { header, signatures } = rpm;
  const required = (key: keyof typeof TAGS) => {
    const value = header.text(TAGS[key]);
    if (!value || /\s/.test(value)) throw new Error(`its header has no valid ${key}`);
    return value;
  };
  const text = (key: keyof typeof TAGS) => header.text(TAGS[key]) ?? '';
  const evr = {
    epoch: String(header.number(TAGS.epoch) ?? 0),
    ver: required('version'),
    rel: required('release'),
  };
  const isSource = header.number(TAGS.sourcePackage) !== undefined;
  const identity: PackageIdentity = {
    name: required('name'),
    version: versionText(evr),
    architecture: isSource ? 'src' : required('architecture'),
  };
  const files = filesOf(header);
  const primaryFiles = files.filter(({ path }) => PRIMARY_FILE.test(path));
  const archiveSize =
    signatures.number(SIGNATURE_TAGS.longArchiveSize) ??
    signatures.number(SIGNATURE_TAGS.archiveSize) ??
    header.number(TAGS.archiveSize);
  return {
    ...identity,
    rpm,
    evr,
    files,
    primaryFiles,
    dependencies: dependenciesOf(header, new Set(primaryFiles.map(({ path }) => path))),
    about: {
      summary: text('summary'),
      description: text('description'),
      packager: text('packager'),
      url: text('url'),
    },
    origin: {
      license: text('license'),
      vendor: text('vendor'),
      group: text('group'),
      buildhost: text('buildHost'),
      sourcerpm: text('sourceRpm'),
    },
    buildTime: header.number(TAGS.buildTime) ?? 0,
    sizes: {
      installed: header.number(TAGS.longSize) ?? header.number(TAGS.size) ?? 0,
      archive: archiveSize ?? 0,
    },
  };
}

export type DescribedRpm = ReturnType<typeof describeRpm>;
type Package = ReleasePackage<DescribedRpm>;

const fileElements = (place: Place, files: Package['files']) =>
  files.map(({ path, type }) => element(place, 'file', { type }, path));

/**
 * Builds a package's entry in the `primary` list. `location` has the attributes that tell clients
 * where the file is.
 */
export function primaryEntry(own: Package, location: Attributes): XmlElement {
  const {
    asset: { place, content },
    rpm: { header, headerStart },
  } = own;
  const texts = (values: Record<string, string>, prefix = '') =>
    Object.entries(values).map(([name, text]) => element(place, prefix + name, {}, text));
  return element(place, 'package', { type: 'rpm' }, [
    ...texts({ name: own.name, arch: own.architecture }),
    element(place, 'version', own.evr),
    element(place, 'checksum', { type: 'sha256', pkgid: 'YES' }, own.sha256),
    ...texts(own.about),
    // The file's own time would differ between two builds of the same release.
    element(place, 'time', { file: own.buildTime, build: own.buildTime }),
    element(place, 'size', { package: content.size, ...own.sizes }),
    element(place, 'location', location),
    element(place, 'format', {}, [
      ...texts(own.origin, 'rpm:'),
      element(place, 'rpm:header-range', {
        start: headerStart,
        end: headerStart + header.bytes.length,
      }),
      ...own.dependencies.map(({ kind, entries }) =>
        element(
          place,
          `rpm:${kind}`,
          {},
          entries.map((it) => element(place, 'rpm:entry', it)),
        ),
      ),
      ...fileElements(place, own.primaryFiles),
    ]),
  ]);
}

export const fileListEntry = ({
  asset: { place },
  sha256,
  name,
  architecture,
  evr,
  files,
}: Package): XmlElement =>
  element(place, 'package', { pkgid: sha256, name, arch: architecture }, [
    element(place, 'version', evr),
    ...fileElements(place, files),
  ]);
