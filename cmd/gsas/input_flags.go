package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/format/reading"
)

// A readingFlag sets a text or a switch of the reader's options.
type readingFlag struct {
	name, usage string
	text        *string
	on          *bool
}

func readingFlags(o *reading.Options) []readingFlag {
	return []readingFlag{
		{"layout", "read the table in this `layout`: matrix, long or matches", (*string)(&o.Layout), nil},
		{"rows", "the `column` of a list that names the first player's actions", &o.Rows, nil},
		{"columns", "the `column` of a list that names the second player's actions", &o.Columns, nil},
		{"payoff", "the `column` of a long table that holds the payoffs", &o.Payoff, nil},
		{"winner", "the `column` of a list of matches that says who won", &o.Winner, nil},
		{"fill", "the `number` to read for pairs that never met", &o.Fill, nil},
		{"decimal", "the table's decimal `mark`: point or comma; the other groups thousands", &o.Decimal, nil},
		{"costs", "the numbers are losses: negate them", nil, &o.Costs},
		{"pairs", "cells such as 3,3 are two payoffs", nil, &o.Pairs},
		{"encoding", "the `name` of the text's code page, such as shift_jis or windows-1251", &o.Encoding, nil},
		{"sheet", "the `name` of the workbook's sheet", &o.Sheet, nil},
	}
}

func addReadingFlags(cmd *cobra.Command) {
	for _, flag := range readingFlags(&reading.Options{}) {
		if flag.on != nil {
			cmd.Flags().Bool(flag.name, false, flag.usage)
		} else {
			cmd.Flags().String(flag.name, "", flag.usage)
		}
	}
}

func readingOptions(cmd *cobra.Command) (o reading.Options, err error) {
	for _, flag := range readingFlags(&o) {
		if flag.on != nil {
			*flag.on, _ = cmd.Flags().GetBool(flag.name)
		} else if *flag.text, _ = cmd.Flags().GetString(flag.name); *flag.text == "" && cmd.Flags().Changed(flag.name) {
			return o, usageError(fmt.Errorf("--%s needs a value", flag.name))
		}
	}
	if err := o.Validate(); err != nil {
		return o, usageError(err)
	}
	return o, nil
}
