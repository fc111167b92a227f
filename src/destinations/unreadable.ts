import { error, UserError } from '../io/findings.js';

/** An asset that is there, and that the token may list but not download. Only its size is known. */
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
