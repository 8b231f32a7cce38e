// Package module tells which of the page's two WebAssembly modules is being built.
// Code behind a test of Full is left out of the first, which is held to a size limit.
package module

import "errors"

// ErrNeedsFull is the first module's refusal of what it leaves out. The page then asks the other.
var ErrNeedsFull = errors.New("this game needs the full module")
