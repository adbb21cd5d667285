-- name: findTables
SELECT
  (SELECT count(*) FROM sqlite_schema WHERE name = 'keyq_format') AS ours,
  (SELECT count(*) FROM sqlite_schema) + abs(application_id) + abs(user_version) AS used
FROM pragma_application_id, pragma_user_version;

-- name: version
SELECT version FROM keyq_format;

-- name: findQueue
SELECT queue FROM keyq_queues WHERE name = ?;

-- name: addQueue
INSERT INTO keyq_queues (name) VALUES (?) ON CONFLICT DO NOTHING;
