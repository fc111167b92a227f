import { error, UserError } from '../io/findings.js';

/** Thrown for an asset that the token may list but not download, so that only its size can be compared. */
export class Unreadable extends UserError {
  constructor(
    readonly label: string,
    name: string,
    readonly inDraft: boolean,
    readonly remedy: string,
  ) {
    super(error(`${label} does not let the token download ${name}.`, remedy));
  }
}
