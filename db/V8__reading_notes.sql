-- What the reader dropped or assumed, for the warnings of the models that read the file.
alter table datasource_upload add column notes jsonb not null default '[]';

-- For a file that was read with periods across: how long its periods are, with 0 for days or weeks.
alter table datasource_upload add column period_months integer;
