package game

import (
	"fmt"
	"strconv"

	"github.com/gsas-playground/gsas/core/internal/module"
)

// Bind returns the spec with each formula's value worked out from the parameters, sharing what did not change.
// Expand and the readers bind, so call it only to read a Number's Value after a change of parameters or actions.
func (s *Spec) Bind() (*Spec, error) {
	if s == nil {
		return nil, errNoGame
	}
	if !module.Full {
		if len(s.Parameters) > 0 || s.HasFormulas() {
			return nil, module.ErrNeedsFull
		}
		return s, nil
	}
	e, err := NewEvaluator(s.Parameters, [2][]string{s.Players[Row].Actions, s.Players[Column].Actions})
	if err != nil {
		return nil, err
	}
	bound := s.mapFormulas(func(n Number, at *place) Number {
		if err != nil {
			return n
		}
		if at.isPayoff {
			n.value, err = e.Payoff(n.String(), at.cell)
		} else {
			n.value, err = e.Chance(n.String())
		}
		if err != nil {
			err = fmt.Errorf("%s is %s: %w", at, QuoteFormula(n.String()), err)
		}
		return n
	})
	if err != nil {
		return nil, err
	}
	return bound, nil
}

// QuoteFormula quotes a formula for a message, cutting a long one short.
func QuoteFormula(text string) string {
	const longest = 80
	if runes := []rune(text); len(runes) > longest {
		text = string(runes[:longest]) + "…"
	}
	return strconv.Quote(text)
}
