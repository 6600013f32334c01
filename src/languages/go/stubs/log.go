// Package log writes messages that reach the job's log from any worker.
package log // import "github.com/apache/beam/sdks/v2/go/pkg/beam/log"

// Debug logs the values as a detail, which is hidden by default.
func Debug(ctx context.Context, values ...printed)

// Debugln is Debug with a space between every two values.
func Debugln(ctx context.Context, values ...printed)

// Debugf is Debug with a message made from a format, as by fmt.Sprintf.
func Debugf(ctx context.Context, format string, values ...printed)

// Info logs the values as an ordinary message.
func Info(ctx context.Context, values ...printed)

// Infoln is Info with a space between every two values.
func Infoln(ctx context.Context, values ...printed)

// Infof is Info with a message made from a format, as by fmt.Sprintf.
func Infof(ctx context.Context, format string, values ...printed)

// Warn logs the values as a warning.
func Warn(ctx context.Context, values ...printed)

// Warnln is Warn with a space between every two values.
func Warnln(ctx context.Context, values ...printed)

// Warnf is Warn with a message made from a format, as by fmt.Sprintf.
func Warnf(ctx context.Context, format string, values ...printed)

// Error logs the values as an error, and lets the program go on.
func Error(ctx context.Context, values ...printed)

// Errorln is Error with a space between every two values.
func Errorln(ctx context.Context, values ...printed)

// Errorf is Error with a message made from a format, as by fmt.Sprintf.
func Errorf(ctx context.Context, format string, values ...printed)

// Fatal logs the values as a fatal error, and stops the program.
func Fatal(ctx context.Context, values ...printed)

// Fatalln is Fatal with a space between every two values.
func Fatalln(ctx context.Context, values ...printed)

// Fatalf is Fatal with a message made from a format, as by fmt.Sprintf.
func Fatalf(ctx context.Context, format string, values ...printed)

// Exit logs the values, and ends the program as a failure.
func Exit(ctx context.Context, values ...printed)

// Exitln is Exit with a space between every two values.
func Exitln(ctx context.Context, values ...printed)

// Exitf is Exit with a message made from a format, as by fmt.Sprintf.
func Exitf(ctx context.Context, format string, values ...printed)
