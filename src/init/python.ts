import { openText } from '../documents/text.js';
import type { Detector } from './build.js';
import { openToml, textAt, valueAt } from './manifests.js';

export const python: Detector = async (project) => {
  const manifest = await openToml(project, 'pyproject.toml');
  const script = await openText(project, 'setup.py');
  // Many projects in other languages have a pyproject.toml, for the settings of their tools.
  const isPackage =
    ['build-system', 'project', 'tool.poetry'].some((it) => valueAt(manifest, it)) &&
    valueAt(manifest, 'tool.uv.package') !== false &&
    valueAt(manifest, 'tool.poetry.package-mode') !== false;
  if (!isPackage && !script) return undefined;
  const settings = (await openText(project, 'setup.cfg'))?.plain ?? '';
  const backend = textAt(manifest, 'build-system.build-backend') ?? '';
  const isNative = /maturin|meson|scikit/.test(backend) || /ext_modules/.test(script?.plain ?? '');
  return {
    name:
      textAt(manifest, 'project.name') ??
      textAt(manifest, 'tool.poetry.name') ??
      /^\[metadata\][^[]*?^name *= *(\S+)/m.exec(settings)?.[1] ??
      /\bsetup\([^()]*?\bname *= *["']([^"']+)["']/.exec(script?.plain ?? '')?.[1],
    commands: ['python3 -m pip install build', 'python3 -m build'],
    files: ['dist/*.whl', 'dist/*.tar.gz'],
    image: 'python:3',
    toolchain: 'python',
    advice: isNative
      ? [
          [
            'This package has compiled code, so its wheel fits only the machine that builds it.',
            'For other systems, build the wheels with cibuildwheel.',
          ],
        ]
      : [],
  };
};
