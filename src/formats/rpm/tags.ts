/** The tags of the main header that describe the package as a whole. */
export const TAGS = {
  languages: 100,
  name: 1000,
  version: 1001,
  release: 1002,
  summary: 1004,
  description: 1005,
  buildTime: 1006,
  buildHost: 1007,
  license: 1014,
  packager: 1015,
  group: 1016,
  url: 1020,
  os: 1021,
  arch: 1022,
  sourceRpm: 1044,
  changelogTimes: 1080,
  changelogNames: 1081,
  changelogTexts: 1082,
  payloadFormat: 1124,
  payloadCompressor: 1125,
  payloadFlags: 1126,
  encoding: 5062,
  payloadDigest: 5092,
  payloadDigestAlgorithm: 5093,
};

export const SIGNATURE_TAGS = { sha256: 273, size: 1000, md5: 1004, unpackedSize: 1007 };
