CREATE TABLE keyq_format (version INTEGER NOT NULL) STRICT;
INSERT INTO keyq_format VALUES (1);

-- The counts are kept here so that reading them costs the same for any length of queue.
CREATE TABLE keyq_queues (
  queue INTEGER PRIMARY KEY,
  name TEXT NOT NULL UNIQUE,
  waiting INTEGER NOT NULL DEFAULT 0,
  delayed INTEGER NOT NULL DEFAULT 0,
  active INTEGER NOT NULL DEFAULT 0,
  failed INTEGER NOT NULL DEFAULT 0,
  permits INTEGER NOT NULL DEFAULT 0
) STRICT;

-- An entry that goes to the back of the line gets a new place, above all others.
CREATE TABLE keyq_entries (
  place INTEGER PRIMARY KEY,
  queue INTEGER NOT NULL,
  id TEXT NOT NULL,
  state TEXT NOT NULL,
  priority REAL NOT NULL,
  due REAL NOT NULL,
  deadline REAL NOT NULL,
  failures INTEGER NOT NULL,
  token TEXT,
  expires REAL,
  parked_priority REAL,
  parked_due REAL,
  parked_deadline REAL,
  value TEXT NOT NULL,
  parked_value TEXT
) STRICT;
CREATE UNIQUE INDEX keyq_by_id ON keyq_entries (queue, id);
CREATE INDEX keyq_line ON keyq_entries (queue, priority DESC) WHERE state = 'waiting';
CREATE INDEX keyq_ranked ON keyq_entries (queue) WHERE state = 'waiting' AND priority <> 0;
CREATE INDEX keyq_delayed ON keyq_entries (queue, due) WHERE state = 'delayed';
CREATE INDEX keyq_leases ON keyq_entries (queue, expires) WHERE state = 'active';

CREATE TABLE keyq_failures (
  serial INTEGER PRIMARY KEY AUTOINCREMENT,
  queue INTEGER NOT NULL,
  id TEXT NOT NULL,
  priority REAL NOT NULL,
  attempts INTEGER NOT NULL,
  failed_at REAL NOT NULL,
  error TEXT NOT NULL,
  value TEXT NOT NULL
) STRICT;
CREATE INDEX keyq_failures_by_queue ON keyq_failures (queue);

-- The takes that still count against a rate limit.
CREATE TABLE keyq_permits (
  queue INTEGER NOT NULL,
  expires REAL NOT NULL,
  count INTEGER NOT NULL
) STRICT;
CREATE INDEX keyq_permits_by_expiry ON keyq_permits (queue, expires);
