export interface Progress {
  advance(bytes: number): void;
  end(): void;
}

/** How a command tells of its work while it runs. Results go into its report. */
export interface Log {
  line(text: string): void;
  progress(label: string, totalBytes: number): Progress;
}
