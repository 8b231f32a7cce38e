package main

import (
	"context"
	"strings"
	"testing"
)

const records = ",Aggro,Combo,=Ramp,Weak\nAggro,-,12-8,7-13,11-9\nCombo,8-12,-,12-8,10-9\n=Ramp,13-7,8-12,-,11-9\nWeak,9-11,9-10,9-11,-\n"

// fromRecords passes over the warnings that say how the table was read.
func fromRecords(t *testing.T, line string) string {
	t.Helper()
	out, _ := typeLine(t.Context(), t, 0, line, records)
	return out
}

func TestTrialsAreWrittenOnRequest(t *testing.T) {
	if plain := fromRecords(t, "convert - --to json"); strings.Contains(plain, "trials") || !strings.Contains(fromRecords(t, "link -"), "#v1.") {
		t.Errorf("without the flag it wrote %s", plain)
	}
	kept := fromRecords(t, "convert - --to json --keep-trials")
	wantInReport(t, kept, `"gsas": 3`, "[20, 0, 20, 19]")
	if again := outputOf(t, "convert - --to json", fromRecords(t, "link - --keep-trials")); again != kept {
		t.Errorf("the link holds %s", again)
	}
	_, said := typeLine(t.Context(), t, 0, "link - --keep-trials", "1,2\n3,4")
	wantInReport(t, said, "nothing to keep")
}

func TestConfidenceInEachFormat(t *testing.T) {
	wantInReport(t, fromRecords(t, "confidence -"), "200 tables that fit the games played", "guarantees 50.0% if the table is exact",
		"not ruled out: Weak (played in", "To be surer, play more of", "Either player")
	wantInReport(t, fromRecords(t, "solve - --method exact"), "may still be worth playing")
	rows := csvRows(t, fromRecords(t, "confidence - --draws 9 --format csv"))
	if last := rows[len(rows)-1]; rows[5][2] != "'=Ramp" || last[0] != "playMore" || len(rows) != 2+2*5+5 {
		t.Errorf("got the rows %v", rows)
	}
	model := outputOf(t, "examples pennies-slider", "")
	wantInReport(t, outputOf(t, "confidence - --set λ=0.25 --error 1/10 --level 50%", model),
		"off by up to 0.1", "holds 50% of them", "holds the loss to 0.5", "would help most to know better")
}

func TestConfidenceIsRefusedOrInterrupted(t *testing.T) {
	wantUsageErrors(t, map[string]string{
		"confidence - --draws 0": "above 0", "confidence - --draws 100001": "limit of 100000", "confidence - --level 90": "such as 0.9",
		"confidence - --error 0": "above 0", "confidence - --error=-1": "above 0", "confidence - --error x": "number",
	})
	_, said := typeLine(t.Context(), t, 1, "confidence -", "1,2\n3,4")
	wantInReport(t, said, "--error")
	interrupted, cancel := context.WithCancel(t.Context())
	cancel()
	_, said = typeLine(interrupted, t, 1, "confidence -", records)
	wantInReport(t, said, "before the first draw")
}
