package format_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/format/internal/logs"
	"github.com/gsas-playground/gsas/core/game"
	"github.com/gsas-playground/gsas/core/internal/testkit"
)

const harbour = ",x,y,z\na,1,2,3\nb,4,5,6\nc,7,8,0\n"

func applyLogs(t *testing.T, texts [2]string, column string) (*format.Logged, error) {
	t.Helper()
	spec := mustRead(t, harbour).Spec
	var read [2]*format.Log
	for side, text := range texts {
		var err error
		if text != "" {
			if read[side], err = format.ReadLog([]byte(text), spec.Players[side].Actions); err != nil {
				t.Fatal(err)
			}
		}
	}
	return format.ApplyLogs(spec, read, column)
}

// spells returns days on which something holds with a chance. Each day is like the one before with the chance stay, and else drawn anew.
func spells(r *rand.Rand, days int, chance, stay float64) (holds []bool) {
	for day := range days {
		if day > 0 && r.Float64() < stay {
			holds = append(holds, holds[day-1])
		} else {
			holds = append(holds, r.Float64() < chance)
		}
	}
	return holds
}

// logOf writes a side's log, in which the first action is always there. The weather is left out if it is nil.
func logOf(side int, storms, second, third []bool) string {
	lines := []string{[]string{"Date,Crew,Weather,a,b,c", "day,Crew,weather,x,y,z"}[side]}
	for day := range second {
		weather := ""
		if storms != nil {
			weather = map[bool]string{true: "Storm", false: "Calm"}[storms[day]]
		}
		lines = append(lines, fmt.Sprintf("day %d,%d,%s,1,%v,%v", day, day%3, weather, !second[day], !third[day]))
	}
	return strings.Join(lines, "\n")
}

// daysOf is logOf without the text and the dates.
func daysOf(storms, second, third []bool) *logs.Log {
	log, bit := &logs.Log{}, func(lacking bool) byte {
		if lacking {
			return 0
		}
		return 1
	}
	if storms != nil {
		log.Columns = []*logs.Column{{Name: "weather"}}
	}
	for day := range second {
		log.Add([]byte{1 | bit(second[day])<<1 | bit(third[day])<<2}, func(int) string { return []string{"storm", "calm"}[bit(storms[day])] })
	}
	return log
}

// mostly follows a cause on nine days in ten.
func mostly(r *rand.Rand, cause []bool) (holds []bool) {
	for _, on := range cause {
		holds = append(holds, on != (r.Float64() < 0.1))
	}
	return holds
}

// At the test's level of 1 in 1,000, more than 3 alarms in 500 have a chance of 0.002.
func TestUnrelatedLogsRaiseNoAlarm(t *testing.T) {
	testkit.NativeOnly(t)
	r := rand.New(rand.NewPCG(5, 6))
	for _, c := range []struct {
		days         int
		chance, stay float64
		weather      bool // both note it, and it grounds an action of the first player alone
	}{{20, 0.5, 0, false}, {365, 0.3, 0, false}, {365, 0.005, 0, false}, {365, 0.3, 0.8, false}, {365, 0.3, 0.95, false}, {365, 0.3, 0.9, true}} {
		alarms := 0
		for range 500 {
			draw := func() []bool { return spells(r, c.days, c.chance, c.stay) }
			cause, storms := draw(), []bool(nil)
			if c.weather {
				storms = cause
			}
			pair := logs.NewPair([2]*logs.Log{daysOf(storms, cause, draw()), daysOf(storms, draw(), draw())}, nil)
			if related, _, _ := pair.Relation(); related {
				alarms++
			}
		}
		if t.Logf("%+v: %d alarms", c, alarms); alarms > 3 {
			t.Fail()
		}
	}
}

