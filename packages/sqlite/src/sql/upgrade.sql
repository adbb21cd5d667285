-- From format 1.0 to 1.1. It only adds, so a release that knows 1.0 can go on using the database.
ALTER TABLE keyq_format ADD COLUMN minor INTEGER NOT NULL DEFAULT 1;

-- The queue's time is the wall clock plus `clock_offset`, and was `clock` at a recent write.
ALTER TABLE keyq_queues ADD COLUMN clock REAL;
ALTER TABLE keyq_queues ADD COLUMN clock_offset REAL;
-- 1 if a handle with `merge` has pushed since one without it was last warned.
ALTER TABLE keyq_queues ADD COLUMN merges INTEGER;

-- The error of the last run, or 'repeat' if it asked for this one and no push has come since.
ALTER TABLE keyq_entries ADD COLUMN last_run TEXT;
-- 1 on an active entry whose run is cancelled.
ALTER TABLE keyq_entries ADD COLUMN cancelled INTEGER;

CREATE INDEX keyq_failures_by_id ON keyq_failures (queue, id);
