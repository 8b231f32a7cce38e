package advice_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/gsas-playground/gsas/core/advice"
)

var actions = []string{"Rock", "Bid 1", "Left, high"}

var typedCounts = map[string]string{
	"12,3,5": "[12 3 5]", "12, 3, 5,": "[12 3 5]", " 12 3  5 ": "[12 3 5]", "12\t3\t5\r\n": "[12 3 5]", "12\n3\n\n5\n": "[12 3 5]",
	"60% 15% 1/4": "[0.6 0.15 0.25]", "0,5;0,25;0,25": "[0.5 0.25 0.25]", "0,5\n0,25\n0,25": "[0.5 0.25 0.25]", "120,300,500": "[120 300 500]",
	"Rock=12,Left, high=5": "[12 0 5]", "bid 1 = 3; ROCK: 12": "[12 3 0]", "Rock 12, Bid 1 3": "[12 3 0]", "Rock=0,5": "[0.5 0 0]",
	"Action\tSeen\nRock\t12\nLeft, high\t5": "[12 0 5]", "Rock,12\nBid 1,3": "[12 3 0]", "Seen\n1\n2\n3": "[1 2 3]", `"Left, high",4`: "[0 0 4]", "Bid 1\tRock\n3\t12": "[12 3 0]",

	"":                     "there are no numbers",
	"12,3":                 "2 numbers cannot count 3 actions: give one for each of Rock, Bid 1 and Left, high, in that order",
	"12,,5":                `"12,,5" is not a number for each action`,
	"Rock=1,Lizard=2":      `there is no action "Lizard", only Rock, Bid 1 and Left, high`,
	"Rock=60%":             "the shares sum to 60%, not 100%",
	"60%,3,0":              "the shares sum to 360%",
	"Rok=x\nRock=1":        `"Rok=x" is not a`,
	"Rock\t1,200":          `"1,200" could be`,
	"5\n1,200\n3":          `"1,200" could be`,
	"12\n\n5":              "line 2 is empty",
	"\r\n12\r\n5":          "line 1 is empty",
	"Rock=1,rock=2":        `"Rock" is given twice`,
	"Rock=many\nBid 1=3":   `"Rock=many" is not a`,
	"Rock\nBid 1=3":        `"Rock" is not a`,
	"Rock=1\nsome remarks": `"some remarks" is not a`,
}

func TestReadCounts(t *testing.T) {
	for text, want := range typedCounts {
		counts, err := advice.ReadCounts(actions, text)
		if err == nil && fmt.Sprint(counts) != want || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, %v; want %s", text, counts, err, want)
		}
	}
}

func TestReadFiguresFollowsTheOrderAndKeepsSpellings(t *testing.T) {
	for text, want := range map[string]string{
		"1/3": "[{2 1/3}] <nil>", "40 %\n0.5": "[{2 40%} {0 0.5}] <nil>", "Bid 1\t40%": "[{1 40%}] <nil>",
		"1 2 3": "[] there are 3 numbers, and only 2 actions to take them",
	} {
		if got := fmt.Sprint(advice.ReadFigures(actions, []int{2, 0}, text)); got != want {
			t.Errorf("%q gives %s, want %s", text, got, want)
		}
	}
}

func TestReadSet(t *testing.T) {
	for text, want := range map[string]string{
		"left, high, Rock,rock": "[2 0] <nil>", "Bid 1": "[1] <nil>", " ": "[] no action is named",
		"Rock,Left": `[] there is no action "Left", only Rock, Bid 1 and Left, high`,
	} {
		if got := fmt.Sprint(advice.ReadSet(actions, text)); got != want {
			t.Errorf("%q gives %s, want %s", text, got, want)
		}
	}
	if _, found := advice.Find([]string{"ab", "AB"}, "Ab"); found {
		t.Error("a name that fits two was found")
	}
}

func FuzzTyped(f *testing.F) {
	for text := range typedCounts {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if counts, err := advice.ReadCounts(actions, text); err == nil && len(counts) != len(actions) {
			t.Errorf("there are %d counts", len(counts))
		}
		if set, err := advice.ReadSet(actions, text); err == nil && (len(set) == 0 || len(set) > len(actions)) {
			t.Errorf("the set is %v", set)
		}
	})
}
