-- Someone else's PostgreSQL. It holds the name of a secret, never the secret.
create table database_connection (
    id              uuid primary key,
    name            text    not null,
    name_key        text    not null unique,
    host            text    not null,
    port            integer not null,
    database_name   text    not null,
    user_name       text    not null,
    tls             text    not null check (tls in ('VERIFIED', 'UNVERIFIED', 'NONE')),
    secret_name     text    not null,
    timeout_seconds integer not null,
    everyone        boolean not null,
    people          uuid[]  not null
);

-- The query that refreshes a datasource. It outlives its connection, so that nobody loses what they wrote.
-- The digest is of the rows that it last loaded, which made loaded_revision.
create table datasource_feed (
    datasource_id   uuid primary key references datasource on delete cascade,
    connection_id   uuid references database_connection on delete set null,
    query           text        not null,
    author_id       uuid        not null references account,
    frequency       text        not null check (frequency in ('NEVER', 'QUARTER_HOURLY', 'HOURLY', 'DAILY', 'WEEKLY')),
    weekday         integer     not null,
    minute_of_day   integer     not null,
    time_zone       text        not null,
    ticket          uuid unique,
    next_at         timestamptz,
    digest          text        not null,
    loaded_revision bigint      not null,
    refreshed_at    timestamptz not null,
    problem         text        not null,
    failed_at       timestamptz
);

-- The queue of scheduled refreshes, each named by its feed's ticket. db-scheduler owns it, and decides its columns.
-- It is apart from run_task because workers take from that one, and have no secrets.
create table refresh_task (
    task_name            text        not null,
    task_instance        text        not null,
    task_data            bytea,
    priority             smallint,
    execution_time       timestamptz not null,
    version              bigint      not null,
    picked               boolean     not null,
    picked_by            text,
    last_heartbeat       timestamptz,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    primary key (task_name, task_instance)
);

create index refresh_task_by_time on refresh_task (execution_time);
