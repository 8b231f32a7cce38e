package logs

import (
	"errors"
	"fmt"
	"strconv"

	"github.com/gsas-playground/gsas/core/game"
)

// Joint counts the days that the logs share as joint deals. Each set of the player who has fewer makes a
// situation that neither sees, in which the other has the sets of those days.
func (p *Pair) Joint() (situations []game.Situation, warnings []string, err error) {
	var days [][2]int32
	counts, distinct := map[[2]int32]int{}, [2]map[int32]bool{{}, {}}
	for _, day := range p.days {
		if p.played(day) {
			both := [2]int32{p.set(0, day), p.set(1, day)}
			days, counts[both] = append(days, both), counts[both]+1
			distinct[0][both[0]], distinct[1][both[1]] = true, true
		}
	}
	first := 0
	if len(distinct[1]) < len(distinct[0]) {
		first = 1
	}
	switch sets := len(distinct[first]); {
	case sets == 0:
		return nil, nil, errors.New("joint deals need a log for each player, and days on which both had something; give both the same dates")
	case sets > game.MaxSituations:
		return nil, nil, fmt.Errorf("each log has %d different sets or more, over the limit of %d for joint deals", sets, game.MaxSituations)
	}
	var dealt [][2][]int32
	places, once := map[int32]int{}, 0
	for _, both := range days {
		if _, seen := places[both[first]]; !seen {
			places[both[first]], dealt = len(dealt), append(dealt, [2][]int32{})
		}
		for side, set := range both {
			dealt[places[both[first]]][side] = append(dealt[places[both[first]]][side], set)
		}
		if counts[both] == 1 {
			once++
		}
	}
	for k, sets := range dealt {
		situations = append(situations, game.Situation{
			Name: "Deal " + strconv.Itoa(k+1), Probability: share(len(sets[0]), len(days)), Rules: p.rules(sets), Signals: new([2]string),
		})
	}
	if left := len(p.days) - len(days); left > 0 {
		warnings = append(warnings,
			fmt.Sprintf("days that a log lacks, or on which a player had nothing, were left out (%d of %d)", left, len(p.days)))
	}
	if 5*once > len(days) {
		warnings = append(warnings, fmt.Sprintf("the deals of %d of the %d days were seen only once, "+
			"so a player's own set will seem a surer clue to the other's than it is", once, len(days)))
	}
	return situations, warnings, nil
}
