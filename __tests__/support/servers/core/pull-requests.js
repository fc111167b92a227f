/** The pull requests of one repository in memory. One with `fork` comes from another repository. */
export class PullRequests {
  all = [];

  constructor(git) {
    this.git = git;
  }

  get(number) {
    return this.all.find((it) => it.number === Number(number));
  }

  findOpen({ head, base }) {
    return this.all.find(
      (it) => it.state === 'open' && !it.fork && it.head === head && it.base === base,
    );
  }

  /** Whether the source branch has a commit that the base lacks. Otherwise it cannot be merged. */
  isAhead({ head, base }) {
    const { branches } = this.git;
    return !this.git.history(branches.get(base)).includes(branches.get(head));
  }

  open(fields) {
    this.all.push({ number: this.all.length + 1, state: 'open', ...fields });
    return this.all.at(-1);
  }

  /**
   * Lists a pull request's commits, oldest first. They are remembered after the branch is deleted.
   */
  commitsOf(pull) {
    if (pull.commits || pull.fork) return pull.commits ?? [];
    const { branches, commits } = this.git;
    const inBase = this.git.history(branches.get(pull.base));
    const ids = this.git.history(branches.get(pull.head)).filter((it) => !inBase.includes(it));
    return ids.reverse().map((it) => commits.get(it));
  }

  close(pull, state = 'closed') {
    return Object.assign(pull, { commits: this.commitsOf(pull), state });
  }

  /** Squashes a pull request into its base branch, and keeps its source branch. */
  merge(pull) {
    const [first] = this.close(pull, 'merged').commits;
    const { git } = this;
    const changed = [...git.branchFiles(pull.head)].filter(
      ([path, bytes]) => !git.read(first.parents[0], path)?.bytes.equals(bytes),
    );
    git.commit(pull.base, Object.fromEntries(changed), pull.title);
  }

  deleteBranch(name) {
    for (const pull of this.all) if (pull.state === 'open' && pull.head === name) this.close(pull);
    return this.git.branches.delete(name);
  }
}
