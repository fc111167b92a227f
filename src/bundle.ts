// The entry of the bundle. dist/cli.js and dist/action.js each call one of these functions.
export { main as cli } from './cli.js';

/** The action is a separate chunk, so that the command line does not load @actions/core. */
export const action = async (): Promise<void> => (await import('./action.js')).main();
