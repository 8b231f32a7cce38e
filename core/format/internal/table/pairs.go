package table

import (
	"fmt"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/numeral"
)

// cutPair splits a cell such as (2, -2), 2,-2 or (0,5; -0,5) into both players' payoffs.
func cutPair(cell string) (pair [2]string, ok bool) {
	cell = strings.TrimSpace(cell)
	if len(cell) > longestPair {
		return pair, false
	}
	inner := cell
	if n := len(cell); n > 2 && (cell[0] == '(' && cell[n-1] == ')' || cell[0] == '[' && cell[n-1] == ']') {
		inner = cell[1 : n-1]
	}
	for _, between := range [...]string{";", ", ", ","} {
		if strings.Count(inner, between) != 1 {
			continue
		}
		first, second, _ := strings.Cut(inner, between)
		first, second = strings.TrimSpace(first), strings.TrimSpace(second)
		ok = numeral.Is(first) && numeral.Is(second)
		if ok && between == "," && numeral.Is(cell) { // not ($1,200), 1,000 or 0,5%
			ok = numeral.IsDigits(strings.TrimLeft(first, "-−")) && numeral.IsDigits(second[len(second)-1:]) && (second[0] != '0' || len(second) == 1 || second[1] == '.')
		}
		return [2]string{first, second}, ok
	}
	return pair, false
}

// holdsPairs reports whether every payoff is a pair. Cells such as 1,0 are both pairs and decimals.
func (l *layout) holdsPairs() (bool, error) {
	onlyPairs := false
	for _, r := range l.body {
		for _, column := range l.columns {
			cell := r.cell(column)
			if _, ok := cutPair(cell); !ok {
				if onlyPairs && numeral.Is(cell) {
					return false, fmt.Errorf("%s%.60q is one number, but the payoffs before it are pairs", l.place(r, column), cell)
				} else if onlyPairs {
					return false, l.unreadable(r, column)
				}
				return false, nil
			}
			onlyPairs = onlyPairs || !numeral.Is(cell)
		}
	}
	first := l.body[0].cell(l.columns[0])
	if onlyPairs || strings.HasPrefix(strings.TrimSpace(first), "(") {
		return true, nil
	}
	if len(l.body)*len(l.columns) > 1 && l.separator != ';' {
		if l.sumsDiffer(numeral.Point) == nil {
			return false, fmt.Errorf("%s%.40q could be a pair of payoffs or a number with a decimal comma; write pairs in brackets, or use decimal points",
				l.place(l.body[0], l.columns[0]), first)
		}
		l.warnf(l.body[0].line, "cells such as %.40q were read as numbers with a decimal comma, not as pairs of payoffs", first)
	}
	return false, nil
}

func (l *layout) checkConstantSum(mark numeral.Mark) error {
	if err := l.sumsDiffer(mark); err != nil {
		return err
	}
	pair, _ := cutPair(l.body[0].cell(l.columns[0]))
	values, err := pairValues(pair, mark)
	l.warn(numeral.ConstantSumWarning(values))
	return err
}

func (l *layout) sumsDiffer(mark numeral.Mark) error {
	var first [2]float64
	for i, r := range l.body {
		for j, column := range l.columns {
			pair, _ := cutPair(r.cell(column))
			values, err := pairValues(pair, mark)
			if err != nil {
				return fmt.Errorf("%s%w", l.place(r, column), err)
			}
			if i+j == 0 {
				first = values
			} else if !numeral.SameSum(first, values) {
				return numeral.NotZeroSum(l.place(l.body[0], l.columns[0]), first, l.place(r, column), values)
			}
		}
	}
	return nil
}

func pairValues(pair [2]string, mark numeral.Mark) (values [2]float64, err error) {
	for k, part := range pair {
		n, err := numeral.Parse(part, mark)
		if err != nil {
			return values, err
		}
		values[k] = n.Value()
	}
	return values, nil
}
