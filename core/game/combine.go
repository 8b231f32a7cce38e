package game

// NewAvailability returns what the rules allow a player with these actions. Its warnings read on from "Row's".
func NewAvailability(actions []string, rules []Rule) (availability Availability, warnings []string, err error) {
	all := combination{n: len(actions)}
	for _, rule := range rules {
		k, warning, err := rule.checked(actions)
		if err == nil {
			err = k.enter(rule, &all)
		}
		if err != nil {
			return nil, nil, err
		}
		if warning != "" {
			warnings = append(warnings, warning)
		}
	}
	availability, err = all.availability()
	return availability, warnings, err
}

// A combination gathers what a player's rules allow.
type combination struct {
	n       int
	chances []float64
	sets    []Set
}

func (c *combination) thin(chances []float64) { c.chances = chances }

func (c *combination) limit(sets []Set) error {
	c.sets = sets
	return nil
}

func (c *combination) availability() (Availability, error) {
	switch {
	case c.chances != nil:
		return Independent(c.chances)
	case c.sets != nil:
		return Listed(c.n, c.sets)
	}
	return Always(c.n), nil
}
