/**
 * The outputs that other release tools can make and Waybill cannot. Each has a pattern for the
 * config keys that ask for it.
 */
const UNSUPPORTED: readonly (readonly [RegExp, string])[] = [
  [/^(aurs?(-sources)?|archlinux|pacman|pkgbuild)$/, 'Arch Linux packages'],
  [/^(apk|alpine)$/, 'Alpine packages'],
  [/^wingets?$/, 'winget manifests'],
  [/^choco(lateys?)?$/, 'Chocolatey packages'],
  [/^(nix|nixpkgs|nur)$/, 'Nix packages'],
  [/^snap(s|crafts?)?$/, 'snaps'],
  [/^flat(paks?|hub)$/, 'Flatpaks'],
  [/^krews?$/, 'Krew manifests'],
  [/^macports$/, 'MacPorts ports'],
  [/^(dockers?(-.+)?|dockerhub|ghcr|oci|kos?)$/, 'container images'],
  [/^(msix?|nsis|dmg|pkgs?|appimage|app-bundles)$/, 'building installers'],
  [/^(npms?|pypi|crates(-io)?|nuget|maven|rubygems)$/, "publishing to a language's registry"],
  [/^(bitbucket|sourceforge|artifactory|artifactories|cloudsmiths?|fury|furies)$/, 'that host'],
  [/^(gcs|azure|azblob|s?ftp|scp|rsync)$/, 'that kind of storage'],
  [/^(builds?|upx|universal-binaries)$/, 'building programs'],
  [/^notarize$/, 'notarising'],
  [/^(sboms?|cosign)$/, 'making SBOMs or cosign signatures'],
  [/^(before|after|hooks|publishers)$/, 'running commands'],
  [/^announce$/, 'announcements'],
  [/^milestones$/, 'closing milestones'],
];

/**
 * Returns the remedy for a key that belongs to another release tool. Without it, `aur` would be
 * taken for a misspelling of one of Waybill's keys.
 */
export function adviseOnUnsupported(key: string): string | undefined {
  const name = key.toLowerCase().replaceAll('_', '-');
  const feature = UNSUPPORTED.find(([pattern]) => pattern.test(name))?.[1];
  return (
    feature &&
    `Waybill does not support ${feature}. Remove the key, and use another tool in a step of its own.`
  );
}
