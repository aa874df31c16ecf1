/** What sets a title apart in the demo. The rest have a file, and a trailer to be found. */
export type Twist =
  | 'has-trailer'
  | 'upcoming'
  | 'no-trailer'
  | 'doubtful'
  | 'french-only'
  | 'slow'
  | 'first-is-private'
  | 'three-seasons';

export interface DemoTitle {
  title: string;
  year: number;
  twist?: Twist;
}

const titles = (...rows: [string, number, Twist?][]): DemoTitle[] =>
  rows.map(([title, year, twist]) => ({ title, year, twist }));

export function seasonsOf({ twist }: DemoTitle): number[] {
  return twist === 'three-seasons' ? [1, 2, 3] : [1];
}

export const RADARR_FILMS = titles(
  ['A Lantern for Odile', 2019, 'french-only'],
  ['Amber Meridian Road', 2023, 'slow'],
  ['Ashes over Vellmoor', 2016, 'has-trailer'],
  ['Beneath the Tin Moon', 2021],
  ['Brass Heron Summer', 2008],
  ['Cartographers of Rain', 2022, 'first-is-private'],
  ['Cinder Parish', 2014, 'no-trailer'],
  ['Dunmarrow', 2024, 'doubtful'],
  ['Eleven Winters North', 2018, 'has-trailer'],
  ['Ferry to Halcyon Sound', 2011],
  ['Glasswing Protocol', 2025, 'slow'],
  ['Harbour of Small Hours', 2020],
  ['Ironwood Sonata', 1998],
  ['Juniper Transit', 2017, 'doubtful'],
  ['Kestrel & the Comet', 2015, 'has-trailer'],
  ['Last Tram to Orsova', 2006],
  ['Marigold Static', 2022],
  ['Nine Fathoms of Blue', 2013, 'slow'],
  ['Orbit of the Orchard', 2024],
  ['Paper Zeppelins', 2010],
  ['Quillon Ridge', 2003],
  ['Saltmarsh Frequency', 2021],
  ['The Vesper Engine', new Date().getFullYear() + 1, 'upcoming'],
  ["The Tidekeeper's Debt", 2019],
  ['Umber Coast', 2012, 'has-trailer'],
  ['Velvet Isotope', 2023],
  ['Where the Pylons Sing', 2018, 'slow'],
  ['Zephyr 2140', 2020],
);

export const FOLDER_FILMS = titles(
  ['Autumn at Kesselbrook', 1987],
  ['Café Borealis Nights', 1995],
  ['Dust of the Ninth Mesa', 1968, 'has-trailer'],
  ['Foxglove Junction', 1974],
  ['Gaslight Armada', 1959, 'doubtful'],
  ['Midnight in Tarnhollow', 1982, 'slow'],
  ['Pilgrims of the Salt Sea', 1962],
  ['Rooftops of Ansgard', 1991],
  ['The Copper Albatross', 1955],
  ['The Marzipan Affair', 1964],
  ['Thunder at Larkspur Gap', 1971],
  ['Yesterday on Callisto', 1979],
);

export const SONARR_SERIES = titles(
  ['Aldergate Station', 2021],
  ['Blackthorn Assizes', 2017, 'has-trailer'],
  ['Driftwood County Radio', 2020],
  ['Echoes of Marrow Bay', 2023, 'slow'],
  ['Fenlight', 2019, 'three-seasons'],
  ['House of Nine Tides', 2022],
  ['Lowland Signals', 2024],
  ['Northbound to Ithmar', 2016],
  ['Outpost Perihelion', 2025],
  ['The Clockwork Embassy', 2018, 'has-trailer'],
  ['The Understorey Files', 2022],
  ['Wintering Harbour', 2015],
);
