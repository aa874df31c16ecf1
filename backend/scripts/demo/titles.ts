/** What sets a title apart in the demo. The rest have a file, and a trailer to be found. */
export type Twist =
  | 'has-trailer'
  | 'upcoming'
  | 'no-trailer'
  | 'broken'
  | 'doubtful'
  | 'french-only'
  | 'slow'
  | 'first-is-private'
  | 'three-seasons';

export interface DemoTitle {
  title: string;
  year: number;
  twist?: Twist;
  /** It has no artwork. */
  bare: boolean;
}

const WITHOUT_ARTWORK = ['Quillon Ridge', 'Foxglove Junction', 'Lowland Signals'];

const titles = (...rows: [string, number, Twist?][]): DemoTitle[] =>
  rows.map(([title, year, twist]) => ({
    title,
    year,
    twist,
    bare: WITHOUT_ARTWORK.includes(title),
  }));

export function seasonsOf({ twist }: DemoTitle): number[] {
  return twist === 'three-seasons' ? [1, 2, 3] : [1];
}

export const RADARR_FILMS = titles(
  ['A Lantern for Odile', 2019, 'french-only'],
  ['Amber Meridian Road', 2023, 'slow'],
  ['Ashes over Vellmoor', 2016, 'has-trailer'],
  ['Beneath the Tin Moon', 2021],
  ['Brass Heron Summer', 2008, 'has-trailer'],
  ['Cartographers of Rain', 2022, 'first-is-private'],
  ['Cinder Parish', 2014, 'no-trailer'],
  ['Dunmarrow', 2024, 'doubtful'],
  ['Eleven Winters North', 2018, 'has-trailer'],
  ['Ferry to Halcyon Sound', 2011, 'has-trailer'],
  ['Glasswing Protocol', 2025, 'slow'],
  ['Harbour of Small Hours', 2020],
  ['Ironwood Sonata', 1998, 'has-trailer'],
  ['Juniper Transit', 2017, 'doubtful'],
  ['Kestrel & the Comet', 2015, 'has-trailer'],
  ['Last Tram to Orsova', 2006, 'has-trailer'],
  ['Marigold Static', 2022],
  ['Nine Fathoms of Blue', 2013, 'slow'],
  ['Orbit of the Orchard', 2024],
  ['Paper Zeppelins', 2010, 'has-trailer'],
  ['Quillon Ridge', 2003, 'has-trailer'],
  ['Saltmarsh Frequency', 2021],
  ['The Vesper Engine', new Date().getFullYear() + 1, 'upcoming'],
  ["The Tidekeeper's Debt", 2019],
  ['Umber Coast', 2012, 'has-trailer'],
  ['Velvet Isotope', 2023, 'has-trailer'],
  ['Where the Pylons Sing', 2018, 'slow'],
  ['Zephyr 2140', 2020],
  ['Apogee Lullaby', 2024, 'has-trailer'],
  ['Blue Hour at Skerrin', 2022, 'has-trailer'],
  ['Crows of Belisande', 2009, 'broken'],
  ['Déjà Vu Motel', 2021, 'has-trailer'],
  ['El Último Faro de Añil', 2017, 'has-trailer'],
  ['Hollow Latitude', 2025],
  ['Night Mail to Zürau', 2014, 'has-trailer'],
  ['The Ninth Door Down', 2023, 'has-trailer'],
);

export const FOLDER_FILMS = titles(
  ['Autumn at Kesselbrook', 1987, 'has-trailer'],
  ['Café Borealis Nights', 1995],
  ['Dust of the Ninth Mesa', 1968, 'has-trailer'],
  ['Foxglove Junction', 1974],
  ['Gaslight Armada', 1959, 'doubtful'],
  ['Midnight in Tarnhollow', 1982, 'slow'],
  ['Pilgrims of the Salt Sea', 1962, 'has-trailer'],
  ['Rooftops of Ansgard', 1991, 'has-trailer'],
  ['The Copper Albatross', 1955, 'has-trailer'],
  ['The Marzipan Affair', 1964, 'has-trailer'],
  ['Thunder at Larkspur Gap', 1971, 'has-trailer'],
  ['Yesterday on Callisto', 1979],
);

export const SONARR_SERIES = titles(
  ['Aldergate Station', 2021],
  ['Blackthorn Assizes', 2017, 'has-trailer'],
  ['Driftwood County Radio', 2020, 'has-trailer'],
  ['Echoes of Marrow Bay', 2023, 'slow'],
  ['Fenlight', 2019, 'three-seasons'],
  ['House of Nine Tides', 2022],
  ['Lowland Signals', 2024],
  ['Northbound to Ithmar', 2016, 'has-trailer'],
  ['Outpost Perihelion', 2025],
  ['The Clockwork Embassy', 2018, 'has-trailer'],
  ['The Understorey Files', 2022, 'has-trailer'],
  ['Wintering Harbour', 2015, 'has-trailer'],
);
