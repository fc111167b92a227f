import type { Environment } from '../../ci/environment.js';
import { error, type Finding, warning } from '../../io/findings.js';

/**
 * Reports tag names that are probably mistakes, such as refs/heads/main. If the release is already
 * published, this only warns, so that the release can be finished.
 */
export function* checkTagName(
  tag: string,
  { branch }: Environment,
  isPublished: boolean,
): Iterable<Finding> {
  if (tag.startsWith('refs/')) {
    yield (isPublished ? warning : error)(
      `${tag} is ${tag.startsWith('refs/heads/') ? 'a branch' : 'a ref'}, and not a tag.`,
      'github.ref names a tag only when a tag starts the job. Run on a tag, or give one such as v1.2.0.',
    );
  } else if (tag === branch) {
    yield warning(
      `The tag ${tag} has the name of this job's branch, and git cannot tell the two apart.`,
      'github.ref_name names a tag only when a tag starts the job. Run on a tag, or give one such as v1.2.0.',
    );
  }
}
