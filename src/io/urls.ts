/** Whether a text starts as an http or https URL does. */
export const hasWebScheme = (text: string): boolean => /^https?:\/\//i.test(text);

export const isWebUrl = (text: string): boolean => hasWebScheme(text) && URL.canParse(text);

/** Builds an asset's download URL from the URL of its release's folder and its stored name. */
export const assetUrl = (assetBase: string, storedName: string): string =>
  `${assetBase}/${encodeURIComponent(storedName)}`;
