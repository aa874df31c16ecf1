/** The scheduler's queue for all that asks the video site. */
export const DOWNLOAD_QUEUE = 'downloads';
