-- An analysis that was asked of one revision of a model, with the scenarios that its author could see then.
create table run (
    id           uuid primary key,
    model_id     uuid        not null references model on delete cascade,
    author_id    uuid        not null references account,
    question     text        not null,
    revision     bigint      not null,
    layers       bigint[]    not null,
    data_used    jsonb       not null,
    fingerprint  text        not null,
    state        text        not null check (state in ('RUNNING', 'DONE', 'FAILED', 'CANCELLED')),
    problem      text        not null,
    cases        integer     not null,
    cases_done   integer     not null,
    stored_bytes bigint      not null,
    log_lines    integer     not null,
    started_at   timestamptz not null,
    ended_at     timestamptz
);

create index run_by_model on run (model_id, author_id, started_at);

-- A stretch of cases that one thread works through. Tries counts the starts since next_case last moved.
create table run_chunk (
    run_id     uuid    not null references run on delete cascade,
    first_case integer not null,
    next_case  integer not null,
    end_case   integer not null,
    tries      integer not null,
    primary key (run_id, first_case)
);

-- About a second of a chunk's work, in the layout of Figures.
create table run_piece (
    run_id     uuid    not null references run on delete cascade,
    first_case integer not null,
    end_case   integer not null,
    figures    bytea   not null,
    log        text    not null,
    worker     text    not null,
    primary key (run_id, first_case)
);

-- The queue of chunks. db-scheduler owns it, and decides its columns.
create table run_task (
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

create index run_task_by_turn on run_task (priority desc, execution_time);
