package game

import "slices"

// pieceWork is the number of multiplications in one piece of a Jacobian: a few milliseconds' worth.
const pieceWork = 1 << 21

// A Piecewise is an Availability that can work out its Jacobian in short pieces.
type Piecewise interface {
	// JacobianInPieces works out what Jacobian does, in jacobian, which must hold n² zeros. It and
	// the marginal are complete once piece has returned false. logW must not change meanwhile.
	JacobianInPieces(logW, jacobian []float64) (marginal []float64, piece func() (more bool))
}

// JacobianInPieces works out a Jacobian as a Piecewise does; for any other
// availability there is one piece. It panics as a.Jacobian does.
func JacobianInPieces(a Availability, logW, jacobian []float64) (marginal []float64, piece func() (more bool)) {
	if piecewise, ok := a.(Piecewise); ok {
		return piecewise.JacobianInPieces(logW, jacobian)
	}
	marginal, whole := a.Jacobian(logW)
	copy(jacobian, whole)
	return marginal, func() bool { return false }
}

// wholeJacobian does all the pieces of a Jacobian.
func wholeJacobian(a Piecewise, logW []float64) (marginal, jacobian []float64) {
	jacobian = make([]float64, len(logW)*len(logW))
	marginal, piece := a.JacobianInPieces(logW, jacobian)
	for piece() {
	}
	return marginal, jacobian
}

// A Lister is an Availability that holds the list of its sets.
type Lister interface {
	// Sets returns the distinct sets that can be dealt, which the caller must not change.
	Sets() []Set
}

// A Choice is what a player can have to choose among, who plays from the first of
// some groups of actions that has one available.
type Choice struct {
	Group   int
	Actions []int // of that group; every two of them can be there together
	Whole   bool  // they come all together; otherwise some can be missing
}

// A Chooser is an Availability that can tell which actions meet without listing its sets.
type Chooser interface {
	// EachChoice visits choices such that every one that can arise is within one of them.
	// No action is in two groups. A choice's Actions last only until visit returns.
	EachChoice(groups [][]int, visit func(Choice))
}

// EachChoice visits the choices that can arise under a, as a Chooser does. With all
// actions in one group, it tells which are ever dealt together. If a is neither
// a Chooser nor a Lister, every two actions are taken to meet.
// It panics if a is nil, or a group has an action that a lacks.
func EachChoice(a Sampler, groups [][]int, visit func(Choice)) {
	switch a := a.(type) {
	case Chooser:
		a.EachChoice(groups, visit)
	case Lister:
		eachListedChoice(a.Sets(), groups, visit)
	default:
		presence := make([]float64, a.Len())
		if known, ok := a.(Availability); ok {
			presence = known.Presence()
		}
		for k, group := range groups {
			visit(Choice{k, group, allCertain(presence, group)})
		}
	}
}

// allCertain reports whether no action can be missing while another is there.
func allCertain(chances []float64, actions []int) bool {
	return len(actions) == 1 || !slices.ContainsFunc(actions, func(a int) bool { return chances[a] < 1 })
}

func eachListedChoice(sets []Set, groups [][]int, visit func(Choice)) {
	var position []int // each action's group
	for k, group := range groups {
		for _, a := range group {
			for len(position) <= a {
				position = append(position, len(groups))
			}
			position[a] = k
		}
	}
	var actions []int
	for _, set := range sets {
		first := len(groups)
		for _, a := range set.Actions {
			if a >= len(position) {
				continue
			}
			if position[a] < first {
				first, actions = position[a], actions[:0]
			}
			if position[a] == first {
				actions = append(actions, a)
			}
		}
		if first < len(groups) {
			visit(Choice{first, actions, true})
		}
		actions = actions[:0]
	}
}
