// What can be wrong with a signed file, worded to follow its name.

export const OTHER_BYTES = 'does not match its signature, which was made for other bytes';

export const signedByAnother = (id: string, expected: string): string =>
  `is signed with the key ${id}, not with ${expected}`;

/** No fault of the file. `verify` names all such files in one warning. */
export const NO_PUBLIC_KEY = 'has a signature that there is no public key for';
