import type { WordList } from './word-list.js';

/** Enough to tell that a video is in one of these, and so not in another. */
export const otherLanguages: Record<string, WordList> = {
  ar: { trailer: 'إعلان', official: 'الرسمي', subtitled: 'مترجم', nationality: 'arabic' },
  cs: {
    trailer: 'upoutávka',
    official: 'oficiální',
    language: 'cz, česky, český',
    dubbed: 'dabing',
    subtitled: 'titulky',
    nationality: 'czech',
  },
  da: { language: 'dansk, danske', nationality: 'danish' },
  el: { language: 'ελληνικ*', nationality: 'greek' },
  fi: {
    trailer: 'traileri',
    official: 'virallinen',
    language: 'suomi, suomeksi',
    nationality: 'finnish',
  },
  he: { trailer: 'טריילר', official: 'רשמי', subtitled: 'מתורגם', nationality: 'hebrew' },
  hi: { trailer: 'ट्रेलर', nationality: 'hindi' },
  hu: {
    trailer: 'előzetes*',
    official: 'hivatalos',
    language: 'magyar*',
    dubbed: 'szinkronos',
    subtitled: 'feliratos',
    nationality: 'hungarian',
  },
  kn: { nationality: 'kannada' },
  ml: { nationality: 'malayalam' },
  no: { language: 'norsk', official: 'offisiell', nationality: 'norwegian' },
  ro: { language: 'română', subtitled: 'subtitrat', dubbed: 'dublat', nationality: 'romanian' },
  sv: { language: 'svensk*', nationality: 'swedish' },
  ta: { nationality: 'tamil' },
  te: { nationality: 'telugu' },
  th: { trailer: 'ตัวอย่าง', nationality: 'thai' },
  uk: { official: 'офіційн*', language: 'українськ*', nationality: 'ukrainian' },
  vi: { subtitled: 'vietsub', nationality: 'vietnamese' },
};
