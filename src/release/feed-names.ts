/** The names that update feeds have by default, by the format that writes each. */
const USUAL_NAMES = {
  jupidator: /^update\.xml$/i,
  sparkle: /^appcast.*\.xml$/i,
  tauri: /^latest\.json$/i,
  electron: /^(latest|beta|alpha)(-(mac|linux.*))?\.yml$/i,
  helm: /^index\.yaml$/i,
};

export const formatOfFeedName = (name: string): string | undefined =>
  Object.entries(USUAL_NAMES).find(([, pattern]) => pattern.test(name))?.[0];

/** A release may carry a feed that our config does not know. */
export const isUsualFeedName = (name: string): boolean => formatOfFeedName(name) !== undefined;
