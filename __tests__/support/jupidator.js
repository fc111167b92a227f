import { named, parseXml, update } from './jupidator-client.js';
import { makeProject } from './project.js';

export const BASE = 'https://example.org/foo';

/** Returns a project that publishes a Jupidator list to the folder `public`. */
export function jupidatorProject(jupidator = {}, files = {}, more = {}) {
  const project = makeProject(files);
  return Object.assign(project, {
    configure: (keys) =>
      project.write({
        'waybill.yml': {
          name: 'foo',
          formats: { jupidator: { install: ['app'], ...keys } },
          publish: { directory: { path: 'public', url: BASE } },
          ...more,
        },
      }),
    /** Publishes a version. If `app` is given, it becomes the whole content of the folder app/. */
    release(version, app, flags = '') {
      if (app)
        project.write({
          app: null,
          ...Object.fromEntries(Object.entries(app).map(([path, it]) => [`app/${path}`, it])),
        });
      return project.run(`publish --tag v${version} ${flags}`.trim());
    },
    list: () => parseXml(project.text('public/update.xml')),
    /** Returns the actions of a version, as "tag: element attributes". */
    actions(version) {
      const entry = named(project.list(), 'version').find(
        (it) => it.attributes.version === version,
      );
      const words = ({ name, attributes: it }) => [
        name,
        it.file ?? `${it.destdir}/${it.name}`,
        it.sourcedir ?? it.attr,
      ];
      return named(entry, 'arch').flatMap((arch) =>
        arch.children.map(
          (it) =>
            `${arch.attributes.name}: ${words(it).filter(Boolean).join(' ').replace('${APPHOME}/', '')}`,
        ),
      );
    },
    assets: (version) => [...project.tree(`public/v${version}`).keys()],
    updated(files, installed, machine) {
      const published = project.tree('public');
      const download = (url) => published.get(decodeURIComponent(url.slice(BASE.length + 1)));
      return update(published.get('update.xml'), files, installed, download, machine);
    },
  }).configure(jupidator);
}
