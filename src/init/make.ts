import { CONFIG_BYTES } from '../io/limits.js';
import type { Detector } from './build.js';

export const make: Detector = async (project) => {
  if ((await project.open('configure.ac')) && (await project.open('Makefile.am'))) {
    const prepare = (await project.open('autogen.sh')) ? 'sh ./autogen.sh' : 'autoreconf --install';
    return {
      commands: [prepare, './configure', 'make dist'],
      files: ['*.tar.*'],
      advice: [
        [
          'The workflow runs configure, which may need libraries and submodules.',
          'Add the steps that install them.',
        ],
      ],
    };
  }
  const [makefile] = await project.find('makefile');
  if (makefile === undefined) return undefined;
  const rules = await (await project.open(makefile))?.head(CONFIG_BYTES);
  return { commands: [/^dist\s*:(?!=)/m.test(rules ?? '') ? 'make dist' : 'make'], files: [] };
};
