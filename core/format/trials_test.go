package format_test

import (
	"bytes"
	"reflect"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/format/reading"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

const countedGame = `{"gsas": 3, "unit": "£k \"net\"", "players": [{"actions": ["A", "B"]}, {"actions": ["C"]}],
	"payoffs": [[0.25], ["1/3"]], "trials": [[4], [0]]}`

func TestTrialsAndUnitTravel(t *testing.T) {
	spec := testkit.Must(format.Read([]byte(countedGame))).Spec
	if spec.Unit != `£k "net"` || !reflect.DeepEqual(spec.Trials, [][]int{{4}, {0}}) {
		t.Fatalf("read %+v", spec)
	}
	var file bytes.Buffer
	testkit.Must(format.Write(&file, spec, "json"))
	link := testkit.Must(format.EncodeLink(format.Link{Spec: spec}))
	for _, written := range []string{file.String(), link} {
		if back := testkit.Must(format.Read([]byte(written))).Spec; !reflect.DeepEqual(back, spec) {
			t.Errorf("%s came back as %+v", written, back)
		}
	}
	if !strings.HasPrefix(link, "v4.") {
		t.Errorf("an older program would open %s", link)
	}
	if warnings := testkit.Must(format.Write(&file, spec, "csv")); !strings.Contains(strings.Join(warnings, ""), "numbers of games") {
		t.Errorf("CSV drops the trials with the warnings %q", warnings)
	}
	costs := testkit.Must(format.ReadWith([]byte(countedGame), reading.Options{Costs: true}))
	if costs.Spec.Trials != nil || len(costs.Warnings) != 1 {
		t.Errorf("as costs it has the trials %v and the warnings %q", costs.Spec.Trials, costs.Warnings)
	}
}

func TestBadTrialsAreRefused(t *testing.T) {
	for _, c := range [][3]string{
		{`"gsas": 3`, `"gsas": 2`, `write "gsas": 3`},
		{`[[4], [0]]`, `[]`, "the trials have 0 rows"},
		{`[[4], [0]]`, `[[4], [0, 1]]`, `row 2 ("B") of the trials has 2`},
		{`[4]`, `[4.5]`, "whole numbers"},
		{`[4]`, `[-4]`, "whole numbers"},
		{`[4]`, `[1e12]`, "whole numbers"},
		{`0.25`, `25`, `shares from 0 to 1, but that of "A" against "C" is 25`},
		{`"trials"`, `"columnPayoffs": [[0], [1]], "trials"`, "do not go with columnPayoffs"},
		{`£k`, strings.Repeat("k", 40), "the unit is over the limit"},
	} {
		_, err := format.Read([]byte(strings.Replace(countedGame, c[0], c[1], 1)))
		if err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("with %s: got %v, want %s", c[1], err, c[2])
		}
	}
}

func TestExportsHoldTheUnitAsTextOrSaySo(t *testing.T) {
	spec := testkit.Must(format.Read([]byte(",L,R\nU,1,2\nD,3,0"))).Spec
	spec.Unit = "$k 5%\nEnd"
	for kind, want := range map[string]string{"latex": `\par Payoffs in \$k 5\%`, "lp": `\ The game's payoffs are in "$k 5%\nEnd".`, "csv": "", "nfg": "", "efg": ""} {
		var file bytes.Buffer
		warnings := strings.Join(testkit.Must(format.Write(&file, spec, kind)), "\n")
		if !strings.Contains(file.String(), want) || (want == "") != strings.Contains(warnings, "cannot hold the unit") {
			t.Errorf("%s has the warnings %q, and is\n%s", kind, warnings, file.String())
		}
		if back, err := format.Read(file.Bytes()); kind == "latex" && (err != nil || !reflect.DeepEqual(back.Spec.Payoffs, spec.Payoffs)) {
			t.Errorf("the LaTeX table is read back as %+v, with the error %v", back, err)
		}
	}
}
