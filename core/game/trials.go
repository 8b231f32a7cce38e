package game

import (
	"errors"
	"fmt"
	"math"
)

// Limits on Spec.Trials and Spec.Unit.
const (
	MaxTrials     = math.MaxInt32 // games behind one payoff
	MaxUnitLength = 40            // characters
)

// checkTrials takes a bound spec whose payoffs have the right shape.
func (s *Spec) checkTrials(players [2]Player) error {
	if s.Trials == nil {
		return nil
	}
	if s.ColumnPayoffs != nil {
		return errors.New("trials count the games behind shares of wins, so they do not go with columnPayoffs")
	}
	if len(s.Trials) != len(s.Payoffs) {
		return fmt.Errorf("the trials have %d rows, but the payoffs have %d", len(s.Trials), len(s.Payoffs))
	}
	for i, row := range s.Payoffs {
		name := players[Row].Actions[i]
		if len(s.Trials[i]) != len(row) {
			return fmt.Errorf("row %d (%q) of the trials has %d entries, but the payoffs have %d", i+1, name, len(s.Trials[i]), len(row))
		}
		for j, payoff := range row {
			against := players[Column].Actions[j]
			if n := s.Trials[i][j]; n < 0 || n > MaxTrials {
				return fmt.Errorf("the trials of %q against %q are %d, but must be from 0 to %d", name, against, n, MaxTrials)
			}
			if p := payoff.Value(); p < 0 || p > 1 {
				return fmt.Errorf("with trials, payoffs are shares from 0 to 1, but that of %q against %q is %g", name, against, p)
			}
		}
	}
	return nil
}
