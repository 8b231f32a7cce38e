package main

import (
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

const (
	progressTicks  = 1000
	progressDelay  = 200 * time.Millisecond // a quick run shows no bar at all
	progressPeriod = 100 * time.Millisecond
)

// A progressBar shows on a terminal, and does nothing anywhere else.
type progressBar struct {
	terminal io.Writer // nil if there is none
	next     time.Time
	bar      *progressbar.ProgressBar // nil until first shown
}

func newProgressBar(w io.Writer) *progressBar {
	if file, ok := w.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		return &progressBar{terminal: w, next: time.Now().Add(progressDelay)}
	}
	return &progressBar{}
}

// show is cheap enough to call at every step: it asks for the label only when it draws.
func (p *progressBar) show(fraction float64, label func() string) {
	if p.terminal == nil || time.Now().Before(p.next) {
		return
	}
	p.next = time.Now().Add(progressPeriod)
	if p.bar == nil {
		p.bar = progressbar.NewOptions(progressTicks,
			progressbar.OptionSetWriter(p.terminal), progressbar.OptionSetWidth(24), progressbar.OptionShowDescriptionAtLineEnd(),
			progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(false))
	}
	p.bar.Describe(label())
	_ = p.bar.Set(min(int(fraction*progressTicks), progressTicks-1)) // a bar that cannot be drawn must not stop the work
}

func (p *progressBar) clear() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}
