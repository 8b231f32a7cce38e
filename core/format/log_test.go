package format_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/format"
)

var logActions = []string{"Boat", "Night drone"}

// Each of these logs has both actions twice, and the boat alone once.
var sameLogs = map[string]string{
	"ones":          "Date,Boat,Night drone\n2024-01-01,1,1\n2024-01-02,1,0\n2024-01-03,1,1\n",
	"other order":   "night_drone;BOAT\nYes;yes\nno;Y\nTRUE;true\n",
	"crosses":       "Day\tBoat\tNight drone\nMon\tx\tX\nTue\tx\t\nWed\tx\tx\n\t\t\n",
	"short rows":    "Boat,Night drone\nx,x\nx\nx,x\n",
	"titled":        "Fleet log, 2024\n\n# by hand\nBoat,Night drone\n1,1\n1,0\nBoat,Night drone\n1,1\n",
	"Markdown":      "| Boat | Night drone |\n|---|---|\n| ✅ | ✅ |\n| ✅ | |\n| ✅ | ✅ |\n",
	"floats":        ",Boat,Night drone\n0,1.0,1E+00\n1,1.00,0.0\n2,１,100%\n",
	"JSON":          `[{"Boat": true, "Night drone": true}, {"Night drone": false, "Boat": true}, {"Boat": 1, "Night drone": 1}]`,
	"HTML":          "<table><tr><th>Boat<th>Night drone<tr><td>x<td>x<tr><td>x<td><tr><td>x<td>x</table>",
	"R write.table": "\"Boat\" \"Night drone\"\n\"1\" TRUE TRUE\n\"2\" TRUE FALSE\n\"3\" TRUE TRUE\n",
}

const sameSets = "[{[0 1] 2/3} {[0] 1/3}] 3"

func TestLogsCountAlikeHoweverKept(t *testing.T) {
	for name, text := range sameLogs {
		for saving, save := range savings {
			log, err := format.ReadLog([]byte(save(text)), logActions)
			if err != nil {
				t.Fatalf("%s, %s: %v", name, saving, err)
			}
			if got := fmt.Sprint(log.Sets, log.Rows); got != sameSets || len(log.Warnings) > 0 {
				t.Errorf("%s, %s: counted %s, with %q", name, saving, got, log.Warnings)
			}
		}
	}
}

func TestLogReportsWhatItLeavesOut(t *testing.T) {
	log, err := format.ReadLogRows([][]string{
		{"Log"}, {"Day", "Boat", "Wind", "Night drone"}, {"1", "1", "calm", "1"}, {"2", "0", "gale", "0"},
		{"3", "1", "", "0"}, {"4", "TRUE", "", "1"}, {"Total", "3", "", "2"},
	}, logActions)
	if err != nil {
		t.Fatal(err)
	}
	if got := fmt.Sprint(log.Sets, log.Rows); got != sameSets {
		t.Errorf("counted %s", got)
	}
	wantWarnings(t, log.Warnings, `passed over: "Wind"`, `row 7: the row "Total"`, "row 4: nothing was available; such rows were left out (1 of 4)")
}

func TestLogRefusals(t *testing.T) {
	for text, cause := range map[string]string{
		"a,b\n1,1":                      "no column is headed by an action's name",
		"Boat,Drone\n1,1":               `line 1: no column is headed "Night drone"`,
		"Boat,boat,Night drone\n1,1,1":  `two columns are headed "Boat"`,
		"Boat,Night drone\n1,0\n1,0.5":  `line 3, column "Night drone": "0.5" does not say`,
		"Boat,Night drone\n1,0\n1,":     `line 3, column "Night drone": the cell is empty`,
		"Boat,Night drone\n1,x\n0,1":    "the x could mean available or unavailable",
		"Boat,Night drone\n1,0\n1,1,1":  "line 3: there are 3 cells under 2 headings",
		"Boat,Night drone\n0,0\nno,off": "no row below has an available action",
	} {
		_, err := format.ReadLog([]byte(text), logActions)
		wantRefusal(t, err, cause)
	}
}

func TestLogHasALimitOnItsSets(t *testing.T) {
	actions := strings.Split("abcdefghijklmnopq", "")
	var text strings.Builder
	text.WriteString(strings.Join(actions, ","))
	for set := 1; set <= 100_001; set++ {
		text.WriteString("\n" + strings.Join(strings.Split(fmt.Sprintf("%017b", set), ""), ","))
	}
	_, err := format.ReadLog([]byte(text.String()), actions)
	wantRefusal(t, err, "line 100002: the log has more different sets than the limit of 100000")
}
