package text

import (
	"bufio"
	"fmt"
	"io"
)

// A Writer buffers output, and keeps the first error for Flush.
type Writer struct{ buf *bufio.Writer }

// NewWriter returns a Writer on w.
func NewWriter(w io.Writer) Writer { return Writer{bufio.NewWriterSize(w, 1<<16)} }

// Print writes the parts with nothing between them.
func (w Writer) Print(parts ...string) {
	for _, part := range parts {
		_, _ = w.buf.WriteString(part)
	}
}

// Printf writes as fmt.Printf does.
func (w Writer) Printf(format string, args ...any) { fmt.Fprintf(w.buf, format, args...) }

// Flush writes what is left, and returns the first error.
func (w Writer) Flush() error { return w.buf.Flush() }
