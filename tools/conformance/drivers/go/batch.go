// Package batch lets many exported programs share one binary, since linking Beam is slow.
package batch

import (
	"context"
	"flag"
	"fmt"
	"log"
	"log/slog"
	"os"
	"runtime"
	"strings"
	"time"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/runtime/harness"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/util/hooks"
	beamlog "github.com/apache/beam/sdks/v2/go/pkg/beam/log"

	// These define flags, and must do so before any program's are set aside.
	_ "github.com/apache/beam/sdks/v2/go/pkg/beam/testing/ptest"
	_ "github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

var (
	commandLine = flag.CommandLine
	chosen      func()
)

// Add is the first thing that each program's package does. Only the chosen one's flags count.
func Add(name string, inits *[]func(), main *func()) bool {
	if name != os.Getenv("PROGRAM") {
		flag.CommandLine = flag.NewFlagSet(name, flag.ContinueOnError)
		return false
	}
	flag.CommandLine = commandLine
	chosen = func() {
		for _, initialise := range *inits {
			initialise()
		}
		(*main)()
	}
	return true
}

// Run runs the program that the environment names, and shows only what it prints or logs.
func Run() {
	if chosen == nil {
		return
	}
	go limitMemory()
	markStart()
	flag.CommandLine = commandLine
	hooks.DisableHook(harness.DefaultRemoteLoggingHook)
	beamlog.SetLogger(ownLines{})
	quieten()
	beam.RegisterInit(quieten)
	chosen()
}

// markStart leaves `started` beside the project when the runner starts a worker for its steps.
func markStart() {
	mark := func(ctx context.Context) (context.Context, error) {
		return ctx, os.WriteFile("../started", nil, 0o644)
	}
	hooks.RegisterHook("started", func([]string) hooks.Hook { return hooks.Hook{Init: mark} })
	hooks.EnableHook("started")
}

// limitMemory ends a wrong loop that allocates without end.
func limitMemory() {
	var memory runtime.MemStats
	for range time.Tick(200 * time.Millisecond) {
		runtime.ReadMemStats(&memory)
		if memory.HeapAlloc > 1<<30 {
			log.Fatal("out of memory")
		}
	}
}

func quieten() {
	slog.SetDefault(slog.New(slog.DiscardHandler))
	log.SetFlags(0)
	log.SetOutput(os.Stderr)
}

type ownLines struct{}

func (ownLines) Log(_ context.Context, severity beamlog.Severity, depth int, message string) {
	_, file, _, _ := runtime.Caller(depth + 1)
	isOwn := !strings.Contains(file, "/go/pkg/beam/") || strings.Contains(file, "/x/debug/")
	if isOwn && severity != beamlog.SevDebug {
		fmt.Println(strings.TrimSuffix(message, "\n"))
	}
}
