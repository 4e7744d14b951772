-- A library of custom nodes: its files as a zip, and what a worker found in them.
-- The shipped library has a row, without either, only once it has been disabled.
create table node_library (
    identifier   text primary key,
    enabled      boolean     not null,
    folder       text        not null,
    fingerprint  text        not null,
    description  text,
    archive      bytea,
    installed_at timestamptz not null default now(),
    check ((description is null) = (archive is null))
);
