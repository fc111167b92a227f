/** Builds the URL of a release's downloads from the URL of its repository. */
export const assetBaseOf = (home: string, tag: string): string =>
  `${home}/releases/download/${encodeURIComponent(tag)}`;
