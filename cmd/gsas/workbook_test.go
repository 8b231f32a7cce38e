package main

import (
	"os"
	"strings"
	"testing"
)

func mustSucceed(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestWorkbookAndItsSheetsAreFiles(t *testing.T) {
	book, err := os.ReadFile("../../core/format/testdata/workbooks/libreoffice.ods")
	mustSucceed(t, err)
	amongFiles(t, map[string]string{"book.ods": string(book), "fleet.csv": ",Bay\nBoat,1\nNight drone,2\n"})
	out, errs := typeLine(t.Context(), t, exitDone, "convert - --to csv", string(book))
	if !strings.Contains(out, "\nBoat,1,-1/3\n") || !strings.Contains(errs, `sheet "Game" was read`) || !strings.Contains(errs, "--sheet") {
		t.Errorf("printed %q and %q", out, errs)
	}
	if out, errs := typeLine(t.Context(), t, exitDone, "convert book.ods:draft --to csv", ""); out != ",C1,C2\nR1,9,9\nR2,9,9\n" || errs != "" {
		t.Errorf("the named sheet gave %q and %q", out, errs)
	}
	if out, _ := typeLine(t.Context(), t, exitDone, "convert fleet.csv --row-log book.ods --to json", ""); !strings.Contains(out, `["Boat"], "probability": "1/3"`) {
		t.Errorf("the log gave %s", out)
	}
	wantInputError(t, "convert book.ods:Costs --to csv", `there is no sheet "Costs"`)
	wantInputError(t, "convert fleet.csv --column-log book.ods:Cover --to csv", `sheet "Cover": no column is headed`)
}
