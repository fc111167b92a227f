import { error, Refusal } from '../io/findings.js';

/** An asset that is there, and that the token may list but not download. Only its size is known. */
export class Unreadable extends Refusal {
  constructor(
    readonly label: string,
    name: string,
    readonly inDraft: boolean,
    readonly remedy: string,
  ) {
    super(error(`${label} does not let the token download ${name}.`, remedy));
  }
}
