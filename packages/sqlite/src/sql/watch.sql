-- name: changes
-- The first counts other connections' commits, and the second this one's writes.
SELECT data_version || ' ' || total_changes() AS mark FROM pragma_data_version;
