-- The revision counts every change to the rows. A revision's rows are those of the uploads that it lies within.
create table datasource (
    id         uuid primary key,
    name       text        not null,
    revision   bigint      not null,
    updated_at timestamptz not null,
    binned_at  timestamptz
);

create table datasource_member (
    datasource_id uuid not null references datasource on delete cascade,
    account_id    uuid not null references account,
    role          text not null check (role in ('VIEWER', 'EDITOR', 'OWNER')),
    primary key (datasource_id, account_id)
);

create index datasource_member_by_account on datasource_member (account_id);

-- One file. Several have the same load_id where they were appended to one load. A row outlives its blocks.
create table datasource_upload (
    id            uuid primary key,
    datasource_id uuid        not null references datasource on delete cascade,
    load_id       text        not null,
    file_name     text        not null,
    author_id     uuid        not null references account,
    row_count     integer     not null,
    headings      jsonb       not null,
    read_as       jsonb       not null,
    added_in      bigint      not null,
    added_at      timestamptz not null,
    removed_in    bigint,
    removed_at    timestamptz,
    purged        boolean     not null
);

create index datasource_upload_by_datasource on datasource_upload (datasource_id);

-- The rows, a run of one column at a time, in the layout of ColumnBytes. Compressing them costs more than it saves.
create table datasource_block (
    upload_id    uuid    not null references datasource_upload on delete cascade,
    column_index integer not null,
    first_row    integer not null,
    row_count    integer not null,
    cells        bytea   not null,
    primary key (upload_id, column_index, first_row)
);

alter table datasource_block alter column cells set storage external;

-- A model reads a datasource by the right of the person who linked it. A row outlives its link, for undo and history.
create table model_datasource (
    model_id       uuid     not null references model on delete cascade,
    datasource_id  uuid     not null references datasource on delete cascade,
    linked_by      uuid     not null references account,
    linked         boolean  not null,
    held_revisions bigint[] not null,
    primary key (model_id, datasource_id)
);

create index model_datasource_by_datasource on model_datasource (datasource_id);

-- The data that a named version saw.
create table version_data (
    model_id      uuid   not null,
    revision      bigint not null,
    datasource_id uuid   not null references datasource on delete cascade,
    data_revision bigint not null,
    primary key (model_id, revision, datasource_id),
    foreign key (model_id, revision) references model_version on delete cascade
);

create index version_data_by_datasource on version_data (datasource_id);
