export type Stage =
  'waiting' | 'searching' | 'checking' | 'fetching' | 'converting' | 'verifying' | 'placing';

export type DownloadProgress = {
  stage: Stage;
  percent?: number;
  bytesPerSecond?: number;
  /** Of a conversion: seconds of video in each second. */
  speed?: number;
  secondsLeft?: number;
  message?: string;
};

/** What each step of one download is handed. */
export interface Step {
  signal: AbortSignal;
  /** Private to this download, outside the library, and removed afterwards. */
  workFolder: string;
  report(progress: DownloadProgress): void;
}
