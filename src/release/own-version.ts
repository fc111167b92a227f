import manifest from '../../package.json' with { type: 'json' };

/** Waybill's own version. */
export const VERSION: string = manifest.version;
