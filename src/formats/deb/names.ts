import type { PackageNaming } from '../shared/linux-packages/write/names.js';

export const naming: PackageNaming = {
  extension: '.deb',
  architectures: {
    x86: 'i386',
    x86_64: 'amd64',
    armv5: 'armel',
    armv6: 'armel',
    armv7: 'armhf',
    arm64: 'arm64',
    riscv64: 'riscv64',
    ppc: 'powerpc',
    ppc64: 'ppc64',
    ppc64le: 'ppc64el',
    s390x: 's390x',
    sparc64: 'sparc64',
    mips: 'mips',
    mipsle: 'mipsel',
    mipsel: 'mipsel',
    mips64: 'mips64',
    mips64le: 'mips64el',
    mips64el: 'mips64el',
    loong64: 'loong64',
    universal: 'all',
  },
  stem: (name, version, architecture) => `${name}_${version}_${architecture}`,
};
