import type { PackageNaming } from '../shared/linux-packages/write/names.js';

/** The release field counts the builds of one version, and Waybill builds each version once. */
export const RELEASE = '1';

export const naming: PackageNaming = {
  extension: '.rpm',
  architectures: {
    x86: 'i686',
    x86_64: 'x86_64',
    armv5: 'armv5tel',
    armv6: 'armv6hl',
    armv7: 'armv7hl',
    arm64: 'aarch64',
    riscv64: 'riscv64',
    ppc: 'ppc',
    ppc64: 'ppc64',
    ppc64le: 'ppc64le',
    s390x: 's390x',
    sparc64: 'sparc64',
    mips: 'mips',
    mipsle: 'mipsel',
    mipsel: 'mipsel',
    mips64: 'mips64',
    mips64le: 'mips64el',
    mips64el: 'mips64el',
    loong64: 'loongarch64',
    universal: 'noarch',
  },
  stem: (name, version, architecture) => `${name}-${version}-${RELEASE}.${architecture}`,
};
