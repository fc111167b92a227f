/** The names that update feeds have by default. A release may carry one that our config does not know. */
export const isUsualFeedName = (name: string): boolean =>
  /^(update\.xml|appcast.*\.xml|latest\.json|(latest|beta|alpha)(-(mac|linux.*))?\.yml|index\.yaml)$/i.test(
    name,
  );