func TestRelatedLogsAreFound(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	season := slices.Concat(make([]bool, 250), slices.Repeat([]bool{true}, 115))
	for name, c := range map[string]struct {
		storms func() []bool
		edit   func(lines []string) []string // of the second log
	}{
		"a year":       {storms: func() []bool { return spells(r, 365, 0.3, 0) }},
		"four months":  {storms: func() []bool { return spells(r, 120, 0.5, 0) }},
		"in spells":    {storms: func() []bool { return spells(r, 365, 0.3, 0.8) }},
		"one season":   {storms: func() []bool { return season }},
		"latest first": {func() []bool { return spells(r, 365, 0.3, 0) }, func(lines []string) []string { slices.Reverse(lines); return lines }},
		"begun later":  {func() []bool { return spells(r, 365, 0.3, 0) }, func(lines []string) []string { return lines[100:] }},
		"other dates": {func() []bool { return spells(r, 365, 0.3, 0) }, func(lines []string) []string {
			return strings.Split(strings.ReplaceAll(strings.Join(lines, "\n"), "day ", "no. "), "\n")
		}},
	} {
		for range 5 {
			storms := c.storms()
			var texts [2]string
			for side := range texts {
				texts[side] = logOf(side, storms, mostly(r, storms), spells(r, len(storms), 0.2, 0))
			}
			if lines := strings.Split(texts[1], "\n"); c.edit != nil {
				texts[1] = lines[0] + "\n" + strings.Join(c.edit(lines[1:]), "\n")
			}
			logged, err := applyLogs(t, texts, "")
			if err != nil || !logged.Related || fmt.Sprint(logged.Columns) != "[Weather Crew]" || !strings.HasSuffix(logged.Warnings[0], `--situations "Weather"`) {
				t.Fatalf("%s: %+v, %v", name, logged, err)
			}
			if logged, err = applyLogs(t, texts, "WEATHER"); err != nil || logged.Related || len(logged.Spec.Situations) != 2 {
				t.Fatalf("%s, grouped: %+v, %v", name, logged, err)
			}
			wantWarnings(t, logged.Warnings, `passed over: "Crew"`)
		}
	}
}

func TestLogsThatNoColumnExplains(t *testing.T) {
	r := rand.New(rand.NewPCG(9, 10))
	cause := spells(r, 365, 0.3, 0)
	texts := [2]string{logOf(0, nil, cause, cause), logOf(1, nil, mostly(r, cause), cause)}
	for column, want := range map[string]string{"": "--situations COLUMN", "Crew": `related even among days of the same "Crew"`} {
		logged, err := applyLogs(t, texts, column)
		if err != nil || !strings.Contains(logged.Warnings[0], want) {
			t.Errorf("by %q: %+v, %v", column, logged, err)
		}
	}
}

func TestLogsArePairedHoweverTheirDatesAreSpelled(t *testing.T) {
	const first = "Date,Sky,a,b,c\n2025-01-01,Hail,1,1,1\n2025-01-02,Fog,1,0,0\n2025-01-03,Clear,1,1,0\n2025-02-01,Hail,1,0,0\n"
	for _, dates := range [][2]string{
		{"03/01/2025", "02/01/2025"}, {"1/3/25", "1/2/25"}, {"3.1.2025", "2.1.2025"}, {"3 Jan 2025", "2 JAN 2025"}, {"45660", "45659"},
		{`"January 3, 2025"`, `"January 2, 2025"`}, {"2025-01-03T06:00:00Z", "2025/01/02 06:00"},
	} {
		logged, err := applyLogs(t, [2]string{first, fmt.Sprintf("Day,x,y,z\n%s,1,0,0\n%s,0,1,0\n", dates[0], dates[1])}, "Sky")
		if err != nil || situationsOf(logged.Spec) != "Fog 1/2 [{[0] 1/1}] [{[1] 1/1}]; Clear 1/2 [{[0 1] 1/1}] [{[0] 1/1}]; " {
			t.Errorf("%s: %+v, %v", dates[0], logged, err)
		}
	}
}

func situationsOf(spec *game.Spec) (text string) {
	for _, s := range spec.Situations {
		text += fmt.Sprint(s.Name, " ", s.Probability)
		for _, rules := range s.Rules {
			for _, rule := range rules {
				text += fmt.Sprint(" ", rule.Sets)
			}
		}
		text += "; "
	}
	return text
}

