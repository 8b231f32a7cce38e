package main

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/format"
)

// readingGCPercent trades a little time for memory while a large file and its game are both held.
const readingGCPercent = 20

func addInputFlags(cmd *cobra.Command) {
	_ = cmd
}

// readInput reads the game that arg names: a path, "-" or a share link. It prints the warnings.
func readInput(cmd *cobra.Command, arg string) (*format.Imported, error) {
	defer debug.SetGCPercent(debug.SetGCPercent(readingGCPercent))
	data := []byte(arg)
	if _, err := os.Stat(arg); err == nil || !format.IsLink(arg) {
		if data, err = readBytes(cmd, arg); err != nil {
			return nil, err
		}
	}
	in, err := format.Read(data)
	if err != nil {
		return nil, err
	}
	printWarnings(cmd, in.Warnings)
	return in, nil
}

// readBytes reads a file, or standard input for "-", up to the limit on a file's size.
func readBytes(cmd *cobra.Command, path string) ([]byte, error) {
	tooLarge := fmt.Errorf("%s is over the limit of %d MB", sourceName(path), format.MaxBytes>>20)
	source := cmd.InOrStdin()
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return nil, err
		}
		defer file.Close()
		source = file
	}
	if file, ok := source.(*os.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			if info.Size() > format.MaxBytes {
				return nil, tooLarge
			}
			buf := bytes.NewBuffer(make([]byte, 0, info.Size()+bytes.MinRead))
			_, err := buf.ReadFrom(io.LimitReader(file, format.MaxBytes+1))
			return buf.Bytes(), err
		}
	}
	data, err := io.ReadAll(io.LimitReader(source, format.MaxBytes+1))
	if len(data) > format.MaxBytes {
		return nil, tooLarge
	}
	return data, err
}

func sourceName(path string) string {
	if path == "-" {
		return "standard input"
	}
	return path
}

func printWarnings(cmd *cobra.Command, warnings []string) {
	for _, warning := range warnings {
		fmt.Fprintln(cmd.ErrOrStderr(), "gsas: warning:", printable(warning))
	}
}
