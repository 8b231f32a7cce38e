package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/display"
	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/game"
)

// readingGCPercent trades a little time for memory while a large file and its game are both held.
const readingGCPercent = 20

// logFlags name each side's availability log.
var logFlags = [2]string{"row-log", "column-log"}

// addInputFlags adds the flags that readInput obeys.
func addInputFlags(cmd *cobra.Command) {
	addReadingFlags(cmd)
	cmd.Flags().StringArray("set", nil, "give a parameter another value, as `NAME=X`; repeat it for several")
	for side, whose := range [2]string{"first", "second"} {
		cmd.Flags().String(logFlags[side], "", "count the "+whose+" player's availability from this `file`, with a column for each action")
	}
	cmd.Flags().String("situations", "", "group the logs' days by this `column`, such as the weather, which both players see")
	cmd.Flags().Bool("joint", false, "count the two logs' days as joint deals, so that a player's own set is a clue to the other's")
}

// addKeepTrialsFlag is for the commands that write a game. readInput obeys it.
func addKeepTrialsFlag(cmd *cobra.Command) {
	cmd.Flags().Bool("keep-trials", false, "keep the number of games behind each payoff of a table, for gsas confidence and the playground")
}

// readInput reads the game that arg names: a path, "-" or a share link. It prints the warnings.
func readInput(cmd *cobra.Command, arg string) (*format.Imported, error) {
	defer debug.SetGCPercent(debug.SetGCPercent(readingGCPercent))
	var logs [2]string
	for side, flag := range logFlags {
		if logs[side], _ = cmd.Flags().GetString(flag); logs[side] == "" && cmd.Flags().Changed(flag) {
			return nil, usageError(fmt.Errorf("--%s needs a file", flag))
		}
	}
	if arg == "-" && slices.Contains(logs[:], "-") || logs == [2]string{"-", "-"} {
		return nil, usageError(errors.New("only one file can be standard input"))
	}
	column, _ := cmd.Flags().GetString("situations")
	if cmd.Flags().Changed("situations") && (column == "" || logs == [2]string{}) {
		return nil, usageError(errors.New("--situations needs the name of a column, and --row-log or --column-log"))
	}
	if joint, _ := cmd.Flags().GetBool("joint"); joint && logs == [2]string{} {
		return nil, usageError(errors.New("--joint needs --row-log and --column-log"))
	}
	texts, _ := cmd.Flags().GetStringArray("set")
	settings, err := format.ParseSettings(texts)
	if err != nil {
		return nil, usageError(err)
	}
	in, err := readGame(cmd, arg)
	if err != nil {
		return nil, err
	}
	if err := in.Set(settings); err != nil {
		return nil, err
	}
	printWarnings(cmd, in.Warnings)
	if keep, _ := cmd.Flags().GetBool("keep-trials"); keep {
		if in.KeepTrials(); in.Spec.Trials == nil {
			printWarnings(cmd, []string{"--keep-trials has nothing to keep: the payoffs are not shares of counted games"})
		}
	}
	if logs != [2]string{} {
		in.Spec, err = applyLogs(cmd, in.Spec, logs, column)
	}
	return in, err
}

func readGame(cmd *cobra.Command, arg string) (*format.Imported, error) {
	options, err := readingOptions(cmd)
	if err != nil {
		return nil, err
	}
	if !exists(arg) && format.IsLink(arg) {
		return format.ReadWith([]byte(arg), options)
	}
	data, sheetName, err := readSource(cmd, arg)
	if err != nil {
		return nil, err
	}
	options.Sheet = cmp.Or(sheetName, options.Sheet)
	return format.ReadWith(data, options)
}

// applyLogs replaces the players' availability with what is counted from their logs.
func applyLogs(cmd *cobra.Command, spec *game.Spec, paths [2]string, column string) (*game.Spec, error) {
	var logs [2]*format.Log
	encoding, _ := cmd.Flags().GetString("encoding")
	for side, path := range paths {
		if path == "" {
			continue
		}
		data, sheetName, err := readSource(cmd, path)
		if err != nil {
			return nil, fmt.Errorf("--%s: %w", logFlags[side], err)
		}
		logs[side], err = format.ReadLogOf(data, spec.Players[side], reading.Options{Sheet: sheetName, Encoding: encoding})
		if err != nil {
			return nil, fmt.Errorf("--%s: %s: %w", logFlags[side], sourceName(path), err)
		}
		logs[side].Name = sourceName(path)
	}
	joint, _ := cmd.Flags().GetBool("joint")
	logged, err := format.ApplyLogsWith(spec, logs, format.LogOptions{Situations: column, Joint: joint})
	if err != nil {
		return nil, err
	}
	printWarnings(cmd, logged.Warnings)
	return logged.Spec, nil
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// readSource reads a file, which may be a workbook written as FILE:SHEET. No sheet's name has a colon.
func readSource(cmd *cobra.Command, path string) (data []byte, sheetName string, err error) {
	if at := strings.LastIndexByte(path, ':'); at > len("C") && !exists(path) && exists(path[:at]) { // not a Windows drive
		path, sheetName = path[:at], path[at+1:]
	}
	if data, err = readBytes(cmd, path); err == nil && sheetName != "" && !format.IsWorkbook(data) {
		err = fmt.Errorf("%s is not a workbook, so it has no sheet %.40q", path, sheetName)
	}
	return data, sheetName, err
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
		fmt.Fprintln(cmd.ErrOrStderr(), "gsas: warning:", display.Printable(warning))
	}
}