func TestLogsAreGroupedIntoSituations(t *testing.T) {
	const patrol = "Date,Sky,a,b,c\n1,Clear,1,1,1\n2,Fog,1,0,0\n3,clear ,1,1,0\n4,Fog,1,0,0\n5,Clear,1,1,1\n"
	const patrolClear, patrolFog = "[{[0 1 2] 2/3} {[0 1] 1/3}]", "[{[0] 2/2}]"
	for name, c := range map[string]struct {
		second, want, refused string
		warns                 []string
	}{
		"one log": {want: "Clear 3/5 " + patrolClear + "; Fog 2/5 " + patrolFog + "; "},
		"the column in one, by date": {
			second: "Date,x,y,z\n4,0,1,0\n3,1,1,1\n9,1,0,0\n", warns: []string{`no value of "Sky" were left out (1 of 6)`},
			want: "Clear 3/5 " + patrolClear + " [{[0 1 2] 1/1}]; Fog 2/5 " + patrolFog + " [{[1] 1/1}]; ",
		},
		"other days": {
			second: "sky,x,y,z\nFog,0,1,0\nClear,1,0,1\nHail,1,0,0\n", warns: []string{`were left out: "Hail"`},
			want: "Clear 4/7 " + patrolClear + " [{[0 2] 1/1}]; Fog 3/7 " + patrolFog + " [{[1] 1/1}]; ",
		},
		"as many other days": {
			second: "sky,x,y,z\n" + strings.Repeat("Fog,0,1,0\n", 4) + "Clear,1,0,1\n",
			want:   "Clear 4/10 " + patrolClear + " [{[0 2] 1/1}]; Fog 6/10 " + patrolFog + " [{[1] 4/4}]; ",
		},
		"an idle day is no day of the game": {
			second: "Date,x,y,z\n1,0,0,0\n2,1,0,0\n3,1,0,0\n4,1,0,0\n5,1,0,0\n", warns: []string{"nothing was available"},
			want: "Clear 2/4 " + patrolClear + " [{[0] 2/2}]; Fog 2/4 " + patrolFog + " [{[0] 2/2}]; ",
		},
		"another sky":       {second: "Date,Sky,x,y,z\n1,Fog,1,0,0\n2,Fog,1,0,0\n", refused: `differ in the column "Sky" on 1 of the 2 days that they share, as in "Clear" and "Fog"`},
		"no days in common": {second: "x,y,z\n1,0,0\n", refused: "give both logs that column, or the same dates"},
	} {
		t.Run(name, func(t *testing.T) {
			logged, err := applyLogs(t, [2]string{patrol, c.second}, "Sky")
			if c.refused != "" {
				wantRefusal(t, err, c.refused)
				return
			} else if err != nil {
				t.Fatal(err)
			}
			if got := situationsOf(logged.Spec); got != c.want || logged.Spec.Players[game.Row].Availability() != nil {
				t.Errorf("got  %s\nwant %s", got, c.want)
			}
			wantWarnings(t, slices.DeleteFunc(logged.Warnings, func(w string) bool { return strings.Contains(w, "fewer than 5 days") }), c.warns...)
		})
	}
	_, err := applyLogs(t, [2]string{patrol}, "Wind")
	wantRefusal(t, err, `no log has a column "Wind" to group by, only "Date", "Sky"`)
}

func TestALogReplacesItsPlayersRulesInEverySituation(t *testing.T) {
	spec := mustRead(t, weather).Spec
	log, _ := format.ReadLog([]byte("a,b,c\n0,0,1\n"), spec.Players[game.Row].Actions)
	logged, err := format.ApplyLogs(spec, [2]*format.Log{log}, "")
	if err != nil {
		t.Fatal(err)
	}
	wantWarnings(t, logged.Warnings, "replaces the availability that the game gave Row")
	if storm := logged.Spec.Situations[1].Rules; storm[game.Row] != nil || len(storm[game.Column]) != 1 || len(spec.Situations[1].Rules[game.Row]) != 1 {
		t.Errorf("the storm has the rules %v, and had %v", storm, spec.Situations[1].Rules)
	}
}
