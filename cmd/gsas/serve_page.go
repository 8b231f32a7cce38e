//go:build site

package main

import (
	"embed"
	"io/fs"
)

// The Makefile copies the built site here.
//
//go:embed site
var embedded embed.FS

func init() { page, _ = fs.Sub(embedded, "site") }
