export type Stage =
  | 'waiting'
  | 'searching'
  | 'checking'
  | 'offered'
  | 'fetching'
  | 'converting'
  | 'sending'
  | 'verifying'
  | 'placing';

export type DownloadProgress = {
  stage: Stage;
  percent?: number;
  bytesPerSecond?: number;
  /** Of a conversion: seconds of video in each second. */
  speed?: number;
  secondsLeft?: number;
  message?: string;
  /** The name of the worker that has it. */
  worker?: string;
};

/** What each step of one download is handed. */
export interface Step {
  signal: AbortSignal;
  /** Private to this download, outside the library, and removed afterwards. */
  workFolder: string;
  report(progress: DownloadProgress): void;
}
