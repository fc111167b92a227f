// The bundle's entry. Both entry points share its chunks, and each loads only what it needs.
export const cli = async (): Promise<void> => (await import('./cli.js')).main();
export const action = async (): Promise<void> => (await import('./action.js')).main();
