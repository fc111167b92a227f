// The bundle's entry. Both front doors share its chunks, and each loads only what it needs.
export const cli = async (): Promise<void> => (await import('./cli.js')).main();
export const action = async (): Promise<void> => (await import('./action.js')).main();
