import type { Settings } from '../settings.js';

/** A platform that Go builds for. */
export interface Target {
  readonly goos: string;
  readonly goarch: string;
  /** The level of the processor, such as `7` for GOARM or `v3` for GOAMD64. */
  readonly variant: string;
}

/** The processors that Go supports on each system. GoReleaser skips any other pair. */
const PORTS: Record<string, string> = {
  aix: 'ppc64',
  android: '386 amd64 arm arm64',
  darwin: 'amd64 arm64',
  dragonfly: 'amd64',
  freebsd: '386 amd64 arm arm64',
  illumos: 'amd64',
  ios: 'arm64',
  js: 'wasm',
  linux: '386 amd64 arm arm64 loong64 mips mips64 mips64le mipsle ppc64 ppc64le riscv64 s390x',
  netbsd: '386 amd64 arm arm64',
  openbsd: '386 amd64 arm arm64',
  plan9: '386 amd64 arm',
  solaris: 'amd64',
  wasip1: 'wasm',
  windows: '386 amd64 arm arm64',
};

/** For each family of processors, the key that lists its levels, and GoReleaser's default level. */
const VARIANTS = [
  { goarch: /^amd64$/, key: 'goamd64', field: 'Amd64', usual: 'v1' },
  { goarch: /^arm$/, key: 'goarm', field: 'Arm', usual: '6' },
  { goarch: /^arm64$/, key: 'goarm64', field: 'Arm64', usual: 'v8.0' },
  { goarch: /^386$/, key: 'go386', field: 'I386', usual: 'sse2' },
  { goarch: /^mips/, key: 'gomips', field: 'Mips', usual: 'hardfloat' },
  { goarch: /^ppc64/, key: 'goppc64', field: 'Ppc64', usual: 'power8' },
  { goarch: /^riscv64$/, key: 'goriscv64', field: 'Riscv64', usual: 'rva20u64' },
] as const;

const FIRST_CLASS =
  'darwin_amd64 darwin_arm64 linux_386 linux_amd64 linux_arm linux_arm64 windows_386 windows_amd64';

const familyOf = (goarch: string) => VARIANTS.find((it) => it.goarch.test(goarch));

/** Whether a `goos`, `goarch` and the like, as in `ignore` and `overrides`, describe a target. */
export function selects(selector: Settings, { goos, goarch, variant }: Target): boolean {
  const own = { goos, goarch, [familyOf(goarch)?.key ?? '']: variant };
  return ['goos', 'goarch', ...VARIANTS.map(({ key }) => key)]
    .map((key) => [selector.at(key).text, own[key]])
    .every(([wanted, actual]) => wanted === undefined || wanted === actual);
}

export function targetsOf(build: Settings): Target[] {
  const listed = (key: string, usual: string[]) => {
    const { texts } = build.at(key);
    return texts.length > 0 ? texts : usual;
  };
  const levels = new Map(VARIANTS.map((it) => [it, listed(it.key, [it.usual])]));
  const systems = listed('goos', ['darwin', 'linux', 'windows']);
  const processors = listed('goarch', ['386', 'amd64', 'arm64']);
  const named = listed('targets', []).flatMap((it) =>
    it.startsWith('go_') ? FIRST_CLASS.split(' ') : it,
  );
  if (named.length > 0) {
    build.ignore('ignore');
    return named.map((it) => {
      const [goos = '', goarch = '', variant = familyOf(goarch)?.usual ?? ''] = it.split('_');
      return { goos, goarch, variant };
    });
  }
  const all = systems.flatMap((goos) =>
    processors
      .filter((goarch) => Object.hasOwn(PORTS, goos) && PORTS[goos]?.split(' ').includes(goarch))
      .flatMap((goarch) => {
        const family = familyOf(goarch);
        return ((family && levels.get(family)) ?? ['']).map((variant) => ({
          goos,
          goarch,
          variant,
        }));
      }),
  );
  return all.filter((target) => !build.at('ignore').items.some((it) => selects(it, target)));
}

/** The fields that describe a target in a template. */
export function targetFields({ goos, goarch, variant }: Target): Record<string, string> {
  const own = familyOf(goarch);
  return {
    ...Object.fromEntries(VARIANTS.map((it) => [it.field, it === own ? variant : ''])),
    Os: goos,
    Arch: goarch,
    Ext: goos === 'windows' ? '.exe' : '',
    Target: [goos, goarch, variant].filter(Boolean).join('_'),
  };
}

/** The variables that make `go build` build for a target. */
export function targetVariables({ goos, goarch, variant }: Target): string[] {
  const family = familyOf(goarch);
  const key = goarch.startsWith('mips64') ? 'gomips64' : family?.key;
  // Go's own default for GOARM is not GoReleaser's.
  const isStated = key !== undefined && (goarch === 'arm' || variant !== family?.usual);
  return [
    `GOOS=${goos}`,
    `GOARCH=${goarch}`,
    ...(isStated ? [`${key.toUpperCase()}=${variant}`] : []),
  ];
}

/** Names a target's folder so that Waybill detects its platform, as in `linux_armv7`. */
export function folderOf({ goos, goarch, variant }: Target): string {
  const level = variant === (familyOf(goarch)?.usual ?? '') ? '' : `_${variant}`;
  return `${goos}_${goarch}${goarch === 'arm' ? `v${variant}` : level}`.replace(/[^\w.]/g, '-');
}
