export interface Progress {
  advance(bytes: number): void;
  end(): void;
}

/** Reports a command's progress while it runs. Results belong in the command's report instead. */
export interface Log {
  line(text: string): void;
  progress(label: string, totalBytes: number): Progress;
}
