import manifest from '../../package.json' with { type: 'json' };

/** Waybill's own version. */
export const VERSION: string = manifest.version;

const REPOSITORY = 'waybill-action/waybill';
/** Each release of Waybill moves this tag, so that workflows can follow a major version. */
const MAJOR_TAG = `v${parseInt(VERSION)}`;
const RAW_FILES = `https://raw.githubusercontent.com/${REPOSITORY}/${MAJOR_TAG}`;

export const ACTION = `${REPOSITORY}@${MAJOR_TAG}`;
/** Waybill is not on the npm registry, and npm 12 installs from git only when allowed to. */
export const INSTALL_COMMAND = `npm install --global --allow-git=root github:${REPOSITORY}#${MAJOR_TAG}`;
export const SCHEMA_URL = `${RAW_FILES}/waybill.schema.json`;
export const GITLAB_COMPONENT_URL = `${RAW_FILES}/templates/waybill.yml`;
export const CONFIG_REFERENCE_URL = `https://github.com/${REPOSITORY}/blob/${MAJOR_TAG}/docs/config.md`;
