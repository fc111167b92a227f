// These phrases describe a signature problem. Each follows a file's name in a message.

export const OTHER_BYTES = 'does not match its signature, which was made for other bytes';

export const signedByAnother = (id: string, expected: string): string =>
  `is signed with the key ${id}, not with ${expected}`;

/** This phrase is not an error. `verify` collects all such files in one warning. */
export const NO_PUBLIC_KEY = 'has a signature that there is no public key for';
