import { sql, type Kysely } from 'kysely';

const statements = [
  sql`create table connections (
    id integer primary key autoincrement,
    settings text not null,
    lastSyncAt integer,
    lastError text,
    warnings text not null default '[]',
    removed integer not null default 0
  ) strict`,

  sql`create table media (
    id integer primary key autoincrement,
    kind text not null,
    title text not null,
    sortTitle text not null,
    searchText text not null,
    year integer not null,
    root text not null,
    folder text not null,
    sharesFolder integer not null,
    reportedVideo text,
    remotePoster text,
    monitored integer not null,
    folderState text not null default 'unscanned',
    videoFile text,
    videoLostAt integer,
    lackedPoster text,
    posterFile text,
    backdropFile text,
    seasons text not null default '{}',
    addedAt integer not null,
    updatedAt integer,
    filterFacts text not null default '{}',
    diskNames text not null default '{}'
  ) strict`,
  sql`create index mediaByYear on media (year)`,
  sql`create index mediaByFolder on media (folder)`,
  sql`create index unreachableMedia on media (id) where folderState = 'unreachable'`,

  sql`create table sources (
    connectionId integer not null references connections on delete cascade,
    externalId text not null,
    mediaId integer not null references media on delete cascade,
    rank integer not null,
    fingerprint text not null,
    entry text not null,
    primary key (connectionId, externalId)
  ) strict`,
  sql`create index sourcesByMedia on sources (mediaId)`,

  sql`create table profiles (
    id integer primary key autoincrement,
    settings text not null
  ) strict`,
  sql`insert into profiles (settings) values ('{"name":"Default"}')`,

  sql`create table views (id integer primary key autoincrement, settings text not null) strict`,

  sql`create table trailers (
    id integer primary key autoincrement,
    mediaId integer not null references media on delete cascade,
    profileId integer references profiles on delete set null,
    path text not null,
    root text,
    origin text not null,
    namedAfter text,
    fingerprint text,
    checkedAs text,
    fault text,
    kind text not null default 'trailer',
    season integer not null default 0,
    language text,
    languageRank integer not null default 0,
    size integer not null,
    addedAt integer not null,
    videoUrl text,
    videoTitle text,
    duration real,
    width integer,
    height integer,
    videoCodec text,
    audioCodec text,
    unique (mediaId, path)
  ) strict`,
  sql`create index downloadedByAge on trailers (addedAt) where origin = 'downloaded'`,
  sql`create index faultyTrailers on trailers (id) where fault is not null`,

  sql`create table attempts (
    mediaId integer not null references media on delete cascade,
    profileId integer not null references profiles on delete cascade,
    kind text not null,
    season integer not null,
    pinnedUrl text,
    requested integer not null default 0,
    failures integer not null default 0,
    cause text,
    reason text,
    nextAttemptAt integer,
    candidates text not null default '[]',
    primary key (mediaId, profileId, kind, season)
  ) strict`,
  sql`create index attemptsInReview on attempts (mediaId) where cause = 'review'`,

  sql`create table blockedVideos (
    mediaId integer not null references media on delete cascade,
    url text not null,
    title text,
    blockedAt integer not null,
    primary key (mediaId, url)
  ) strict`,

  sql`create table recycled (
    id integer primary key autoincrement,
    mediaId integer references media on delete set null,
    label text not null,
    root text not null,
    folder text not null,
    file text not null,
    trailer text not null,
    reason text not null,
    removedAt integer not null
  ) strict`,
  sql`create index recycledByMedia on recycled (mediaId)`,

  sql`create table batches (
    id integer primary key autoincrement,
    plan text not null,
    actor text not null,
    startedAt integer not null
  ) strict`,

  sql`create table batchItems (
    batchId integer not null references batches on delete cascade,
    mediaId integer not null,
    outcome text,
    reason text,
    before text,
    primary key (batchId, mediaId)
  ) strict, without rowid`,

  sql`create table placements (
    id integer primary key,
    stagedPath text not null,
    finalPath text,
    trailer text
  ) strict`,

  sql`create table sessions (
    tokenHash text primary key,
    credentialsHash text not null,
    expiresAt integer not null
  ) strict`,

  sql`create table channels (
    id integer primary key autoincrement,
    settings text not null,
    lastSentAt integer,
    lastError text
  ) strict`,

  sql`create table notices (
    id integer primary key autoincrement,
    channelId integer not null references channels on delete cascade,
    notice text not null,
    addedAt integer not null
  ) strict`,

  sql`create table webhooks (
    connectionId integer primary key references connections on delete cascade,
    name text not null,
    url text not null,
    secretHash text not null,
    lastEventAt integer
  ) strict`,

  sql`create table history (
    id integer primary key autoincrement,
    mediaId integer references media on delete set null,
    label text not null,
    change text not null,
    detail text not null,
    actor text not null,
    actorName text,
    at integer not null
  ) strict`,
  sql`create index historyByMedia on history (mediaId)`,
  // With `or`, which unlike `in` lets SQLite use the index for any one of these.
  sql`create index historyOfDownloads on history (change, at)
    where change = 'downloaded' or change = 'failed' or change = 'no-match' or change = 'review'`,

  sql`create table state (key text primary key, value text not null) strict`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  // Kysely runs SQLite migrations outside a transaction, and a crash must not leave half of one.
  await db.transaction().execute(async (transaction) => {
    for (const statement of statements) await statement.execute(transaction);
  });
}
