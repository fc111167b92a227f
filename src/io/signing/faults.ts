// What can be wrong with a signed file, worded to follow its name.

export const OTHER_BYTES = 'does not match its signature, which was made for other bytes';

export const signedByAnother = (id: string, expected: string): string =>
  `is signed with the key ${id}, not with ${expected}`;
